package scene

import (
	"strings"
	"testing"

	"example.com/parry/render/internal/rendertest"
)

func TestLayersAreListedOrChanged(t *testing.T) {
	for list, want := range map[string]Layers{
		"":               DefaultLayers,
		"truth, grid":    truthLayer | gridLayer,
		"+plots,-labels": DefaultLayers.Toggle("plots").Toggle("labels"),
	} {
		if got, err := ParseLayers(list); got != want || err != nil {
			t.Errorf("%q: got %b, %v, want %b", list, got, err, want)
		}
	}
}

func TestMisspeltNamesGetASuggestion(t *testing.T) {
	_, layer := ParseLayers("-trials")
	_, view := ParseView("mao")
	_, theme := ParseTheme("lihgt")
	for want, err := range map[string]error{"trails": layer, "map": view, "light": theme} {
		if err == nil || !strings.Contains(err.Error(), `did you mean "`+want) {
			t.Errorf("got %v, want a hint at %s", err, want)
		}
	}
}

func TestAThreatWithoutATrackShowsOnlyInTheTruth(t *testing.T) {
	run, look := rendertest.New(0), DefaultLook()
	for _, shown := range []bool{true, false} {
		stage, found := NewStage(run.Header(), look, 1280, 720), false
		for _, primitive := range stage.Build(Moment{Frames: run.Frames}) {
			circle, ok := primitive.(Circle)
			found = found || ok && circle.Center == stage.view.point(run.Frames[8].Threats[0].At)
		}
		if found != shown {
			t.Errorf("truth is %t, but the shell is drawn: %t", shown, found)
		}
		look.Layers = look.Layers.Toggle("truth")
	}
}
