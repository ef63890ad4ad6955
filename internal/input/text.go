package input

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	utf16 "golang.org/x/text/encoding/unicode"

	"example.com/parry/internal/pattern"
)

// Limits on the size of a file, in bytes. The parsers need memory in a multiple of it.
const (
	maxFileSize = 1 << 30
	maxJSONSize = 16 << 20
	maxYAMLSize = 2 << 20
)

// sniffSize is how much of a file's start decides its format.
const sniffSize = 64 << 10

// ReadFile returns the content of a file or pipe of at most 1 GiB. It refuses by its start a large
// file that no reader would take. Its errors are Faults.
func ReadFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, readFault(path, err)
	}
	defer file.Close()
	info, err := file.Stat()
	switch {
	case err != nil:
		return nil, readFault(path, err)
	case info.IsDir():
		return nil, faultAt(path, 0, "is a folder, not a file")
	case info.Size() > maxFileSize:
		return nil, tooLarge(path, "a file", maxFileSize)
	}
	reader := bufio.NewReaderSize(file, sniffSize)
	if head, err := reader.Peek(sniffSize); err == nil && (info.Size() > maxJSONSize || !info.Mode().IsRegular()) {
		if _, err := PlainText(path, head); err != nil {
			return nil, err
		}
		if info.Size() > maxJSONSize && Structured(head) {
			return nil, documentTooLarge(path)
		}
	}
	content := bytes.NewBuffer(make([]byte, 0, info.Size()+bytes.MinRead))
	if _, err := content.ReadFrom(io.LimitReader(reader, maxFileSize+1)); err != nil {
		return nil, readFault(path, err)
	}
	if content.Len() > maxFileSize {
		return nil, tooLarge(path, "a file", maxFileSize)
	}
	return content.Bytes(), nil
}

func readFault(path string, err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return faultAt(path, 0, "%v", err)
}

func tooLarge(name, kind string, limit int) error {
	return faultAt(name, 0, "too large: %s may have at most %d MiB", kind, limit>>20)
}

var (
	opening   = pattern.New(`^([{\[]|%YAML|- +\D)`)
	numberRow = pattern.New(`^"?[-+.]?\d[-+\d.,;eE"\s]*(#.*)?$`)
	// markedRow starts with two cells that forbid a choice, and so looks like an item of a YAML list.
	markedRow   = pattern.New(`^- +(-|∞|(?i:[+.]?inf(inity)?))(\s|$)`)
	keyAndValue = pattern.New(`^["']?[\w -]+["']?\s*:(\s|$)`)
)

// Structured reports whether data looks like JSON or YAML rather than a table of numbers.
// A title such as "Instance: 5" above rows of numbers does not make a table YAML.
func Structured(data []byte) bool {
	text, err := PlainText("", data[:min(len(data), sniffSize)])
	if err != nil {
		return false
	}
	keys := false
	for line := range bytes.Lines(text) {
		line = bytes.TrimSpace(line[:min(len(line), 200)])
		switch {
		case !keys && markedRow().Match(line):
			return false
		case opening().Match(line), bytes.HasPrefix(line, []byte("- ")) && keys:
			return true
		case numberRow().Match(line):
			return false
		case keyAndValue().Match(line):
			if bytes.ContainsAny(line, "[{") {
				return true
			}
			keys = true
		}
	}
	return keys
}

// PlainText returns data as UTF-8 with \n line ends and ordinary spaces. It never changes data,
// and returns it uncopied if it is plain already.
func PlainText(name string, data []byte) ([]byte, error) {
	if len(data) > maxFileSize {
		return nil, tooLarge(name, "a file", maxFileSize)
	}
	if err := refuseBinaryFormat(name, data); err != nil {
		return nil, err
	}
	data = bytes.TrimPrefix(data, []byte("\ufeff"))
	if enc := detectEncoding(data); enc != nil {
		var err error
		if data, err = enc.NewDecoder().Bytes(data); err != nil {
			return nil, faultAt(name, 0, "cannot decode the text (%v); save it as UTF-8", err)
		}
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return nil, faultAt(name, 0, "not a text file; save it as plain text in UTF-8")
	}
	if bytes.IndexByte(data, '\r') >= 0 {
		data = bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n"))
		data = bytes.ReplaceAll(data, []byte("\r"), []byte("\n"))
	}
	if utf8.RuneCount(data) != len(data) {
		data = bytes.Map(plainRune, data)
	}
	data = bytes.TrimSuffix(data, []byte("\x1a")) // the end-of-file mark of DOS
	if len(bytes.TrimSpace(data)) == 0 {
		return nil, faultAt(name, 0, "the file is empty")
	}
	return data, nil
}

func plainRune(r rune) rune {
	switch {
	case r == '\ufeff', r == '\u200b': // byte-order mark, zero-width space
		return -1
	case r == '\u2212': // minus sign
		return '-'
	case unicode.Is(unicode.Zs, r):
		return ' '
	}
	return r
}

// detectEncoding returns nil for UTF-8. UTF-16 without a mark shows in the zero byte of every
// ASCII character.
func detectEncoding(data []byte) encoding.Encoding {
	head := data[:min(len(data), 512)]
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe")), zeros[1] > len(head)/4:
		return utf16.UTF16(utf16.LittleEndian, utf16.UseBOM)
	case bytes.HasPrefix(data, []byte("\xfe\xff")), zeros[0] > len(head)/4:
		return utf16.UTF16(utf16.BigEndian, utf16.UseBOM)
	case utf8.Valid(data):
		return nil
	case western(data):
		return charmap.Windows1252
	}
	return utf16.UTF8 // marks the bytes that it cannot read, and setScalar refuses those
}

// western tells Windows-1252 from damaged UTF-8 and from the code pages of other scripts, whose
// words are long runs of bytes outside ASCII.
func western(data []byte) bool {
	const longestRun, noBreakSpace = 3, 0xa0
	run := 0
	for i, c := range data {
		if c < utf8.RuneSelf || c == noBreakSpace {
			run = 0
			continue
		}
		run++
		if _, size := utf8.DecodeRune(data[i:]); size > 1 || run > longestRun {
			return false
		}
	}
	return true
}

// lineAt returns the line, from 1, of a byte of plain text.
func lineAt(text []byte, offset int) int {
	return 1 + bytes.Count(text[:min(max(offset, 0), len(text))], []byte("\n"))
}
