package mtspmt

import (
	"strings"
	"testing"
)

func TestReadNamesTheFaultyField(t *testing.T) {
	const good = `{"problem": "mtspmt",
"salesmen": [{"home": [0, 0], "speed": 2, "energy": {"limit": 1, "window": 3}}],
"targets": [{"start": 1, "points": [[1, 0, 1]]}]}`
	if _, err := Read("a.json", []byte(good)); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ old, faulty, want string }{
		{`"mtspmt"`, `"asp"`, "a.json:1: problem"},
		{`"speed": 2`, `"speed": -2`, "a.json:2: salesmen[0].speed"},
		{`"window": 3`, `"window": 3, "recent": [4]`, "a.json:2: salesmen[0].energy.recent"},
		{`[[1, 0, 1]]`, `[]`, "a.json:3: targets[0].points"},
	} {
		_, err := Read("a.json", []byte(strings.Replace(good, c.old, c.faulty, 1)))
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %q", c.faulty, err, c.want)
		}
	}
}
