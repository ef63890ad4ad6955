package job

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"strings"
	"testing"

	"example.com/parry/internal/subproblem"
	"example.com/parry/planner"
	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

// finished is a worker that has done its whole job.
type finished [][]byte

func (f *finished) Receive(context.Context) ([]byte, error) {
	next := (*f)[0]
	*f = (*f)[1:]
	return next, nil
}

func (*finished) Stop() {}

var atOnce = Workers(func(description string) Worker {
	var f finished
	Do(context.Background(), description, func(m []byte) { f = append(f, m) })
	return &f
})

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func raid() *scenarios.Scenario {
	return must(scenarios.Parse("raid", []byte(`{"version": 1, "duration": 25,
		"zones": [{"at": [0, 0]}], "lasers": [{"at": [400, 400]}],
		"salvos": [{"from": [3000, 0], "aim": [0, 0], "scatter": 10, "flight": 20, "count": 3}]}`)))
}

// transcript returns all frames and subproblems of a run, in order.
func transcript(t *testing.T, run sim.Source) string {
	t.Helper()
	var text strings.Builder
	ctx := subproblem.Listen(t.Context(), func(s subproblem.Subproblem) error {
		text.WriteString("posed " + s.Problem + string(must(s.Encode())))
		return nil
	})
	for {
		frame, err := run.Next(ctx)
		if errors.Is(err, io.EOF) {
			return text.String()
		}
		text.Write(must(json.Marshal(must(frame, err))))
	}
}

func TestAWorkersRunIsTheLocalRun(t *testing.T) {
	const seed = 1<<63 + 1
	for _, spec := range []string{"myopic:replan=1s", "clairvoyant"} {
		local := must(sim.NewRun(raid(), must(planner.New(spec)), spec, seed))
		remote := must(atOnce.Run(raid(), spec, seed))
		if remote.Header().Hindsight != local.Header().Hindsight {
			t.Errorf("%s is labeled wrongly", spec)
		}
		got := transcript(t, remote)
		if got != transcript(t, local) {
			t.Errorf("%s runs differently in a worker", spec)
		}
		if !local.Header().Hindsight && !strings.Contains(got, "posed mtspmt") {
			t.Errorf("%s told of no subproblem", spec)
		}
	}
}

func TestYardsticksComeFromWorkers(t *testing.T) {
	undefended := raid()
	undefended.Lasers = nil
	if leaked := must(atOnce.Hindsight(t.Context(), undefended, 1)); leaked != 3 {
		t.Errorf("hindsight leaks %d shells without a laser, want all 3", leaked)
	}
	if least, _, err := atOnce.Bound(t.Context(), undefended, 1); err != nil || least == nil || *least != 3 {
		t.Errorf("the bound is %v (%v), want 3", least, err)
	}
}

func TestOtherProgramsAreRefused(t *testing.T) {
	t.Setenv("PATH", "") // A browser finds no program.
	for spec, want := range map[string]string{
		"EXEC :true":        "a web page cannot",
		"rolling:assign=ub": "a web page cannot",
		"myopic:tours=ilp":  "a web page cannot",
		"exe":               "unknown strategy",
	} {
		if _, err := atOnce.Run(raid(), spec, 1); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", spec, err, want)
		}
	}
}

func TestBegunRunsNeedNoFirstRequest(t *testing.T) {
	started := 0
	counting := Workers(func(description string) Worker {
		started++
		return atOnce(description)
	})
	if _, err := counting.Begin(raid(), []string{"myopic", "nonsense"}, 1); err == nil || started != 0 {
		t.Fatalf("with a refused strategy, %d workers started and the error is %v", started, err)
	}
	runs := must(counting.Begin(raid(), []string{"myopic", "fcfs-time"}, 1))
	if started != 2 {
		t.Fatalf("%d workers started, want 2", started)
	}
	if frame := must(runs[1].Next(t.Context())); frame.Tick != 0 || started != 2 {
		t.Errorf("the first frame is tick %d, after %d starts", frame.Tick, started)
	}
}
