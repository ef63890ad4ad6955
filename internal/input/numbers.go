package input

import (
	"bytes"
	"fmt"
)

// Numbers reads a table of numbers one by one. It keeps the text, not the values.
type Numbers struct {
	name string
	text []byte // words and blanks only
	next int    // offset just after the number last read
	left int
}

// NewNumbers prepares a table for reading, in time linear in its size. Blanks, commas or semicolons
// separate the numbers. Title lines above them and comments from # are skipped.
func NewNumbers(name string, data []byte) (*Numbers, error) {
	text, err := PlainText(name, data)
	if err != nil {
		return nil, err
	}
	if text, err = plainTable(name, text); err != nil {
		return nil, err
	}
	n := &Numbers{name: name, text: text, left: countWords(text)}
	if n.left == 0 {
		return nil, faultAt(name, 0, "the file has no rows of numbers")
	}
	return n, nil
}

// Len returns how many numbers are left.
func (n *Numbers) Len() int { return n.left }

// Row returns how many numbers are left on the line of the next number. It scans that line.
func (n *Numbers) Row() int {
	line, _, _ := bytes.Cut(n.text[n.nextWord():], []byte("\n"))
	return countWords(line)
}

var powersOfTen = [...]float64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15}

// Float reads the next number, which is finite. The field names it in a fault.
func (n *Numbers) Float(field string) (float64, error) {
	if n.left == 0 {
		return 0, n.Faultf(field, "the file ends where a number should be")
	}
	n.left--
	text, start := n.text, n.nextWord()
	end, point, digits, plain := start, -1, int64(0), true
	for ; end < len(text) && !blank(text[end]); end++ {
		switch c := text[end]; {
		case isDigit(c):
			digits = digits*10 + int64(c-'0')
		case c == '.' && point < 0 && end > start:
			point = end
		default:
			plain = false
		}
	}
	n.next = end
	// Up to 15 digits and their power of ten are exact, so one division rounds correctly.
	if plain && end-start < len(powersOfTen) {
		if point < 0 {
			return float64(digits), nil
		}
		return float64(digits) / powersOfTen[end-point-1], nil
	}
	value, err := parseFloat(string(text[start:end]))
	if err != nil {
		return 0, n.Faultf(field, "%v", err)
	}
	return value, nil
}

// Int reads the next number, which must be whole: 1000, 1000.0 or 1e3.
func (n *Numbers) Int(field string) (int, error) {
	value, err := n.Float(field)
	if err != nil {
		return 0, err
	}
	integer, err := whole(value)
	if err != nil {
		return 0, n.Faultf(field, "%v", err)
	}
	return integer, nil
}

// Faultf returns Faults with one fault, at the line of the number last read.
func (n *Numbers) Faultf(field, format string, args ...any) error {
	return Faults{{File: n.name, Line: lineAt(n.text, n.next), Field: field, Cause: fmt.Sprintf(format, args...)}}
}

// End returns a fault if numbers are left over.
func (n *Numbers) End() error {
	if n.left == 0 {
		return nil
	}
	start := n.nextWord()
	return faultAt(n.name, lineAt(n.text, start), "the table should end before %s (%d left over)",
		quote(wordAt(n.text, start)), n.left)
}

func (n *Numbers) nextWord() int {
	i := n.next
	for i < len(n.text) && blank(n.text[i]) {
		i++
	}
	return i
}

func blank(c byte) bool { return c <= ' ' }

func isDigit(c byte) bool { return c-'0' <= 9 }

// countWords has no branch on the text, whose word lengths a processor cannot predict.
func countWords(text []byte) int {
	count, before := 0, 0
	for _, c := range text {
		inWord := (int(c) + 255 - ' ') >> 8
		count += inWord &^ before
		before = inWord
	}
	return count
}

// wordAt returns the word around an offset.
func wordAt(text []byte, offset int) string {
	start, end := offset, offset
	for start > 0 && !blank(text[start-1]) && text[start-1] != ';' {
		start--
	}
	for end < len(text) && !blank(text[end]) && text[end] != ';' {
		end++
	}
	return string(text[start:end])
}
