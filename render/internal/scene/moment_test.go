package scene

import (
	"testing"

	"example.com/parry/sim"
)

func TestThreatsMoveTowardsTheirNextPlaceOrTheirEnd(t *testing.T) {
	now := &sim.Frame{Threats: []sim.Threat{{ID: 1}, {ID: 2}}}
	next := &sim.Frame{Threats: []sim.Threat{{ID: 2, At: sim.Vec{X: 8}}}, Events: []sim.Event{{Kind: sim.Destroyed, ID: 1, At: sim.Vec{Y: 4}}}}
	got := Moment{Frames: []*sim.Frame{now}, Next: next, Blend: 0.25}.blended().Threats
	if got[0].At != (sim.Vec{Y: 1}) || got[1].At != (sim.Vec{X: 2}) || now.Threats[1].At != (sim.Vec{}) {
		t.Errorf("got %v, and the frame now holds %v", got, now.Threats)
	}
}
