package mtspmt

import (
	"context"
	"testing"

	"example.com/parry/internal/budget"
)

func TestEntryBoundSumsTheCheapestWaysInAndPenalties(t *testing.T) {
	in := &Instance{Salesmen: []Salesman{{Speed: 10}}, Targets: []Target{line(1, 3), line(2, 9, 5), line(9, 50)}}
	in.Targets[2].Penalty = new(7.0)
	m, _ := compile(context.Background(), in)
	if got := m.entryBound(budget.New(context.Background(), 1000, 0)); got != 3+2+7 {
		t.Errorf("got %v", got)
	}
}
