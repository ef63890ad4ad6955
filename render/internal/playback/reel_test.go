package playback

import (
	"errors"
	"testing"
	"testing/synctest"

	"example.com/parry/render/internal/rendertest"
	"example.com/parry/sim"
)

func load(t *testing.T, src sim.Source, budget int) *Reel {
	r := Load(t.Context(), src.Header(), budget, func() (sim.Source, error) { return src, nil })
	synctest.Wait()
	return r
}

func TestAFailedRunKeepsItsFrames(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		run := rendertest.New(0)
		run.End = errors.New("broken")
		r := load(t, run, Budget)
		if p := r.Progress(); !errors.Is(p.Err, run.End) || p.Last != 8 {
			t.Errorf("got %+v", p)
		}
		if m := r.Moment(2.25); m.Now().Tick != 2 || m.Next.Tick != 3 || m.Blend != 0.25 || len(m.Frames) != 3 {
			t.Errorf("got %+v", m)
		}
	})
}

func TestAPanicIsAnError(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		run := rendertest.New(0)
		run.Frames[3] = nil
		if p := load(t, run, Budget).Progress(); p.Err == nil || p.Last != 2 {
			t.Errorf("got %+v", p)
		}
	})
}

func TestALongRunIsKeptAroundTheFocus(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		run := rendertest.New(0)
		run.Frames = nil
		for tick := range 5000 {
			run.Frames = append(run.Frames, &sim.Frame{Tick: tick})
		}
		r := load(t, run, 1000*weight(run.Frames[0]))
		if p := r.Progress(); p.First != 0 || p.Last != 1000 {
			t.Errorf("at the start it holds %d to %d", p.First, p.Last)
		}
		r.Focus(3000)
		synctest.Wait()
		if p := r.Progress(); p.First != 2500 || p.Last != 3500 || r.Moment(3000).Now().Tick != 3000 {
			t.Errorf("later it holds %d to %d", p.First, p.Last)
		}
		<-r.Stop()
	})
}
