package main

import (
	"errors"
	"io"
	"maps"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"example.com/parry/scenarios"
	"example.com/parry/sim"
	"example.com/parry/sim/recording"
	"example.com/parry/sim/study"
)

func fixtures(t *testing.T) string {
	t.Helper()
	return filepath.Join(repository(t), "cmd", "parry", "testdata", "v1")
}

func TestEveryCommandOpensVersion1(t *testing.T) {
	for _, name := range []string{"everything.yaml", "everything.parry", "salesmen.yaml", "salesmen.parry"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			dir, path := t.TempDir(), filepath.Join(fixtures(t), name)
			title, kind, _ := strings.Cut(name, ".")
			if kind == "parry" {
				wantIn(t, runIn(t, dir, "parry", "validate", path), "valid recording: "+title+", seed 1, whole")
			} else {
				wantIn(t, runIn(t, dir, "parry", "validate", path), "valid scenario: "+title)
				wantIn(t, runIn(t, dir, "parry", "run", path, "--json"), `"scenario":"`+title+`"`, `"refused_orders":0`)
			}
			runIn(t, dir, "parry", "export", path, "-o", "busiest.svg")
			wantInFile(t, filepath.Join(dir, "busiest.svg"), "</svg>")
			runIn(t, dir, "parry", "report", path, "-o", "report.html")
			wantInFile(t, filepath.Join(dir, "report.html"), title, "</html>")
		})
	}
}

// A recording holds its scenario with every field spelled out, as version 1 understood the file.
func TestScenariosOfVersion1KeepTheirMeaning(t *testing.T) {
	for _, name := range []string{"everything", "salesmen"} {
		loaded, err := scenarios.Load(filepath.Join(fixtures(t), name+".yaml"))
		if err != nil {
			t.Fatal(err)
		}
		if reader, _ := playFixture(t, name); !reflect.DeepEqual(loaded, reader.Header().Scenario) {
			t.Errorf("%s reads as\n%+v\nand was recorded as\n%+v", name, loaded, reader.Header().Scenario)
		}
	}
	reader, _ := playFixture(t, "everything")
	s := reader.Header().Scenario
	wantEqual(t, "tick", s.Tick, 0.5)
	wantEqual(t, "radar", s.Radars[0].At, sim.Vec{X: -300, Y: 200, Z: 5})
	wantEqual(t, "battery", *s.Lasers[0].Battery, scenarios.Battery{Capacity: 50, Drain: 9, Recharge: 2})
	wantEqual(t, "default strength", s.GroundTargets[1].Strength, 100)
	wantEqual(t, "announced area", s.Events[1].Area.Angle, -20)
}

func TestARecordingOfVersion1KeepsItsContent(t *testing.T) {
	reader, frames := playFixture(t, "everything")
	events, present := map[sim.EventKind]int{}, map[string]bool{}
	for _, f := range frames {
		for _, event := range f.Events {
			events[event.Kind]++
		}
		for kind, count := range map[string]int{
			"radars": len(f.Radars), "lasers": len(f.Lasers), "sensors": len(f.Sensors), "interceptors": len(f.Interceptors),
			"uavs": len(f.UAVs), "ground units": len(f.GroundUnits), "flights": len(f.Flights), "threats": len(f.Threats),
			"plots": len(f.Plots), "tracks": len(f.Tracks), "areas": len(f.Areas), "ground targets": len(f.GroundTargets),
			"plan": len(f.Plan), "front": len(f.Front),
		} {
			present[kind] = present[kind] || count > 0
		}
	}
	for kind, found := range present {
		wantEqual(t, "a frame with "+kind, found, true)
	}
	want := map[sim.EventKind]int{
		sim.Launched: 14, sim.Destroyed: 7, sim.Leaked: 5, sim.Harmless: 2, sim.Missed: 2, sim.Found: 1,
		sim.Defeated: 2, sim.Disabled: 1, sim.Restored: 1, sim.Announced: 1, sim.Refused: 1,
	}
	if !maps.Equal(events, want) {
		t.Errorf("the events are %v, want %v", events, want)
	}
	wantEqual(t, "frames", len(frames), 81)
	wantEqual(t, "laser disabled at 22 s", frames[44].Lasers[0].Disabled, true)
	wantEqual(t, "cost in the last frame", frames[80].Score.Spent, 70)
	wantEqual(t, "associations in the summary", reader.Summary().Tracking.Associations, 238)

	reader, frames = playFixture(t, "salesmen")
	wantEqual(t, "the salesman's last place", frames[len(frames)-1].Salesmen[0].At, sim.Vec{X: 3, Y: 4})
	wantEqual(t, "the salesman's travel", reader.Summary().Travel, 7)
}

func TestAStudyOfVersion1ReportsResumesAndExtends(t *testing.T) {
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS(fixtures(t))); err != nil {
		t.Fatal(err)
	}
	rows := func() (all []study.Row) {
		s, err := study.Open(filepath.Join(dir, "study"))
		if err != nil {
			t.Fatal(err)
		}
		for row, err := range s.Rows() {
			if err != nil {
				t.Fatal(err)
			}
			all = append(all, row)
		}
		return all
	}
	old := rows()
	if len(old) != 8 {
		t.Fatalf("%d rows, want 8", len(old))
	}
	wantEqual(t, "travel without lookahead", old[0].Travel, 11)
	wantEqual(t, "travel with lookahead", old[4].Travel, 7)
	wantEqual(t, "swept value", old[4].Sweep[0], study.Setting{Name: "lookahead", Value: "4"})
	runIn(t, dir, "parry", "validate", filepath.Join("study", old[4].ScenarioFile))
	runIn(t, dir, "parry", "report", "study", "-o", "study.html")
	wantInFile(t, filepath.Join(dir, "study.html"), "lookahead", "fcfs-time")

	compare := strings.Fields("compare salesmen.yaml --strategy rolling --strategy fcfs-time --sweep lookahead=0,4 --out study")
	wantIn(t, runIn(t, dir, "parry", compare...), "8 of 8 runs", "0 of them new")
	wantIn(t, runIn(t, dir, "parry", append(compare, "--seeds", "3")...), "12 of 12 runs", "4 of them new")
	if kept := slices.DeleteFunc(rows(), func(row study.Row) bool { return row.Seed == 3 }); !reflect.DeepEqual(kept, old) {
		t.Errorf("extending changed the old rows to %+v", kept)
	}
}

// playFixture reads a recording to its end.
func playFixture(t *testing.T, name string) (reader *recording.Reader, frames []*sim.Frame) {
	t.Helper()
	reader, err := recording.NewReader(name, strings.NewReader(readFile(t, filepath.Join(fixtures(t), name+".parry"))))
	for err == nil {
		var frame *sim.Frame
		if frame, err = reader.Next(t.Context()); err == nil {
			frames = append(frames, frame)
		}
	}
	if !errors.Is(err, io.EOF) || reader.Summary() == nil {
		t.Fatalf("%s is not read whole: %v", name, err)
	}
	return reader, frames
}

func wantEqual[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}
