package input

import (
	"bytes"

	"example.com/parry/internal/pattern"
)

// headerSize is how many bytes at the start of a text are searched for the keywords of a format.
const headerSize = 4 << 10

// What to do with a file of another format.
const (
	unpack    = "unpack it first"
	saveAsCSV = "save the table as CSV"
	giveData  = "give the problem's data as a table of numbers, JSON or YAML"
)

// binaryFormats are known by the bytes that they start with.
var binaryFormats = []struct{ magic, name, advice string }{
	{"\x1f\x8b", "a gzip archive", unpack},
	{"BZh91AY", "a bzip2 archive", unpack},
	{"\xfd7zXZ\x00", "an xz archive", unpack},
	{"\x28\xb5\x2f\xfd", "a Zstandard archive", unpack},
	{"7z\xbc\xaf\x27\x1c", "a 7-Zip archive", unpack},
	{"PK\x03\x04", "a zip archive or a workbook (.xlsx, .ods)", unpack + ", or " + saveAsCSV},
	{"\xd0\xcf\x11\xe0", "an Excel or Word file (.xls, .doc)", saveAsCSV},
	{"\x93NUMPY", "a NumPy array", saveAsCSV},
	{"MATLAB 5.0 MAT-file", "a MATLAB file", saveAsCSV},
	{"MATLAB 7.3 MAT-file", "a MATLAB file", saveAsCSV},
	{"\x89HDF", "an HDF5 file", saveAsCSV},
	{"PAR1\x15", "a Parquet file", saveAsCSV},
	{"SQLite format 3\x00", "an SQLite database", saveAsCSV},
	{"%PDF-", "a PDF document", giveData},
	{"\x89PNG", "a PNG picture", giveData},
	{`{\rtf`, "an RTF document", "save it as plain text"},
}

// textFormats are known by keywords at the start of a line.
var textFormats = []struct {
	keywords     pattern.Lazy
	name, advice string
}{
	{
		pattern.New(`(?m)^(EDGE_WEIGHT_TYPE *:|(NODE_COORD|EDGE_WEIGHT|EDGE_DATA|TOUR)_SECTION)`),
		"a TSPLIB file",
		"'parry solve mtspmt' reads a TSPTW matrix with time windows, a Solomon-style table of coordinates, or JSON",
	},
	{
		pattern.New(`(?im)^(subject to *$|(minimi[sz]e|maximi[sz]e) *\n\s*\w+:)`),
		"a model in LP format", giveData,
	},
	{pattern.New(`(?m)^ROWS *\n\s+[NLGE]\s`), "a model in MPS format", giveData},
	{pattern.New(`(?m)^p +(asn|min|max|sp|edge|col|cnf) +\d`), "a DIMACS file", giveData},
	{pattern.New(`(?m)^(param|set)\b[^=;]*:=`), "an AMPL or MathProg data file", giveData},
	{pattern.New(`^%%MatrixMarket`), "a Matrix Market file", saveAsCSV},
	{pattern.New(`(?i)^\s*<(!doctype html|html)`), "an HTML page", "download the raw file that it shows"},
	{pattern.New(`^\s*<\?xml`), "an XML document", giveData},
	{pattern.New(`^version \S+git-lfs`), "a Git LFS pointer", "fetch the file with 'git lfs pull'"},
}

// refuseBinaryFormat returns a fault that names the format of data, if it is a known foreign one.
func refuseBinaryFormat(name string, data []byte) error {
	for _, format := range binaryFormats {
		if bytes.HasPrefix(data, []byte(format.magic)) {
			return foreignFault(name, format.name, format.advice)
		}
	}
	return nil
}

// refuseTextFormat is like refuseBinaryFormat, for plain text.
func refuseTextFormat(name string, text []byte) error {
	for _, format := range textFormats {
		if format.keywords().Match(header(text)) {
			return foreignFault(name, format.name, format.advice)
		}
	}
	return nil
}

func header(text []byte) []byte { return text[:min(len(text), headerSize)] }

func foreignFault(name, format, advice string) error {
	return faultAt(name, 0, "this is %s, which Parry does not read; %s", format, advice)
}
