package asp

import (
	"context"
	"math"
	"slices"

	"example.com/parry/internal/budget"
	"example.com/parry/internal/stream"
)

const (
	// constructionShare is the most of the budget that goes into the first plan of a heuristic.
	constructionShare = 0.25
	// randomOrders is the number of orders that the third construction draws.
	randomOrders = 100_000
)

// construction gives the first plan of a Pareto local search (Maraş, 2013, section 4.2.1).
type construction func(ctx context.Context, net *network, work *budget.Budget, seed uint64) ([]pattern, error)

// improved returns the method that runs the Pareto local search from the construction's plan.
func (construct construction) improved(ctx context.Context, net *network, work *budget.Budget, opt Options) (outcome, error) {
	first, err := construct(ctx, net, work.Part(constructionShare, 0), opt.Seed)
	if err != nil {
		return outcome{}, err
	}
	return outcome{plans: newParetoSearch(net, work).run(first)}, nil
}

// midpointTour takes the areas along a shortest tour of their midpoints, each with its most thorough
// pattern. The default method finds the tour, where the thesis calls Concorde.
func midpointTour(ctx context.Context, net *network, work *budget.Budget, seed uint64) ([]pattern, error) {
	points := Instance{Base: net.in.Base, Start: net.in.Start, SweepWidth: net.in.SweepWidth}
	for _, p := range net.midpoints() {
		points.Areas = append(points.Areas, Area{X: p.x, Y: p.y})
	}
	path, err := minisumTour(ctx, newNetwork(&points), work, seed)
	for i, p := range path {
		path[i] = net.mostThorough(p.area)
	}
	return path, err
}

// minisumTour is the shortest acceptable plan. The default method finds it, where the thesis calls CPLEX.
func minisumTour(ctx context.Context, net *network, work *budget.Budget, seed uint64) ([]pattern, error) {
	found, err := auto(ctx, net, work, Options{Shortest: true, Seed: seed})
	if err != nil {
		return nil, err
	}
	var path []pattern
	for _, v := range nondominated(found.plans)[0].Visits {
		path = append(path, net.patternOf(v.Area, slices.Index(axes[:], v.Along), slices.Index(corners[:], v.Corner), v.Strips))
	}
	return path, nil
}

// bestRandomTour takes the areas in the random order that is shortest by their midpoints, each with
// its most thorough pattern.
func bestRandomTour(_ context.Context, net *network, work *budget.Budget, seed uint64) ([]pattern, error) {
	random, midpoints := stream.New(seed, "orders", "asp"), net.midpoints()
	order := random.Perm(len(midpoints))
	best, least := slices.Clone(order), math.Inf(1)
	for drawn := 0; drawn < randomOrders && work.Spend(len(order)); drawn++ {
		here, length := net.start, 0.0
		for _, area := range order {
			here, length = midpoints[area], length+here.dist(midpoints[area])
		}
		if length += here.dist(net.base); length < least {
			best, least = append(best[:0], order...), length
		}
		random.Shuffle(len(order), func(i, j int) { order[i], order[j] = order[j], order[i] })
	}
	path := make([]pattern, len(best))
	for i, area := range best {
		path[i] = net.mostThorough(area)
	}
	return path, nil
}

func (net *network) midpoints() []point {
	points := make([]point, len(net.in.Areas))
	for i, a := range net.in.Areas {
		points[i] = net.place(i, a.Width/2, a.Height/2)
	}
	return points
}

// mostThorough returns an area's first pattern of the highest probability.
func (net *network) mostThorough(area int) pattern {
	var best pattern
	for axis := range axes {
		p := net.patternOf(area, axis, 0, net.in.Areas[area].crossing(axis, net.in.SweepWidth).most())
		if axis == 0 || p.probability > best.probability {
			best = p
		}
	}
	return best
}
