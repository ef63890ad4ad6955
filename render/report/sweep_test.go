package report

import (
	"fmt"
	"testing"
)

func TestSweptValuesLieBySizeOrElseInOrder(t *testing.T) {
	for want, values := range map[string][]string{
		"[{0.5 500ms} {2 2} {10 10s}]": {"10s", "500ms", "2"},
		"[{0 7} {1 exact} {2 3}]":      {"7", "exact", "3"},
	} {
		if got := fmt.Sprint(sweepTicks(values)); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
