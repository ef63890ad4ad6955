package scene

import (
	"slices"
	"strings"
	"testing"

	"example.com/parry/render/internal/rendertest"
)

func textsOf(run *rendertest.Run, width, height int) (texts []Text) {
	for _, primitive := range NewStage(run.Header(), Dark(), width, height).Build(run.Frames) {
		if text, ok := primitive.(Text); ok {
			texts = append(texts, text)
		}
	}
	return texts
}

func TestTextsNeitherOverlapNorLeaveThePicture(t *testing.T) {
	for _, lasers := range []int{0, 3, 14, 32, 200} {
		for _, size := range [][2]int{{1280, 720}, {700, 1400}, {3840, 1080}} {
			run := rendertest.New(lasers)
			run.Scenario.Name = strings.Repeat("Долгое имя ", 30)
			var taken []Box
			for _, text := range textsOf(run, size[0], size[1]) {
				box := Box{text.At.X, text.At.Y - 0.75*text.Font.Size, text.At.X + text.Font.width(text.Words), text.At.Y + 0.2*text.Font.Size}
				if slices.ContainsFunc(taken, box.overlaps) || !(Box{0, 0, float64(size[0]), float64(size[1])}).contains(box) {
					t.Errorf("%d lasers at %v: %q is misplaced at %v", lasers, size, text.Words, box)
				}
				taken = append(taken, box)
			}
		}
	}
}

func TestPanelAccountsForEveryLaser(t *testing.T) {
	for lasers, want := range map[int]string{0: "NO LASERS", 1: "50%  ·  2 of 3 shots", 32: "L31", 200: "not shown"} {
		if !slices.ContainsFunc(textsOf(rendertest.New(lasers), 1280, 720), func(text Text) bool {
			return text.At.X > 1016 && strings.Contains(text.Words, want)
		}) {
			t.Errorf("%d lasers: the panel lacks %q", lasers, want)
		}
	}
}

func TestViewHoldsEveryPlaceWithNorthUp(t *testing.T) {
	scenario, box := rendertest.New(1).Scenario, Box{100, 50, 500, 350}
	v := fitView(scenario, box, 10)
	for _, at := range places(scenario) {
		if !box.contains(around(v.point(at), 9)) {
			t.Errorf("%v is drawn at %v", at, v.point(at))
		}
	}
	if v.point(scenario.Lasers[0].At).Y >= v.point(scenario.Zones[0].At).Y {
		t.Error("north is not up")
	}
}

func TestMomentForgetsOldFrames(t *testing.T) {
	run := rendertest.New(0)
	run.Scenario.Tick = memory / 2
	var moment Moment
	for _, frame := range run.Frames {
		moment = moment.Then(frame, run.Header())
	}
	if !slices.Equal(moment, run.Frames[6:]) {
		t.Errorf("kept %d frames, want the last 3", len(moment))
	}
}

func TestPaletteLeavesAnIndexForTransparency(t *testing.T) {
	if n := len(Dark().Palette()); n > 255 {
		t.Errorf("%d colors", n)
	}
}
