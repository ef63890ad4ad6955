// Package input is the text layer of every reader. It reads JSON, YAML and tables of numbers as
// people and spreadsheets save them, and reports what is wrong by file, line, field and cause.
package input

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/agnivade/levenshtein"
)

const (
	maxFaults    = 25 // faults in one message
	maxQuoteSize = 40 // bytes of a file's own text in one message
)

// Fault is one thing wrong with the input. Every field but Cause is optional.
type Fault struct {
	File         string
	Line         int
	Field, Cause string
}

// String returns "file:line: field: cause", without the parts that are unknown.
func (f Fault) String() string {
	var parts []string
	switch {
	case f.File != "" && f.Line > 0:
		parts = append(parts, fmt.Sprintf("%s:%d", f.File, f.Line))
	case f.File != "":
		parts = append(parts, f.File)
	case f.Line > 0:
		parts = append(parts, fmt.Sprintf("line %d", f.Line))
	}
	if f.Field != "" {
		parts = append(parts, f.Field)
	}
	return strings.Join(append(parts, f.Cause), ": ")
}

// Faults is the error for bad input or usage.
type Faults []Fault

// Error lists the first faults, one a line.
func (f Faults) Error() string {
	var lines []string
	for _, fault := range f[:min(len(f), maxFaults)] {
		lines = append(lines, fault.String())
	}
	if len(f) > maxFaults {
		lines = append(lines, "and more faults")
	}
	return strings.Join(lines, "\n")
}

// Addf adds a fault of a field, which is a path like "targets[3].points".
// It drops faults beyond those that Error can mention.
func (f *Faults) Addf(field, format string, args ...any) {
	if !f.full() {
		*f = append(*f, Fault{Field: field, Cause: fmt.Sprintf(format, args...)})
	}
}

// Collect adds the faults of err, which may be nil, and reports whether there is room for more.
func (f *Faults) Collect(err error) bool {
	if more, ok := errors.AsType[Faults](err); ok {
		*f = append(*f, more...)
	} else if err != nil {
		*f = append(*f, Fault{Cause: err.Error()})
	}
	return !f.full()
}

func (f Faults) full() bool { return len(f) > maxFaults }

// Err returns f as an error, or nil when it is empty.
func (f Faults) Err() error {
	if len(f) == 0 {
		return nil
	}
	return f
}

// Errorf returns Faults with one cause and no place, such as a bad option.
func Errorf(format string, args ...any) error { return faultAt("", 0, format, args...) }

func faultAt(file string, line int, format string, args ...any) error {
	return Faults{{File: file, Line: line, Cause: fmt.Sprintf(format, args...)}}
}

// Unknown returns Faults for a word that is not among the known ones. It suggests a near one or,
// if there is none, lists them.
func Unknown(kind, word string, known []string) error {
	const maxListed, maxEdits = 20, 3
	cause := fmt.Sprintf("unknown %s %s", kind, quote(word))
	nearest, least := "", min(len(word)/3+1, maxEdits)+1
	for _, candidate := range known {
		if len(word) > len(candidate)+maxEdits || len(candidate) > len(word)+maxEdits {
			continue
		}
		if d := edits(strings.ToLower(word), strings.ToLower(candidate)); d < least {
			nearest, least = candidate, d
		}
	}
	switch {
	case nearest != "":
		return Errorf("%s; did you mean %q?", cause, nearest)
	case len(known) == 0 || len(known) > maxListed:
		return Errorf("%s", cause)
	}
	return Errorf("%s; choose from %s", cause, strings.Join(known, ", "))
}

// edits is the Levenshtein distance, with one swap of neighboring letters counted as one edit.
func edits(word, candidate string) int {
	least := levenshtein.ComputeDistance(word, candidate)
	for i, letters := 1, []rune(word); i < len(letters); i++ {
		letters[i-1], letters[i] = letters[i], letters[i-1]
		least = min(least, 1+levenshtein.ComputeDistance(string(letters), candidate))
		letters[i-1], letters[i] = letters[i], letters[i-1]
	}
	return least
}

// quote makes text from a file short and printable.
func quote(text string) string {
	if len(text) > maxQuoteSize {
		text = strings.ToValidUTF8(text[:maxQuoteSize], "") + "..."
	}
	return strconv.Quote(text)
}
