// Package shell splits a typed command into words, and quotes words into a command to print.
package shell

import (
	"errors"
	"fmt"
	"net/url"
	"regexp"
	"runtime"
	"strings"

	"mvdan.cc/sh/v3/syntax"

	"example.com/parry/internal/pattern"
)

// Split returns the words of a command. Quotes and backslashes work as in a POSIX shell, and
// nothing else does: $HOME, *.py, ~, # and | are plain text. On Windows, where it separates
// folders, the backslash is plain text too.
func Split(command string) ([]string, error) {
	if runtime.GOOS == "js" { // This also keeps the parser out of the web page's download.
		return nil, errors.New("a web page cannot start a program")
	}
	return split(command, runtime.GOOS != "windows")
}

// In both patterns, group 1 is the character that a backslash protects.
var (
	escapeOutsideQuotes  = pattern.New(`(?s)\\(.)`)
	escapeInDoubleQuotes = pattern.New("\\\\([$`\"\\\\])")
)

func split(command string, backslashEscapes bool) ([]string, error) {
	syntaxBytes := " \t\n'\""
	if backslashEscapes {
		syntaxBytes += `\`
		if trailing := len(command) - len(strings.TrimRight(command, `\`)); trailing%2 == 1 {
			return nil, errors.New("the command ends in a backslash")
		}
	}
	unmask := func(text string, escape *regexp.Regexp) string {
		text, _ = url.PathUnescape(text) // Every percent sign is one that mask wrote.
		if escape == nil || !backslashEscapes {
			return text
		}
		return escape.ReplaceAllString(text, "$1")
	}
	var words []string
	for word, err := range syntax.NewParser().WordsSeq(strings.NewReader(mask(command, syntaxBytes))) {
		if err != nil {
			return nil, errors.New("a quote is not closed")
		}
		var text strings.Builder
		for _, part := range word.Parts {
			switch part := part.(type) {
			case *syntax.Lit:
				text.WriteString(unmask(part.Value, escapeOutsideQuotes()))
			case *syntax.SglQuoted:
				text.WriteString(unmask(part.Value, nil))
			case *syntax.DblQuoted:
				for _, inner := range part.Parts {
					if literal, ok := inner.(*syntax.Lit); ok {
						text.WriteString(unmask(literal.Value, escapeInDoubleQuotes()))
					}
				}
			}
		}
		words = append(words, text.String())
	}
	return words, nil
}

// mask percent-encodes every byte but those in syntaxBytes. The parser knows the whole shell
// language; this way it meets no operator, expansion or comment.
func mask(command, syntaxBytes string) string {
	var masked strings.Builder
	for _, b := range []byte(command) {
		if strings.IndexByte(syntaxBytes, b) >= 0 {
			masked.WriteByte(b)
		} else {
			fmt.Fprintf(&masked, "%%%02X", b)
		}
	}
	return masked.String()
}
