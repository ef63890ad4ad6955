package input

import "bytes"

// plainTable rewrites a table so that only blanks separate its numbers and decimals have points.
// Every number stays on its line. It never changes text.
func plainTable(name string, text []byte, titleSize int) ([]byte, error) {
	has := func(c byte) bool { return bytes.IndexByte(text, c) >= 0 }
	if titleSize == 0 && !has('#') && !has(',') && !has(';') && !has('"') {
		return text, nil
	}
	text = bytes.Clone(text)
	erase(text[:titleSize])
	for line := range bytes.Lines(text) {
		erase(line[commentStart(line):])
	}
	if has('"') {
		unquote(text)
	}
	if has(',') {
		if err := resolveCommas(name, text); err != nil {
			return nil, err
		}
	}
	return text, eraseSemicolons(name, text)
}

func erase(text []byte) {
	for i, c := range text {
		if c != '\n' {
			text[i] = ' '
		}
	}
}

// unquote erases the quotes of a spreadsheet's cells. A comma next to a quote shows that commas
// outside quotes separate cells, so they become semicolons.
func unquote(text []byte) {
	separate := bytes.Contains(text, []byte(`",`)) || bytes.Contains(text, []byte(`,"`))
	quoted := false
	for i, c := range text {
		switch {
		case c == '"':
			quoted, text[i] = !quoted, ' '
		case c == '\n':
			quoted = false
		case c == ',' && separate && !quoted:
			text[i] = ';'
		}
	}
}

// commaUse is the evidence on what the commas of a table mean.
type commaUse struct {
	example    int  // offset of the first comma between two digits, or 0
	list       bool // some comma cannot be decimal: "1,2,3" or "1, 2"
	separators bool // blanks or semicolons separate some numbers
	points     bool // some number has a decimal point
	ungrouped  bool // some comma between digits cannot mark thousands
}

func surveyCommas(text []byte) commaUse {
	var use commaUse
	inWord, last := 0, byte('\n') // commas in this word; the last byte that is no space or tab
	for i, c := range text {
		switch {
		case c == ',' && i > 0 && i+1 < len(text) && isDigit(text[i-1]) && (isDigit(text[i+1]) || text[i+1] == '-'):
			inWord++
			use.list = use.list || inWord > 1 || text[i+1] == '-'
			if use.example == 0 {
				use.example = i
			}
			if inWord == 1 && !use.ungrouped {
				use.ungrouped = !thousands().MatchString(wordAt(text, i))
			}
		case c == ',':
			use.list = true
		case c == '.':
			use.points = true
		case c == ';':
			use.separators, inWord = true, 0
		case blank(c):
			inWord = 0
		case isDigit(last) && blank(text[i-1]):
			use.separators = true
		}
		if c == '\n' || !blank(c) {
			last = c
		}
	}
	return use
}

// resolveCommas turns all commas into decimal points or all into semicolons, if only one of the two
// fits the whole table.
func resolveCommas(name string, text []byte) error {
	use := surveyCommas(text)
	var meaning byte
	switch {
	case use.example == 0, use.list && (use.ungrouped || !use.separators), use.points && !use.separators && use.ungrouped:
		meaning = ';'
	case use.separators && use.ungrouped && !use.points:
		meaning = '.'
	default:
		return faultAt(name, lineAt(text, use.example), "%v", ambiguousComma(wordAt(text, use.example)))
	}
	for i, c := range text {
		if c == ',' {
			text[i] = meaning
		}
	}
	return nil
}

// eraseSemicolons refuses an empty cell between two numbers, which would shift all later ones.
func eraseSemicolons(name string, text []byte) error {
	started, run := false, 0
	for i, c := range text {
		switch {
		case c == '\n':
			started, run = false, 0
		case c == ';':
			text[i] = ' '
			run++
		case blank(c):
		case started && run > 1:
			return faultAt(name, lineAt(text, i), "a cell is empty before %s", quote(wordAt(text, i)))
		default:
			started, run = true, 0
		}
	}
	return nil
}
