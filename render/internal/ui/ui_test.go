package ui

import (
	"context"
	"errors"
	"image/png"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"

	"example.com/parry/render/internal/rendertest"
	"example.com/parry/render/internal/scene"
	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

// Two shells that nobody fires at come down in the zone, 8 s apart.
const range20s = `{"version": 1, "name": "../range", "duration": 20,
	"zones": [{"at": [0, 0]}], "lasers": [{"name": "gun", "at": [900, 900]}], "uavs": [{"base": [-900, 0]}],
	"salvos": [{"from": [3000, 0], "aim": [0, 0], "scatter": 0, "flight": 5, "count": 2, "gap": 8}]}`

// rig is a UI under test, in a bubble in which background work can be awaited.
type rig struct {
	*UI
	t *testing.T
	// running counts the strategies that are not closed, and stalled keeps them from deciding.
	running atomic.Int32
	stalled atomic.Bool
}

// idle gives no orders, but offers two search plans at the start.
type idle struct{ rig *rig }

func (s idle) Decide(ctx context.Context, obs *sim.Observation) (orders sim.Orders, _ error) {
	if s.rig.stalled.Load() {
		<-ctx.Done()
	}
	if obs.Tick == 0 {
		orders.Front = []sim.SearchPlan{{Probability: 0.5, Chosen: true}, {Probability: 0.9}}
	}
	return orders, nil
}

func (s idle) Close() error {
	s.rig.running.Add(-1)
	return nil
}

func (r *rig) begin(s *scenarios.Scenario, strategy string, seed uint64) (sim.Source, error) {
	if strategy == "broken" {
		return nil, errors.New("out of order")
	}
	r.running.Add(1)
	return sim.NewRun(s, idle{r}, strategy, seed)
}

// watch runs a test on the scenario above, and then checks that every run was closed.
func watch(t *testing.T, test func(*rig), changes ...func(*Config)) {
	synctest.Test(t, func(t *testing.T) {
		s, err := scenarios.Parse("range.json", []byte(range20s))
		if err != nil {
			t.Fatal(err)
		}
		other := *s
		other.Name = "other"
		r := &rig{t: t}
		src, _ := r.begin(s, "idle", 1)
		config := Config{
			Sources: []sim.Source{src}, Start: r.begin, Scenarios: []*scenarios.Scenario{s, &other},
			Strategies: []string{"rival", "broken"}, Theme: scene.Dark(), Folder: t.TempDir(),
		}
		for _, change := range changes {
			change(&config)
		}
		r.UI = New(t.Context(), config, 1280, 720)
		r.settle()
		test(r)
		r.Close()
		if closer, ok := src.(*sim.Run); ok && config.Sources[0] != src {
			closer.Close()
		}
		if n := r.running.Load(); n != 0 {
			t.Errorf("%d runs were not closed", n)
		}
	})
}

func (r *rig) settle() {
	synctest.Wait()
	r.Advance(0)
}

func (r *rig) keys(keys ...Key) {
	for _, key := range keys {
		r.Press(key)
		r.settle()
	}
}

// stroke presses the button at the first point and lets go at the last.
func (r *rig) stroke(points ...scene.Point) {
	r.MouseMove(points[0])
	r.MouseDown()
	r.MouseMove(points[len(points)-1])
	r.MouseUp()
	r.settle()
}

// pixel returns where the first pane draws a place.
func (r *rig) pixel(at sim.Vec) scene.Point {
	stage := r.panes[0].stage
	origin := stage.World(scene.Point{})
	return scene.Point{X: at.X - origin.X, Y: origin.Y - at.Y}.Scale(1 / origin.Dist(stage.World(scene.Point{X: 1})))
}

func (r *rig) now() *sim.Frame { return r.panes[0].moment.Now() }

func (r *rig) wantTick(want int) {
	r.t.Helper()
	for i, p := range r.panes {
		if got := p.moment.Now().Tick; got != want {
			r.t.Fatalf("pane %d is at tick %d, want %d", i, got, want)
		}
	}
}

// wantWords returns the place of some words on the screen.
func (r *rig) wantWords(words string) scene.Point {
	r.t.Helper()
	for _, primitive := range slices.Backward(r.Picture().Scene) {
		if text, ok := primitive.(scene.Text); ok && strings.Contains(text.Words, words) {
			return text.At
		}
	}
	r.t.Fatalf("the screen does not say %q", words)
	return scene.Point{}
}

func TestKeysMoveThroughTime(t *testing.T) {
	watch(t, func(r *rig) {
		r.Advance(0.53125)
		if r.wantTick(8); r.panes[0].moment.Blend != 0.5 {
			t.Errorf("blend %g, want 0.5", r.panes[0].moment.Blend)
		}
		r.keys(Right, Right, Left)
		r.Picture()
		if r.Advance(1); r.Stale() {
			t.Error("a paused picture asks to be redrawn")
		}
		r.wantTick(9)
		r.keys("-", "-", " ")
		r.Advance(1)
		r.wantTick(13)
		r.keys(End)
		r.wantWords("finished")
		r.keys("R", Left)
		r.wantTick(0)
	})
}

func TestTheBarScrubsBothWaysAndItsHintsAreButtons(t *testing.T) {
	watch(t, func(r *rig) {
		r.stroke(middle(r.track()), scene.Point{X: 5000})
		r.wantTick(80)
		r.stroke(middle(r.track()))
		r.wantTick(40)
		r.stroke(r.wantWords("help"))
		r.wantWords("Keys and mouse")
		if r.keys(Escape); r.help || r.Quit() {
			t.Error("Esc should close the help and no more")
		}
	})
}

func TestNextLeakPausesAtEachLeakOfBothPanes(t *testing.T) {
	watch(t, func(r *rig) {
		r.keys("c", Down, Enter)
		r.wantWords("strategy rival")
		for i := range 4 {
			r.keys("l")
			leak := r.panes[i%2].Leaks[i/2]
			if r.wantTick(leak.Tick); r.selected != scene.Leak(leak.Event) || r.selectedPane != i%2 || !r.player.Paused {
				t.Fatalf("leak %d is not inspected", i)
			}
		}
		r.keys("l")
		r.wantWords("Nothing leaks after")
	})
}

func TestThePlaceUnderThePointerFollowsADragAndSurvivesAZoom(t *testing.T) {
	watch(t, func(r *rig) {
		gun := r.scenario().Lasers[0].At
		home := r.pixel(gun)
		there := home.Add(scene.Point{X: -40, Y: 30})
		r.stroke(home, there)
		if r.Wheel(2); r.pixel(gun).Sub(there).Len() > 0.01 || r.look.Camera.Zoom <= 1 {
			t.Errorf("the laser is at %v, want %v", r.pixel(gun), there)
		}
		r.keys("z")
		r.stroke(home)
		if name, _ := r.selected.Asset(); name != "gun" {
			t.Errorf("a click inspects %q", name)
		}
	})
}

func TestLookKeys(t *testing.T) {
	watch(t, func(r *rig) {
		for _, want := range [][2]bool{{false, true}, {true, false}, {true, true}} {
			if r.keys("t"); [2]bool{r.look.Layers.Has("truth"), r.look.Layers.Has("tracks")} != want {
				t.Errorf("truth and tracks are not %v", want)
			}
		}
		r.keys("d", "v")
		if r.stroke(r.wantWords("plots")); !r.look.Layers.Has("plots") || r.look.Theme != scene.Light() {
			t.Errorf("got %+v", r.look)
		}
	})
}

func TestASalvoKeepsThePastAndTheMapAndCanBeUndone(t *testing.T) {
	watch(t, func(r *rig) {
		r.Advance(1)
		before, original, center := r.panes[0].moment.Frames, r.scenario(), r.pixel(sim.Vec{})
		r.keys("w")
		r.stroke(r.pixel(sim.Vec{X: -1000, Y: 800}), center)
		r.wantTick(17)
		if !reflect.DeepEqual(r.panes[0].moment.Frames[:17], before) || r.now().Score.Threats != 2 {
			t.Errorf("the past changed, or nothing was launched: %+v", r.now().Score)
		}
		if r.pixel(sim.Vec{}).Sub(center).Len() > 0.01 || len(original.Salvos) != 1 {
			t.Error("the map moved, or the original scenario changed")
		}
		if r.keys(End); r.now().Score.Airborne != 0 || r.now().Score.Threats != 2+salvoShells {
			t.Errorf("at the end: %+v", r.now().Score)
		}
		if r.keys(Escape, Escape); r.Quit() {
			t.Error("Esc threw an unsaved change away")
		}
		r.keys("u")
		r.wantTick(80)
	})
}

func TestAClickDisablesAndRestoresAnAsset(t *testing.T) {
	watch(t, func(r *rig) {
		r.keys("w")
		for _, want := range []bool{true, false} {
			if r.stroke(r.pixel(r.scenario().Lasers[0].At)); r.now().Lasers[0].Disabled != want {
				t.Errorf("disabled should be %t", want)
			}
		}
	})
}

func TestASlowPlannerLeavesThePictureAndTheKeysAlive(t *testing.T) {
	watch(t, func(r *rig) {
		r.Advance(1)
		r.stalled.Store(true)
		r.keys("w")
		r.stroke(r.pixel(r.scenario().Lasers[0].At))
		r.wantTick(16)
		r.wantWords("Catching up")
		r.stalled.Store(false)
		r.keys("u")
		r.wantTick(17)
	})
}

func TestPickingASearchPlanAddsAnEvent(t *testing.T) {
	watch(t, func(r *rig) {
		r.keys("f", Down, Enter)
		if want := []scenarios.Event{{Time: 0.25, SearchProbability: 0.9}}; !slices.Equal(r.scenario().Events, want) {
			t.Errorf("events %+v", r.scenario().Events)
		}
	})
}

func TestSeedsAndScenariosStartAfresh(t *testing.T) {
	watch(t, func(r *rig) {
		r.keys(End, "n", "o", Down, Enter)
		if r.wantTick(0); r.seed() != 2 || r.Title() != "Parry: other" {
			t.Errorf("seed %d in %q", r.seed(), r.Title())
		}
	})
}

func TestFilesStayInTheFolderOverwriteNothingAndLoadBack(t *testing.T) {
	watch(t, func(r *rig) {
		r.keys("w")
		r.stroke(r.pixel(sim.Vec{X: 1000}), r.pixel(sim.Vec{}))
		r.keys("s", "s", "p")
		r.wantWords("Saved ")
		for _, name := range []string{"parry-range-what-if.json", "parry-range-what-if-2.json"} {
			if loaded, err := scenarios.Load(filepath.Join(r.config.Folder, name)); err != nil || !reflect.DeepEqual(loaded, r.scenario()) {
				t.Errorf("%s: got %+v and %v", name, loaded, err)
			}
		}
		file, err := os.Open(filepath.Join(r.config.Folder, "parry-range-tick-1.png"))
		if err != nil {
			t.Fatal(err)
		}
		defer file.Close()
		if size, err := png.DecodeConfig(file); err != nil || size.Width != 1280 {
			t.Errorf("got %+v and %v", size, err)
		}
		r.config.Folder = filepath.Join(r.config.Folder, "missing")
		r.keys("s")
		r.wantWords("Not saved")
	})
}

func TestAFailingRunIsAMessageAndTheOtherPlaysOn(t *testing.T) {
	watch(t, func(r *rig) {
		r.keys("c", Down, Down, Enter, End)
		if r.wantWords("out of order"); r.now().Tick != 80 || r.Close() == nil {
			t.Errorf("at tick %d, or Close hides the failure", r.now().Tick)
		}
	})
}

type cutRecording struct{ *rendertest.Run }

func (cutRecording) Cut() (int, bool) { return 8, true }

func TestARecordingSaysWhatItCannotDo(t *testing.T) {
	watch(t, func(r *rig) {
		r.wantWords("cut short at 0:02.0")
		for _, key := range []Key{"n", "o", "c", "w"} {
			r.Advance(2 * toastLife)
			r.keys(key)
			r.wantWords("needs a planner")
		}
	}, func(c *Config) { c.Sources, c.Start = []sim.Source{cutRecording{rendertest.New(1)}}, nil })
}

func TestEveryKeyWorksAtAnySize(t *testing.T) {
	watch(t, func(r *rig) {
		for _, size := range [][2]int{{64, 64}, {400, 1500}, {3000, 200}} {
			r.Resize(size[0], size[1])
			for _, key := range "hvocfwtdzlnur" {
				if r.keys(Key(key)); len(r.Picture().Scene) == 0 {
					t.Errorf("nothing is drawn at %v after %c", size, key)
				}
			}
		}
	})
}
