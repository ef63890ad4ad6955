//go:build unix

package child

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

type message struct {
	N int `json:"n"`
}

func shell(t *testing.T, script string, timeout time.Duration) *Program {
	t.Helper()
	p, err := New("sh -c '"+script+"'", timeout)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(p.Stop)
	return p
}

func TestAProgramAnswersLineByLine(t *testing.T) {
	p := shell(t, "echo; cat", time.Minute)
	for n := range 3 {
		if got, err := Ask[message](t.Context(), p, message{n}); err != nil || got.N != n {
			t.Errorf("got %v and %v, want %d back", got, err, n)
		}
	}
}

func TestAFaultyProgramGivesAClearError(t *testing.T) {
	for script, want := range map[string]string{
		"echo oops >&2; exit 7":                "ended before it answered (exit status 7)\nIts standard error ends:\noops",
		"echo hello; sleep 99":                 `printed "hello"`,
		"echo null; sleep 99":                  "expected one JSON object",
		`echo {\"m\": 1}; sleep 99`:            `unknown field "m"`,
		"head -c 17000000 /dev/zero; sleep 99": "more than 16 MiB",
	} {
		if _, err := Ask[message](t.Context(), shell(t, script, time.Minute), message{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", script, err, want)
		}
	}
}

func TestAHangingProgramIsKilledWithItsChildren(t *testing.T) {
	pulse := filepath.Join(t.TempDir(), "pulse")
	p := shell(t, "while :; do echo >> "+pulse+"; sleep 0.02; done & wait", 300*time.Millisecond)
	// The question is larger than a pipe holds, and is never read.
	if _, err := Ask[message](t.Context(), p, strings.Repeat("x", 1<<20)); err == nil || !strings.Contains(err.Error(), "no answer within") {
		t.Errorf("got %v", err)
	}
	time.Sleep(50 * time.Millisecond)
	before, _ := os.ReadFile(pulse)
	time.Sleep(200 * time.Millisecond)
	if after, _ := os.ReadFile(pulse); len(after) != len(before) {
		t.Error("the program's child is still running")
	}
}
