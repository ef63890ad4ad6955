package milp

import (
	"strings"
	"testing"
)

func TestWriteLP(t *testing.T) {
	const want = `Minimize
 objective: + 0 unused + 2 take + 3 count + 1 level
 +5 constant_one
Subject To
 cover_0: + 1 take + 1 count >= 1.5
 tie_1: + 1 take + 3 level = 0
 empty_2: constant_one <= 1
 constant: constant_one = 1
Bounds
 0 <= unused <= 1
 0 <= take <= 1
 0 <= count <= +inf
 -inf <= level <= 4
Generals
 unused
 take
 count
End
`
	var got strings.Builder
	if err := mixed(1).WriteLP(&got); err != nil || got.String() != want {
		t.Errorf("got %v and\n%s", err, &got)
	}
}

func TestWriteLPRefusesBadNamesBeforeWriting(t *testing.T) {
	for _, name := range []string{"take", "x-1", "End", ""} {
		m, got := mixed(1), &strings.Builder{}
		m.Binary(name, 0)
		if err := m.WriteLP(got); err == nil || got.Len() > 0 {
			t.Errorf("%q: got %v and %q", name, err, got)
		}
	}
}
