package scene

import (
	"math"
	"math/rand/v2"
	"testing"

	"example.com/parry/render/internal/rendertest"
	"example.com/parry/sim"
)

func FuzzOddFramesStayInsideThePicture(f *testing.F) {
	for seed := range uint64(300) {
		f.Add(seed, []float64{0, 1e-300, 1e12, -1e150, math.MaxFloat64}[seed%5])
	}
	f.Fuzz(func(t *testing.T, seed uint64, odd float64) {
		random := rand.New(rand.NewPCG(seed, 0))
		number := func() float64 {
			if random.IntN(5) == 0 {
				return odd
			}
			return 3000 * random.NormFloat64()
		}
		anywhere := func() sim.Vec { return sim.Vec{X: number(), Y: number(), Z: number()} }
		run, other := rendertest.Everything(anywhere), rendertest.Everything(anywhere)
		if random.IntN(2) == 0 {
			run.Scenario = rendertest.Everything(func() sim.Vec { return sim.Vec{} }).Scenario
		}
		look := Look{
			Theme: Dark(), Layers: Layers(random.Uint32() | random.Uint32()),
			View:   []View{FullView, FullView, MapView, EnergyView, TimelineView, AltitudeView}[random.IntN(6)],
			Camera: Camera{Center: anywhere(), Zoom: number() / 1000},
		}
		size := [][2]int{{1280, 720}, {640, 720}, {1, 1}, {16, 2000}}[random.IntN(4)]
		stage := NewStage(run.Header(), look, size[0], size[1])
		moment := Moment{Frames: run.Frames, Next: other.Frames[0], Blend: random.NormFloat64()}
		onMap := stage.Preview(moment.Now().Front[0])
		for entity := range (&canvas{Stage: stage, moment: moment, frame: moment.Now()}).entities() {
			onMap = append(onMap, stage.Inspect(moment, entity)...)
		}
		onMap = append(onMap, stage.Inspect(moment, stage.Pick(moment, stage.Map().center()))...)
		for box, s := range map[*Box]Scene{&stage.chart: onMap, &stage.whole: append(stage.Backdrop(), stage.Build(moment)...)} {
			for _, primitive := range s {
				if !box.inset(-1).contains(boundsOf(primitive)) {
					t.Fatalf("%+v leaves %v", primitive, *box)
				}
			}
		}
	})
}

func TestShapesAreCutAtThePanelsEdge(t *testing.T) {
	c, box := &canvas{Stage: &Stage{}}, Box{0, 0, 10, 10}
	c.within(box, func(Box) {
		c.add(Polyline{Points: []Point{{-10, 5}, {30, 5}}})
		c.add(Circle{Center: Point{5, 5}, Radius: 100})
		c.add(Circle{Center: Point{5, 5}, Radius: 100, Width: 1})
	})
	if len(c.scene) != 2 || boundsOf(c.scene[0]) != (Box{0, 5, 10, 5}) || !boundsOf(c.scene[1]).contains(box.inset(1e-9)) {
		t.Errorf("got %v, want a line across the box and a fill of it", c.scene)
	}
}
