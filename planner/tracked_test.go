package planner_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

const raid = camp + `duration: 60s
salvos: [{from: [3000, 0], aim: [0, 0], count: 5}, {from: [0, 3000], aim: [0, 0], count: 5}]
hostile_uavs: [{route: [[-3000, 0], [-2000, 900], [0, 0]], count: 2, gap: 5s}]
`

func watch(t *testing.T, s *scenarios.Scenario, spec string, see func(*sim.Frame)) sim.Summary {
	t.Helper()
	run, err := sim.NewRun(s, strategy(t, spec), spec, 1)
	if err != nil {
		t.Fatal(err)
	}
	summary, err := run.Finish(t.Context(), func(f *sim.Frame) error { see(f); return nil })
	if err != nil {
		t.Fatal(err)
	}
	return summary
}

// pairs calls see for each threat of a frame that has a track.
func pairs(f *sim.Frame, see func(sim.Threat, sim.Track)) {
	for _, threat := range f.Threats {
		if i := slices.IndexFunc(f.Tracks, func(t sim.Track) bool { return t.ID == threat.Track }); threat.Tracked && i >= 0 {
			see(threat, f.Tracks[i])
		}
	}
}

func TestWithoutNoiseTracksAreExact(t *testing.T) {
	for _, radars := range []int{1, 9} {
		s := parse(t, raid+"radars: ["+strings.Repeat("{at: [0, 0], noise: 0, detection: 1, false_plots: 0},", radars)+"]")
		tracks := map[int]bool{}
		got := watch(t, s, "rolling", func(f *sim.Frame) {
			pairs(f, func(threat sim.Threat, track sim.Track) {
				tracks[track.ID] = true
				impact, _ := track.Impact()
				if track.Kind != threat.Kind || track.Kind == sim.Shell && (impact.Dist(threat.Impact) > 0.01 || track.Dangerous != threat.Dangerous) {
					t.Fatalf("tick %d: %+v is tracked as %+v", f.Tick, threat, track)
				}
			})
		}).Tracking
		if len(tracks) != 12 || got.Accuracy != 1 || got.Swaps > 0 || got.PositionError > 0.01 {
			t.Errorf("%d radars: %d tracks for 12 threats, with %+v", radars, len(tracks), got)
		}
	}
}

func TestAStrategySeesOnlyPlots(t *testing.T) {
	plots := 0
	play(t, parse(t, raid+"radars: [{at: [0, 0]}]"), spy{newDice(1), func(obs *sim.Observation, _ sim.Orders) {
		if plots += len(obs.Plots); len(obs.Tracks) > 0 {
			t.Fatalf("tick %d: the world gave away %v", obs.Tick, obs.Tracks)
		}
	}}, 1)
	if plots == 0 {
		t.Error("there were no plots")
	}
}

func TestImpactEllipsesHoldTheTruthAsOftenAsStated(t *testing.T) {
	s := parse(t, camp+`duration: 20s
salvos: [{from: [3000, 0], aim: [0, 0]}]
radars: [{at: [0, 0], noise: 20}, {at: [900, 0], noise: 30}]`)
	inside, all := 0.0, 0.0
	for seed := range uint64(300) {
		pairs(lastFrame(t, s, strategy(t, "rolling"), seed), func(threat sim.Threat, track sim.Track) {
			impact, _ := track.Impact()
			miss, heading := threat.Impact.Sub(impact), track.Velocity.Flat().Unit()
			along, across := miss.Dot(heading)/track.Spread.Along, miss.Dot(sim.Vec{X: -heading.Y, Y: heading.X})/track.Spread.Across
			if all++; along*along+across*across <= -2*math.Log(1-0.9) {
				inside++
			}
		})
	}
	if all < 290 || math.Abs(inside/all-0.9) > 0.06 {
		t.Errorf("%g of %g impacts lie in their 90%% ellipse", inside, all)
	}
}

func TestFalsePlotsAloneStartNoTrack(t *testing.T) {
	s := parse(t, "duration: 60s\nradars: [{at: [0, 0], false_plots: 10}, {at: [0, 0], false_plots: 10}]")
	watch(t, s, "rolling", func(f *sim.Frame) {
		if len(f.Tracks) > 0 {
			t.Fatalf("tick %d: got %v", f.Tick, f.Tracks)
		}
	})
}

func TestHeavyNoiseWastesEnergy(t *testing.T) {
	wasted := func(noise string) (ticks int) {
		s := parse(t, raid+"lasers: [{at: [500, 500], capture: 10}]\nradars: [{at: [0, 0], noise: "+noise+"}]")
		watch(t, s, "rolling:work=2e4", func(f *sim.Frame) {
			if beam := f.Lasers[0].Beam; beam != nil && beam.Damage == 0 {
				ticks++
			}
		})
		return ticks
	}
	if clean, noisy := wasted("0"), wasted("40"); clean > 0 || noisy == 0 {
		t.Errorf("%d ticks of firing meet nothing without noise, and %d with it", clean, noisy)
	}
}

func TestTheAssignmentErrsLessThanNearestNeighbors(t *testing.T) {
	s := load(t, "crossing")
	s.Duration, s.Lasers = 50, nil
	wrong := func(spec string) (n int) {
		for seed := range uint64(3) {
			n += play(t, s, strategy(t, spec), seed).Tracking.Wrong
		}
		return n
	}
	if best, greedy := wrong("rolling"), wrong("rolling:association=nearest"); best >= greedy {
		t.Errorf("%d wrong associations against %d", best, greedy)
	}
}
