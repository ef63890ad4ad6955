package input

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"unicode"

	"go.yaml.in/yaml/v4"

	"example.com/parry/internal/pattern"
)

var (
	indentWithTabs = pattern.New(`(?m)^\t+`)
	version12      = pattern.New(`(?m)^(%YAML[ \t]+1\.)2\b`)
)

// parseYAML reads one YAML document and expands its aliases and merge keys.
func parseYAML(name string, text []byte) (*node, error) {
	if len(text) > maxYAMLSize {
		return nil, tooLarge(name, "a YAML file (JSON may be larger)", maxYAMLSize)
	}
	// Tabs have no agreed width, so they indent unambiguously only where spaces never do.
	if !bytes.Contains(text, []byte("\n ")) {
		text = indentWithTabs().ReplaceAllFunc(text, func(tabs []byte) []byte { return bytes.Repeat([]byte("  "), len(tabs)) })
	}
	// The parser admits only version 1.1. The versions differ in the types of values, which Decode
	// takes from the fields instead.
	text = version12().ReplaceAll(text, []byte("${1}1"))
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

// yamlFault puts a syntax error on the line that needs mending.
func yamlFault(name string, text []byte, err error) error {
	syntax, ok := errors.AsType[*yaml.LoadError](err)
	if !ok {
		return faultAt(name, 0, "not valid YAML: %v", err)
	}
	line, start := syntax.Mark.Line, syntax.ContextMark.Line
	if syntax.Stage == yaml.ReaderStage {
		line = lineAt(text, bytes.IndexFunc(text, func(r rune) bool { return unicode.IsControl(r) && r != '\n' && r != '\t' }))
	}
	switch {
	case (strings.Contains(syntax.Message, "tab") || strings.Contains(syntax.Message, "any token")) && tabIndents(text, line):
		return faultAt(name, line, "this line is indented with a tab; YAML needs spaces")
	case start == 0 || start == line:
	case leftOpen(text, syntax):
		return faultAt(name, start, "not valid YAML: %s %s that starts on this line", syntax.Message, syntax.ContextMsg)
	default:
		return faultAt(name, line, "not valid YAML: %s %s that starts on line %d", syntax.Message, syntax.ContextMsg, start)
	}
	return faultAt(name, line, "not valid YAML: %s", syntax.Message)
}

// leftOpen reports whether an error comes of a key, quote or bracket that was never finished.
// The parser notices that only on a later line.
func leftOpen(text []byte, syntax *yaml.LoadError) bool {
	unclosed := func(opener, closer string) bool {
		return bytes.Count(text, []byte(opener)) > bytes.Count(text, []byte(closer))
	}
	switch context := syntax.ContextMsg; {
	case strings.Contains(context, "flow sequence"):
		return unclosed("[", "]")
	case strings.Contains(context, "flow mapping"):
		return unclosed("{", "}")
	case strings.Contains(context, "quoted scalar"):
		return strings.Contains(syntax.Message, "unexpected")
	default:
		return strings.Contains(context, "simple key")
	}
}

// tabIndents reports whether a line, counted from 1, has a tab in its indentation.
func tabIndents(text []byte, number int) bool {
	for line := range bytes.Lines(text) {
		if number--; number == 0 {
			return bytes.HasPrefix(bytes.TrimLeft(line, " "), []byte("\t"))
		}
	}
	return false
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
		if n.text = from.Value; from.Tag != "!!null" {
			n.kind = scalarNode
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
