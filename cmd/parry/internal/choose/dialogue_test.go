package choose

import (
	"context"
	"errors"
	"io"
	"strings"
	"testing"
)

func drawNothing(name string, _ Cell) (string, string, error) {
	return name + ".png", name + "-n.png", nil
}

// converse gives one answer a line. Eighteen plans make the cells 0 to 5, 6 to 11 and 12 to 17.
func converse(t *testing.T, plans int, answers string) (plan int, said string, err error) {
	var out strings.Builder
	in := strings.NewReader(strings.ReplaceAll(answers, " ", "\r\n"))
	plan, err = Dialogue{Front: line(plans), In: in, Out: &out, Draw: drawNothing}.Run(t.Context())
	return plan, out.String(), err
}

func TestDialogueFollowsTheProcedure(t *testing.T) {
	for claim, c := range map[string]struct {
		plans   int
		answers string
		want    int
		says    string
	}{
		"the thesis's first example":      {18, "b 10 11 no cell a 2 2 yes", 2, "open to you: b\n"},
		"neighbors lead into other cells": {18, "b 6 5 n n 4 y", 4, "Plan 5 and its neighbors"},
		"the same plan twice ends a cell": {18, "a 0 0 n C 17 17 Y", 17, "c-n.png"},
		"a seen cell opens again":         {18, "a 0 0 n a 1 1 y", 1, "Cell a"},
		"the list refills":                {2, "a 0 0 n b 1 1 n a 0 1 y", 1, "0.0010  1\nWhich cell"},
		"bad answers are asked again":     {18, "d  1 c 1 18 x 12 14 13 maybe y", 13, "Please answer 11 to 13"},
		"one plan needs no answer":        {1, "", 0, "nothing to choose"},
	} {
		if plan, said, err := converse(t, c.plans, c.answers); err != nil || plan != c.want || !strings.Contains(said, c.says) {
			t.Errorf("%s: got plan %d and %v after\n%s", claim, plan, err, said)
		}
	}
}

func TestDialogueEndsWithoutAChoiceAtAnyQuestion(t *testing.T) {
	for _, answers := range []string{"", "a ", "a 1 ", "a 1 2 ", "a 1 2 n "} {
		for _, end := range []string{"", "q a 0 0 y"} {
			if _, _, err := converse(t, 18, answers+end); !errors.Is(err, ErrNoChoice) {
				t.Errorf("%q: got %v", answers+end, err)
			}
		}
	}
}

// interrupting is a terminal at which Ctrl-C is pressed instead of an answer.
type interrupting struct {
	cancel func()
	closed <-chan struct{}
}

func (r interrupting) Read([]byte) (int, error) {
	r.cancel()
	<-r.closed
	return 0, io.EOF
}

func TestDialogueEndsWithItsContextWhileWaiting(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	_, err := Dialogue{Front: line(5), In: interrupting{cancel, t.Context().Done()}, Out: io.Discard}.Run(ctx)
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestDialogueGoesOnWithoutGraphs(t *testing.T) {
	var out strings.Builder
	full := func(string, Cell) (string, string, error) { return "", "", errors.New("disk full") }
	plan, err := Dialogue{Front: line(5), In: strings.NewReader("b\n3\n3\ny\n"), Out: &out, Draw: full}.Run(t.Context())
	if plan != 3 || err != nil || !strings.Contains(out.String(), "disk full") {
		t.Errorf("got plan %d and %v after\n%s", plan, err, &out)
	}
}
