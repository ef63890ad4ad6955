package study

import (
	"context"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/parry/internal/input"
	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

// decider is a strategy that gives no orders, and may fail.
type decider func() error

func (d decider) Decide(context.Context, *sim.Observation) (sim.Orders, error) {
	return sim.Orders{}, d()
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// smallDesign has two strategies, of which only "a" takes an option.
func smallDesign(seeds int) Design {
	scenario := must(scenarios.Parse("tiny", []byte(`
version: 1
duration: 1s
radars: [{at: [0, 0]}, {at: [9, 0]}]
lasers: [{name: north, at: [0, 9], battery: {}}, {name: south, at: [0, -9]}]
salvos: [{from: [3000, 0], aim: [0, 0]}]`)))
	return Design{
		Scenarios: []*scenarios.Scenario{scenario}, Strategies: []string{"a", "b"}, Seeds: seeds,
		StrategyOptions: map[string][]string{"a": {"horizon", "latency"}},
		New:             func(string) (sim.Strategy, error) { return decider(func() error { return nil }), nil },
	}
}

func runIn(t *testing.T, dir string, d Design, opt Options) Tally {
	t.Helper()
	return must(must(Prepare(dir, d)).Run(t.Context(), opt))
}

// storedRows returns a folder's rows without their timings.
func storedRows(dir string) (rows []Row) {
	for row, err := range must(Open(dir)).Rows() {
		row.PlanMS = sim.Timing{}
		rows = append(rows, must(row, err))
	}
	return rows
}

func contents(dir string) map[string]string {
	files := map[string]string{}
	return must(files, filepath.WalkDir(dir, func(path string, _ fs.DirEntry, err error) error {
		text, _ := os.ReadFile(path)
		files[path] = string(text)
		return err
	}))
}

func wantFault(t *testing.T, err error, text string) {
	t.Helper()
	if _, ok := errors.AsType[input.Faults](err); !ok || !strings.Contains(err.Error(), text) {
		t.Errorf("got %v, want a fault with %q", err, text)
	}
}

func TestAFolderThatIsNotThisStudyIsRefusedAndUntouched(t *testing.T) {
	write := func(name, text string) func(string) {
		return func(dir string) { must(0, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666)) }
	}
	other := func(change func(*Design)) func(string) {
		return func(dir string) {
			d := smallDesign(1)
			change(&d)
			runIn(t, dir, d, Options{})
		}
	}
	for want, fill := range map[string]func(dir string){
		"is not empty":       write("runs.csv", "mine"),
		"format 2 is newer":  write(planFile, `{"format": 2, "seeds": [1]}`),
		"is damaged":         write(planFile, `{"form`),
		"its strategies are": other(func(d *Design) { d.Strategies = []string{"b"} }),
		"its sweeps are":     other(func(d *Design) { d.Sweeps = []Sweep{{"noise", []string{"1"}}} }),
		`"tiny" has changed`: other(func(d *Design) { d.Scenarios[0].Duration = 2 }),
		"journal of a different study": func(dir string) {
			runIn(t, dir, smallDesign(1), Options{})
			write("journal/x.jsonl", `{"study": "other"}`+"\n")(dir)
		},
	} {
		dir := t.TempDir()
		fill(dir)
		before := contents(dir)
		_, err := Prepare(dir, smallDesign(2))
		if wantFault(t, err, want); !maps.Equal(before, contents(dir)) {
			t.Errorf("%s: the folder was changed", want)
		}
	}
}

func TestAnOpenedStudyCannotRun(t *testing.T) {
	dir := t.TempDir()
	must(Prepare(dir, smallDesign(1)))
	if _, err := must(Open(dir)).Run(t.Context(), Options{}); err == nil {
		t.Error("it ran")
	}
}
