package input

import (
	"bytes"
	"slices"
	"strings"

	"example.com/parry/internal/pattern"
)

// errorCell is what a spreadsheet saves for a failed formula, or for a number too wide for its
// column. It starts like a comment.
const errorCell = `#((DIV/0|NULL|NUM|REF|VALUE|SPILL|CALC|ERROR|WERT|BEZUG|ZAHL|VALEUR)!|NAME\?|N/A\b|NV\b|` +
	`##+"?[,;\t]"?-?\d)`

var (
	// titleLine starts with a word, which may follow a rule of dashes or a number.
	titleLine = pattern.New(`^[\s",;]*([-=*/%!]{2,}|[%!]|\pL|\d+\s+\pL{2})`)
	// dataLine starts with what stands for a missing or infinite number.
	dataLine   = pattern.New(`^[\s",;]*(\d+\s+)?((?i:nan|inf|infinity|na|n/a|null|none)\b|` + errorCell + `)`)
	emptyLine  = pattern.New(`^[\s",;]*(#|$)`)
	notComment = pattern.New(`^` + errorCell)
)

// title is the text above the first row of numbers.
type title struct {
	size int // in bytes
	// doubt points to a line that may be a damaged row. It is worth telling if the table does not fit.
	doubt Faults
}

// findTitle refuses a line that starts like a title, but is as wide as the first row of numbers and
// has more numbers than words.
func findTitle(name string, text []byte) (title, error) {
	var found title
	var firstRow string
	for line := range bytes.Lines(text) {
		head := line[:min(len(line), sniffSize)]
		if dataLine().Match(head) || !emptyLine().Match(head) && !titleLine().Match(head) {
			firstRow = string(head)
			break
		}
		found.size += len(line)
	}
	if found.size == 0 {
		return found, nil
	}
	for _, separator := range []string{";", "\t", ",", " "} {
		width, number := len(cellsOf(firstRow, separator)), 0
		for line := range bytes.Lines(text[:found.size]) {
			if number++; emptyLine().Match(line) {
				continue
			}
			cells := cellsOf(string(line), separator)
			words := slices.DeleteFunc(slices.Clone(cells), isNumber)
			switch {
			case len(words) == 0:
			case len(cells) == width && 2*len(words) < width:
				return found, faultAt(name, number, "%s is not a number; if this line is a title, start it with #",
					quote(words[0]))
			case len(words) == 1 && !strings.ContainsAny(words[0], ";\t, "):
				found.doubt = Faults{{File: name, Line: number,
					Cause: quote(words[0]) + " is not a number, so this line was skipped as a title"}}
			}
		}
	}
	return found, nil
}

// cellsOf returns the cells of a line that are not empty, without quotes and comment.
func cellsOf(line, separator string) []string {
	var cells []string
	for cell := range strings.SplitSeq(line[:commentStart([]byte(line))], separator) {
		if cell = strings.Trim(cell, "\" \t\n"); cell != "" {
			cells = append(cells, cell)
		}
	}
	return cells
}

func isNumber(word string) bool {
	_, err := parseFloat(word)
	return err == nil
}

// commentStart returns the offset of a line's comment, or the line's length if it has none.
// Nothing after a spreadsheet's error counts as one.
func commentStart(line []byte) int {
	if i := bytes.IndexByte(line, '#'); i >= 0 && !notComment().Match(line[i:]) {
		return i
	}
	return len(line)
}
