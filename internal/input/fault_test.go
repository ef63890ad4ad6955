package input

import (
	"errors"
	"strings"
	"testing"
)

// wantFault asserts that err is Faults and that its message contains want.
func wantFault(t *testing.T, err error, want string) {
	t.Helper()
	if _, ok := errors.AsType[Faults](err); !ok || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want a fault with %q", err, want)
	}
}

func TestUnknownSuggestsOrLists(t *testing.T) {
	known := []string{"greedy", "exact"}
	wantFault(t, Unknown("method", "Gredy", known), `unknown method "Gredy"; did you mean "greedy"?`)
	wantFault(t, Unknown("method", "tabu", known), "choose from greedy, exact")
}

func TestFaultsAreCapped(t *testing.T) {
	var faults Faults
	if faults.Err() != nil {
		t.Error("no faults make an error")
	}
	for i := range 1000 {
		faults.Addf("x", "fault %d", i)
	}
	if lines := strings.Split(faults.Error(), "\n"); len(lines) != maxFaults+1 || lines[maxFaults] != "and more faults" {
		t.Errorf("got %q", lines)
	}
}
