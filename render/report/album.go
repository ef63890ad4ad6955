package report

import (
	"html/template"
	"strings"

	"example.com/parry/render/internal/scene"
	"example.com/parry/render/internal/svg"
	"example.com/parry/sim"
)

// keyFrame is the picture of a moment, at a time in seconds.
type keyFrame struct {
	Seconds float64
	SVG     template.HTML
}

// album keeps the busiest moment of each quarter of a run.
type album struct {
	header   sim.Header
	recent   scene.Moment
	quarters [4]struct {
		moment scene.Moment
		weight int
	}
}

func newAlbum(header sim.Header) *album { return &album{header: header} }

// add is given each frame with the number of assets at work in it.
func (a *album) add(frame *sim.Frame, working int) {
	a.recent = a.recent.Then(frame, a.header)
	s := a.header.Scenario
	best := &a.quarters[min(frame.Tick*len(a.quarters)/max(1, s.Ticks(s.Duration)), len(a.quarters)-1)]
	// Ties go to the later frame, which has more of a past to show.
	if weight := len(frame.Threats) + 4*working; weight >= best.weight {
		best.moment, best.weight = a.recent, weight
	}
}

// draw leaves out the quarters in which nothing happened.
func (a *album) draw() ([]keyFrame, error) {
	look := scene.DefaultLook()
	look.Theme = scene.Light()
	stage := scene.NewStage(a.header, look, scene.DesignWidth, scene.DesignHeight)
	var frames []keyFrame
	for _, best := range a.quarters {
		if best.weight == 0 {
			continue
		}
		var file strings.Builder
		if err := svg.Write(&file, scene.DesignWidth, scene.DesignHeight, stage.Backdrop(), stage.Build(best.moment)); err != nil {
			return nil, err
		}
		_, element, _ := strings.Cut(file.String(), "<svg")
		seconds := float64(best.moment.Now().Tick) * float64(a.header.Scenario.Tick)
		frames = append(frames, keyFrame{seconds, template.HTML("<svg" + element)}) // svg.Write escapes all text.
	}
	return frames, nil
}
