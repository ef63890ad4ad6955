package mtspmt

import (
	"math"
	"math/rand/v2"
	"slices"

	"example.com/parry/internal/budget"
)

const (
	// The first and last temperature of a walk, as shares of the mean cost of a visit.
	firstWalkHeat, lastWalkHeat = 1.2, 0.2
	// firstPull is the first cost, as such a share, of a step that the guide favors e times less. It fades to nothing.
	firstPull = 0.5

	quenchShare = 0.1 // of a walk, in which the temperature falls from the last heat to nothing
	walkStages  = 200 // temperatures

	// leastFavor keeps every step within reach, whatever the guide says.
	leastFavor = 0.04
	// mostProposals is how much more often a step that the guide favors fully is tried than one that it shuns.
	mostProposals = 50
)

// guide holds by target, for each point of its path, the share of the visits that a relaxation makes there.
type guide [][]float64

// walker is simulated annealing with small moves: a visit goes to another step or salesman, or two
// salesmen exchange what they do in a span of steps. Unlike ruin and recreate it never seeks the
// best times for an order, so that a move takes about a thousandth as long. Where many salesmen
// compete for the same targets, that finds much better outlines.
type walker struct {
	*model
	random *rand.Rand
	// stopAt holds by class and target the stop for each point of the path, or nil.
	stopAt [][][]*stop
	// By target, the points to try, the favored ones several times, and how far the guide shuns each point.
	proposals [][]int32
	shunned   [][]float64

	tracks  []track // by salesman
	serving []int   // by target, its salesman or nobody
	visit   []*stop // by target, unless nobody serves it
	pull    float64
	spare   [2][]*stop // for the tours that a move would give
	begun   []int
	effort  int
}

const nobody = -1

// newWalker takes a guide, or nil.
func newWalker(m *model, g guide, random *rand.Rand) *walker {
	w := &walker{
		model: m, random: random, stopAt: make([][][]*stop, len(m.classes)),
		proposals: make([][]int32, len(m.targets)), shunned: make([][]float64, len(m.targets)),
	}
	for target, t := range m.targets {
		served := make([]bool, len(t.Points))
		for i, c := range m.classes {
			stops := make([]*stop, len(t.Points))
			for j := range c.windows[target].stops {
				s := &c.windows[target].stops[j]
				stops[s.first-t.Start], served[s.first-t.Start] = s, true
			}
			w.stopAt[i] = append(w.stopAt[i], stops)
		}
		w.shunned[target] = make([]float64, len(t.Points))
		for point := range t.Points {
			copies := 1
			if g != nil {
				favor := min(g[target][point], 1)
				w.shunned[target][point] = -math.Log(favor + leastFavor)
				copies += int(mostProposals * math.Sqrt(favor))
			}
			if served[point] {
				w.proposals[target] = append(w.proposals[target], slices.Repeat([]int32{int32(point)}, copies)...)
			}
		}
	}
	return w
}

// walk cools from a plan, within a budget and with at most so much work, and returns where it ends.
// That may be worse than the start. The scale is the mean cost of a visit in a good plan.
func (w *walker) walk(from plan, scale float64, b *budget.Budget, most int64) plan {
	w.place(from)
	for stage := range walkStages {
		progress := float64(stage) / walkStages / (1 - quenchShare)
		heat := firstWalkHeat * math.Pow(lastWalkHeat/firstWalkHeat, progress)
		if progress > 1 {
			heat = lastWalkHeat * float64(walkStages-1-stage) / (quenchShare * walkStages)
		}
		w.pull = scale * firstPull * max(0, 1-progress)
		for part := b.Part(1/float64(walkStages-stage), 1+most/walkStages); part.Spend(w.effort / effortPerWork); {
			w.effort %= effortPerWork
			w.move(scale * heat * w.random.ExpFloat64())
		}
	}
	reached := make(plan, len(w.tracks))
	for salesman := range w.tracks {
		reached[salesman] = slices.Clone(w.tracks[salesman].visits())
	}
	return reached
}

// place starts from a plan.
func (w *walker) place(p plan) {
	w.serving, w.visit = slices.Repeat([]int{nobody}, len(w.targets)), make([]*stop, len(w.targets))
	first, last := math.MaxInt, math.MinInt
	for _, t := range w.targets {
		first, last = min(first, t.Start), max(last, t.Start+len(t.Points))
	}
	w.tracks = w.tracks[:0]
	for salesman, tour := range p {
		w.tracks = append(w.tracks, newTrack(w.class(salesman), first, last, len(w.targets)/len(p)))
		w.adopt(salesman, slices.Concat(w.tracks[salesman].stops[:1], tour, []*stop{nil}))
	}
}

// adopt gives a salesman other stops, from his home to nil, and returns his old ones for reuse.
func (w *walker) adopt(salesman int, stops []*stop) []*stop {
	t := &w.tracks[salesman]
	old := t.stops
	t.set(stops)
	for _, s := range t.visits() {
		w.serving[s.target], w.visit[s.target] = salesman, s
	}
	w.effort += 2*len(stops) + len(t.index)/2
	return old
}

// affordsAll reports whether a salesman's energy limit and battery allow some stops, from his home to nil.
func (w *walker) affordsAll(salesman int, stops []*stop) bool {
	c := w.class(salesman)
	now := state{at: &c.home, charge: c.battery.Charge, begun: append(w.begun[:0], c.energy.Recent...)}
	w.effort += 3 * len(stops)
	for _, next := range stops[1 : len(stops)-1] {
		if !c.affords(&now, next) {
			return false
		}
		c.advance(&now, next)
	}
	w.begun = now.begun
	return true
}
