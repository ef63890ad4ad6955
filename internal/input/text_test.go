package input

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"
)

func TestEveryEncodingGivesTheSameText(t *testing.T) {
	for name, data := range map[string]string{
		"UTF-8 with a mark": "\ufeffé 1\n",
		"UTF-16LE":          "\xff\xfe\xe9\x00 \x001\x00\n\x00",
		"UTF-16LE, no mark": "\xe9\x00 \x001\x00\n\x00",
		"UTF-16BE, no mark": "\x00\xe9\x00 \x001\x00\n",
		"Windows-1252":      "\xe9\xa01\r\n",
		"CR":                "é\u00a01\r",
	} {
		if text, err := PlainText("f", []byte(data)); err != nil || string(text) != "é 1\n" {
			t.Errorf("%s: got %q, %v", name, text, err)
		}
	}
}

func TestStructuredTellsDocumentsFromTables(t *testing.T) {
	for text, want := range map[string]bool{
		"\ufeff {\n": true, "# note\n---\nversion: 1\n": true, "at: [\n1, 2]": true,
		"3\n1 2 3": false, "Instance: 5\n1 2": false, "": false,
	} {
		if Structured([]byte(text)) != want {
			t.Errorf("Structured(%q) is not %v", text, want)
		}
	}
}

func TestReadFileRefusesFoldersAndHugeFiles(t *testing.T) {
	dir := t.TempDir()
	_, err := ReadFile(dir)
	wantFault(t, err, "is a folder")
	path := filepath.Join(dir, "huge")
	_, err = ReadFile(path)
	wantFault(t, err, path+": ")
	if os.WriteFile(path, nil, 0o600) != nil || os.Truncate(path, maxFileSize+1) != nil {
		t.Fatal("cannot make a sparse file")
	}
	_, err = ReadFile(path)
	wantFault(t, err, "at most 1024 MiB")
}

func FuzzText(f *testing.F) {
	for _, seed := range []string{"\ufeffa\r\nb\r", "\xff\xfea\x00\r\x00", "\x00a\x00b", "caf\xe9\xa0\x1a"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if text, err := PlainText("f", data); err == nil && (!utf8.Valid(text) || bytes.ContainsAny(text, "\r\x00")) {
			t.Errorf("%q is not plain", text)
		}
	})
}

func TestALargeFileIsRefusedByItsStart(t *testing.T) {
	for start, want := range map[string]string{"": "not a text file", strings.Repeat("a: 1\n", sniffSize): "at most 16 MiB"} {
		path := filepath.Join(t.TempDir(), "large")
		if os.WriteFile(path, []byte(start), 0o600) != nil || os.Truncate(path, maxJSONSize+1) != nil {
			t.Fatal("cannot write the file")
		}
		_, err := ReadFile(path)
		wantFault(t, err, want)
	}
}
