package planner

import (
	"context"

	"example.com/parry/planner/mtspmt"
	"example.com/parry/sim"
)

// tunerMemory is how many of the latest threats fcfs-param learns from.
const tunerMemory = 40

// tuner finds the weights of fcfs-param. The paper tunes them on the whole instance, which an online
// strategy does not have; so each new threat has them tuned on a replay of the threats seen so far.
type tuner struct {
	weights *mtspmt.Weights
	history []sighting
	// seen marks the current tracks that have entered the history.
	seen map[int]bool
}

// sighting is a track with the observation in which it first appeared.
type sighting struct {
	track sim.Track
	obs   *sim.Observation
}

func (t *tuner) learn(ctx context.Context, obs *sim.Observation, l *tourLayer) error {
	before := len(t.history)
	seen := map[int]bool{}
	for _, track := range obs.Tracks {
		wanted := track.Kind == l.crew.kind() && track.Dangerous
		if wanted && !t.seen[track.ID] {
			t.history = append(t.history, sighting{track, obs})
		}
		seen[track.ID] = wanted || t.seen[track.ID]
	}
	t.seen = seen
	if len(t.history) == before {
		return nil
	}
	t.history = t.history[max(0, len(t.history)-tunerMemory):]
	replay := *t.history[0].obs
	replay.Tracks = nil
	for _, s := range t.history {
		replay.Tracks = append(replay.Tracks, foreseen(&replay, s.track, s.obs.Tick, s.obs.Tick+1))
	}
	problem := l.crew.problem(&replay, &l.settings, make(schedules, len(l.schedules)), tactics{cautious: true})
	if problem.empty() {
		return nil
	}
	result, err := mtspmt.Solve(ctx, &problem.Instance, mtspmt.Options{Method: l.tourMethod, Seed: uint64(obs.Tick), Work: l.budget(1_000_000)})
	t.weights = result.Weights
	return err
}

// foreseen restates a track that is seen at a later tick for an earlier observation. It cannot be
// engaged before the tick start.
func foreseen(obs *sim.Observation, track sim.Track, seen, start int) sim.Track {
	if track.Kind != sim.MovingTarget {
		track = shifted(obs, track, obs.Tick-seen)
	} else if early := start - track.Start; early > 0 && early < len(track.Path) {
		track.Path = track.Path[early:]
	} else {
		return track
	}
	track.Start = start
	return track
}
