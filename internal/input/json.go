package input

import (
	"bytes"
	"encoding/json"
	"errors"
	"slices"
	"strings"
)

// parseJSON leaves the grammar to encoding/json and then only cuts the valid text into nodes,
// which is several times faster than that package's tokens.
func parseJSON(name string, text []byte) (*node, error) {
	// Python writes NaN and Infinity. They pass as numbers here, to be refused with their field.
	strict := text
	for _, word := range [][]byte{[]byte("NaN"), []byte("Infinity")} {
		if bytes.Contains(strict, word) {
			strict = bytes.ReplaceAll(strict, word, []byte("0"))
		}
	}
	if !json.Valid(strict) {
		err := json.Unmarshal(strict, new(json.RawMessage))
		line := 0
		if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
			line = lineAt(strict, int(syntax.Offset)-1)
		}
		return nil, faultAt(name, line, "not valid JSON: %v", err)
	}
	cutter := jsonCutter{name: name, rest: string(text), line: 1}
	root, err := cutter.value(0)
	return &root, err
}

type jsonCutter struct {
	name    string
	rest    string
	line    int32
	nodes   int
	pending []node // children of the lists and mappings that are still open
}

// peek skips blanks and punctuation, and returns the first byte of the next token.
func (c *jsonCutter) peek() byte {
	for ; blank(c.rest[0]) || c.rest[0] == ',' || c.rest[0] == ':'; c.rest = c.rest[1:] {
		if c.rest[0] == '\n' {
			c.line++
		}
	}
	return c.rest[0]
}

func (c *jsonCutter) value(depth int) (node, error) {
	first := c.peek()
	n := node{kind: scalarNode, line: c.line}
	c.nodes++
	err := checkSize(c.name, int(c.line), depth, c.nodes)
	switch {
	case err != nil:
	case first == '{':
		n.kind = mappingNode
		n.children, err = c.children('}', depth)
	case first == '[':
		n.kind = listNode
		n.children, err = c.children(']', depth)
	case first == '"':
		n.text, err = c.quoted()
	default:
		end := strings.IndexAny(c.rest, ",]} \t\n")
		if end < 0 {
			end = len(c.rest)
		}
		n.text, c.rest = c.rest[:end], c.rest[end:]
		if first == 'n' {
			n.kind = nullNode
		}
	}
	return n, err
}

func (c *jsonCutter) children(closer byte, depth int) ([]node, error) {
	c.rest = c.rest[1:]
	start := len(c.pending)
	for tight := false; c.peek() != closer; tight = c.rest[0] == ',' && !blank(c.rest[1]) {
		key, line := "", c.line
		if closer == '}' {
			var err error
			if key, err = c.quoted(); err != nil {
				return nil, err
			}
		}
		child, err := c.value(depth + 1)
		if err != nil {
			return nil, err
		}
		child.key, child.line, child.tight = key, line, tight
		c.pending = append(c.pending, child)
	}
	children := slices.Clone(c.pending[start:])
	c.rest, c.pending = c.rest[1:], c.pending[:start]
	return children, nil
}

func (c *jsonCutter) quoted() (string, error) {
	end, escaped := 1, false
	for ; c.rest[end] != '"'; end++ {
		if c.rest[end] == '\\' {
			end, escaped = end+1, true
		}
	}
	token := c.rest[:end+1]
	c.rest = c.rest[end+1:]
	if !escaped {
		return token[1:end], nil
	}
	var text string
	if err := json.Unmarshal([]byte(token), &text); err != nil {
		return "", faultAt(c.name, int(c.line), "not valid JSON: %v", err)
	}
	return text, nil
}
