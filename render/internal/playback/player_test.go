package playback

import "testing"

func TestPlayerStaysWithinWhatIsKnown(t *testing.T) {
	for name, c := range map[string]struct {
		from, ticks float64
		span        Span
		want        float64
	}{
		"plays at its speed":         {1, 0.125, Span{Last: 9}, 1.5},
		"waits for a slow source":    {1, 60, Span{Last: 3}, 3},
		"waits where it was put":     {7, 1, Span{Last: 3}, 7},
		"comes back to an early end": {7, 1, Span{Last: 3, Ended: true}, 3},
		"skips what is forgotten":    {0, 0, Span{First: 2, Last: 3}, 2},
		"has nothing to show":        {0, 1, Span{Last: -1, Ended: true}, 0},
	} {
		p := NewPlayer()
		p.Position = c.from
		if p.Advance(c.ticks, c.span); p.Position != c.want {
			t.Errorf("%s: at %g, want %g", name, p.Position, c.want)
		}
	}
}

func TestRunsInStepWaitForTheSlowestThatGoesOn(t *testing.T) {
	failed, slow, whole := Progress{Last: 2, Ended: true}, Progress{Last: 5}, Progress{Last: 9, Ended: true}
	if got := Common(failed, slow, whole); got != (Span{Last: 5}) {
		t.Errorf("got %+v", got)
	}
	if got := Common(failed, whole); got != (Span{Last: 9, Ended: true}) {
		t.Errorf("got %+v", got)
	}
}
