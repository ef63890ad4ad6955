package input

import "testing"

var recordSpellings = []string{
	"file,best\na.txt,1.5\n",
	"\ufeffResults\r\n\r\nFile; BEST\r\n a.txt ;1,5\r\n;\r\n",
	"# a note\nbest\tfile\n15e-1\ta.txt",
	"\"file\",\"best\"\n\"a.txt\",\"1,5\"\n",
}

func TestEverySpellingOfRecordsReadsTheSame(t *testing.T) {
	for _, text := range recordSpellings {
		var faults Faults
		rows, err := parseRecords("f", []byte(text), []string{"file"})
		if err != nil || len(rows) != 1 || rows[0].Text("file") != "a.txt" || rows[0].Float("best", &faults) != 1.5 {
			t.Errorf("%q: got %v, %v, %v", text, rows, err, faults)
		}
	}
}

func TestBadRecordsAreRefused(t *testing.T) {
	for text, want := range map[string]string{
		"file,best\na,1,5": "f:2: the row has 3 cells", "name\na": "needs a header with file", "file,best\na,NaN": "f:2: best: ",
	} {
		var faults Faults
		rows, err := parseRecords("f", []byte(text), []string{"file"})
		faults.Collect(err)
		for _, row := range rows {
			row.Float("best", &faults)
		}
		wantFault(t, faults, want)
	}
}

func FuzzRecords(f *testing.F) {
	for _, text := range recordSpellings {
		f.Add([]byte(text))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if rows, err := parseRecords("f", data, []string{"file"}); err != nil {
			wantFault(t, err, "f")
		} else if len(rows) == 0 {
			t.Error("no rows and no fault")
		}
	})
}
