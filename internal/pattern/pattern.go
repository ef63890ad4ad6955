// Package pattern keeps regular expressions out of a program's start. Compiling them all takes a
// web page and each of its workers a noticeable time, and most are needed only for unusual input.
package pattern

import (
	"regexp"
	"sync"
)

// Lazy returns a regular expression, which it compiles at the first call.
type Lazy func() *regexp.Regexp

// New is regexp.MustCompile, put off until the expression is needed.
func New(expression string) Lazy {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
