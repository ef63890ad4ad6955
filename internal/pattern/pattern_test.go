package pattern_test

import (
	"testing"

	"example.com/parry/internal/pattern"
)

func TestAnExpressionIsCompiledOnce(t *testing.T) {
	digits := pattern.New(`\d+`)
	first := digits()
	if got := first.FindString("laser 12"); got != "12" {
		t.Errorf("found %q, want 12", got)
	}
	if digits() != first {
		t.Error("the second call compiled the expression again")
	}
}

// A faulty expression shows when the compiler runs, since it panics.
func TestAnExpressionIsNotCompiledBeforeItsUse(t *testing.T) {
	faulty := pattern.New(`(`)
	defer func() {
		if recover() == nil {
			t.Error("the first use did not compile the expression")
		}
	}()
	faulty()
}
