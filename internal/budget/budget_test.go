package budget

import (
	"context"
	"testing"
)

func exhaust(b *Budget) (steps int) {
	for b.Spend(1) {
		steps++
	}
	return steps + 1
}

func TestAPartSpendsFromItsWhole(t *testing.T) {
	whole := New(t.Context(), 1000, 5)
	if part, rest := exhaust(whole.Part(0.25, 0)), exhaust(whole); part != 250 || rest != 750 {
		t.Errorf("got %d and %d, want 250 and 750", part, rest)
	}
}

func TestTheFallbackEndsASolveWithoutLimits(t *testing.T) {
	if got := exhaust(New(context.Background(), 0, 77)); got != 77 {
		t.Errorf("got %d", got)
	}
}

func TestCancellingEndsTheBudget(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	b := New(ctx, 1e15, 0)
	if cancel(); !b.Done() {
		t.Error("the budget goes on")
	}
}
