package catalog

import (
	"strings"
	"testing"
)

var numbers = Catalog[int]{{Name: "auto", Run: 1}, {Name: "greedy", Run: 2}}

func TestChooseTakesAnyLetterCaseAndDefaultsToTheFirst(t *testing.T) {
	for name, want := range map[string]int{"": 1, "auto": 1, "greedy": 2, "GreeDY": 2} {
		if got, err := numbers.Choose(name, 0); err != nil || got.Run != want {
			t.Errorf("%q gives %v, %v; want method %d", name, got, err, want)
		}
	}
}

func TestChooseRefusesUnknownNamesAndNegativeWork(t *testing.T) {
	if _, err := numbers.Choose("gredy", 0); err == nil || !strings.Contains(err.Error(), "greedy") {
		t.Errorf("a misspelled name gives %v, want a suggestion", err)
	}
	if _, err := numbers.Choose("auto", -1); err == nil {
		t.Error("negative work was accepted")
	}
}
