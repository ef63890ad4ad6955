package input

import (
	"bytes"
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"
)

var (
	indentWithTabs = regexp.MustCompile(`(?m)^\t+`)
	yamlMessage    = regexp.MustCompile(`(?s)^(?:yaml: )?(?:line (\d+): )?(.*)$`)
)

// parseYAML reads one YAML document and expands its aliases and merge keys.
func parseYAML(name string, text []byte) (*node, error) {
	if len(text) > maxYAMLSize {
		return nil, tooLarge(name, "a YAML file (JSON may be larger)", maxYAMLSize)
	}
	// Tabs have no agreed width, so they indent unambiguously only where spaces never do.
	if !bytes.Contains(text, []byte("\n ")) {
		text = indentWithTabs.ReplaceAllFunc(text, func(tabs []byte) []byte { return bytes.Repeat([]byte("  "), len(tabs)) })
	}
	var content *yaml.Node
	for decoder := yaml.NewDecoder(bytes.NewReader(text)); ; {
		var document yaml.Node
		err := decoder.Decode(&document)
		switch {
		case errors.Is(err, io.EOF) && content == nil:
			return nil, faultAt(name, 0, "the file has no keys and values")
		case errors.Is(err, io.EOF):
			converter := yamlConverter{name: name}
			root, err := converter.convert(content, 0, false)
			return &root, err
		case err != nil:
			return nil, yamlFault(name, text, err)
		case len(document.Content) == 0 || document.Content[0].Tag == "!!null":
		case content != nil:
			return nil, faultAt(name, document.Line, "a second YAML document starts here; a file holds one")
		default:
			content = document.Content[0]
		}
	}
}

func yamlFault(name string, text []byte, err error) error {
	parts := yamlMessage.FindStringSubmatch(err.Error())
	line, _ := strconv.Atoi(parts[1]) // 0 if the message has no line
	if tab := indentWithTabs.FindIndex(text); tab != nil && (strings.Contains(parts[2], "tab") || strings.Contains(parts[2], "any token")) {
		return faultAt(name, lineAt(text, tab[0]), "this line is indented with a tab; YAML needs spaces")
	}
	return faultAt(name, line, "not valid YAML: %s", parts[2])
}

type yamlConverter struct {
	name           string
	nodes, aliased int
}

func (c *yamlConverter) convert(from *yaml.Node, depth int, aliased bool) (node, error) {
	n := node{line: int32(from.Line)}
	c.nodes++
	if err := checkSize(c.name, from.Line, depth, c.nodes); err != nil {
		return n, err
	}
	if aliased {
		if c.aliased++; c.aliased > maxAliased {
			return n, faultAt(c.name, from.Line, "aliases expand to more than %d values", maxAliased)
		}
	}
	switch from.Kind {
	case yaml.AliasNode:
		return c.convert(from.Alias, depth+1, true)
	case yaml.MappingNode:
		return c.mapping(from, depth, aliased)
	case yaml.SequenceNode:
		n.kind, n.children = listNode, make([]node, len(from.Content))
		for i, item := range from.Content {
			var err error
			if n.children[i], err = c.convert(item, depth+1, aliased); err != nil {
				return n, err
			}
			if i > 0 {
				before := from.Content[i-1]
				n.children[i].tight = item.Line == before.Line && item.Column == before.Column+len(before.Value)+1
			}
		}
	default:
		if from.Tag != "!!null" {
			n.kind, n.text = scalarNode, from.Value
		}
	}
	return n, nil
}

func (c *yamlConverter) mapping(from *yaml.Node, depth int, aliased bool) (node, error) {
	n := node{kind: mappingNode, line: int32(from.Line)}
	var sources []node
	for i := 0; i+1 < len(from.Content); i += 2 {
		key := from.Content[i]
		child, err := c.convert(from.Content[i+1], depth+1, aliased)
		child.key, child.line = key.Value, int32(key.Line)
		switch {
		case err != nil:
			return n, err
		case key.Kind != yaml.ScalarNode:
			return n, faultAt(c.name, key.Line, "a key must be a word")
		case key.Tag != "!!merge":
			n.children = append(n.children, child)
		case child.kind == listNode:
			sources = append(sources, child.children...)
		default:
			sources = append(sources, child)
		}
	}
	for _, source := range sources {
		if source.kind != mappingNode {
			return n, faultAt(c.name, int(source.line), "<< merges keys and values, not %s", source.describe())
		}
		for _, child := range source.children {
			child.merged = true
			n.children = append(n.children, child)
		}
	}
	return n, nil
}
