package bench

import (
	"context"
	"fmt"
	"math"
	"time"

	"example.com/parry/internal/geom"
	"example.com/parry/internal/milp"
	"example.com/parry/internal/stream"
	"example.com/parry/planner/anytime"
	"example.com/parry/planner/mtspmt"
)

// mtspmtSlack covers reference values that are rounded to four decimals.
const mtspmtSlack = 1e-4

func mtspmtSuites() []Suite {
	return []Suite{
		{"mtspmt-set", "moving targets: the length after 0.1 s and the proof within 3 s", mtspmtQuality},
		{"mtspmt-cbc", "moving targets: time to a proof, beside CBC on the paper's model", mtspmtAgainstCBC},
		{"mtspmt-tsptw", "tours with time windows, at 5 s each", mtspmtTimeWindows},
		{"mtspmt-large", "10 salesmen and 500 targets in 1 s, beside fcfs-param", mtspmtLarge},
	}
}

// mtspmtSet returns the set "mtspmt" or, without data, instances generated on the paper's grid.
func mtspmtSet(c Config) ([]sample[mtspmt.Instance], error) {
	if c.Data != "" {
		return loadSet(c, "mtspmt", mtspmt.Read)
	}
	var samples []sample[mtspmt.Instance]
	for salesmen := 1; salesmen <= 3; salesmen++ {
		for targets := 6; targets <= 24; targets += 6 {
			for _, speed := range []struct{ target, salesman float64 }{{20, 200}, {40, 100}, {60, 60}} {
				in, err := mtspmt.Generate(mtspmt.Recipe{
					Salesmen: salesmen, Targets: targets, TargetSpeed: speed.target, SalesmanSpeed: speed.salesman,
					Seed: uint64(1 + len(samples)),
				})
				if err != nil {
					return nil, err
				}
				name := fmt.Sprintf("w%d-n%02d-v%.0f", salesmen, targets, speed.target)
				if samples = append(samples, sample[mtspmt.Instance]{name: name, instance: in}); c.Quick {
					return samples, nil
				}
			}
		}
	}
	return samples, nil
}

// tsptwSet returns the set "tsptw" or, without data, instances whose windows lie around a random tour.
func tsptwSet(c Config) ([]sample[mtspmt.Instance], error) {
	if c.Data != "" {
		return loadSet(c, "tsptw", mtspmt.Read)
	}
	var samples []sample[mtspmt.Instance]
	for _, targets := range pick(c, []int{20, 40}, []int{8}) {
		for _, width := range pick(c, []int{20, 60, 100}, []int{60}) {
			name := fmt.Sprintf("n%dw%d", targets, width)
			samples = append(samples, sample[mtspmt.Instance]{name: name, instance: randomTimeWindows(targets, width)})
		}
	}
	return samples, nil
}

func randomTimeWindows(targets, width int) *mtspmt.Instance {
	random := stream.New(1, "bench", "tsptw", targets, width)
	points := make([]geom.Vec, 1+targets)
	for i := range points {
		points[i] = geom.Vec{X: 50 * random.Float64(), Y: 50 * random.Float64()}
	}
	m := &mtspmt.Matrix{Cost: make([][]float64, len(points)), Windows: make([]mtspmt.Window, len(points))}
	for i, from := range points {
		for _, to := range points {
			m.Cost[i] = append(m.Cost[i], math.Ceil(from.Dist(to)))
		}
	}
	at, now := 0, 0.0
	for _, target := range random.Perm(targets) {
		at, now = target+1, now+m.Cost[at][target+1]
		m.Windows[at] = mtspmt.Window{Ready: max(0, now-float64(random.IntN(width))), Due: now + float64(random.IntN(width))}
	}
	m.Windows[0].Due = now + m.Cost[at][0] + float64(width)
	return &mtspmt.Instance{Matrix: m}
}

// mtspmtRun is an answer that passed mtspmt.Check, and the seconds that it took.
type mtspmtRun struct {
	mtspmt.Result
	seconds float64
}

func solveMTSPMT(ctx context.Context, c Config, s sample[mtspmt.Instance], method string, limit time.Duration) (mtspmtRun, error) {
	c.Progress(fmt.Sprintf("%s by %s in %v", s.name, method, limit))
	result, seconds, err := timed(ctx, limit, func(ctx context.Context) (mtspmt.Result, error) {
		return mtspmt.Solve(ctx, s.instance, mtspmt.Options{Method: method, Seed: 1})
	})
	if err == nil && result.Status.Solved() {
		var checked float64
		if checked, err = mtspmt.Check(s.instance, result.Solution); err == nil && math.Abs(checked-result.Objective) > 1e-9*max(1, checked) {
			err = fmt.Errorf("the objective is %v, not %v", checked, result.Objective)
		}
	}
	if err != nil {
		return mtspmtRun{}, fmt.Errorf("%s by %s: %w", s.name, method, err)
	}
	return mtspmtRun{result, seconds}, nil
}

func (r mtspmtRun) length() string { return lengthCell(r.Objective, r.Status.Solved()) }

func (r mtspmtRun) reaches(length float64) bool {
	return r.Status.Solved() && r.Objective <= length+mtspmtSlack
}

func mtspmtQuality(ctx context.Context, c Config) (Table, error) {
	samples, err := mtspmtSet(c)
	if err != nil {
		return Table{}, err
	}
	short, long := 100*time.Millisecond, pick(c, 3*time.Second, 300*time.Millisecond)
	t := Table{Columns: []string{"instance", "reference", fmt.Sprint("at ", short), fmt.Sprint("at ", long), "status", "seconds"}}
	atReference, atLong, proven, slowest := 0, 0, 0, 0.0
	for _, s := range samples {
		first, err := solveMTSPMT(ctx, c, s, "auto", short)
		if err != nil {
			return Table{}, err
		}
		final, err := solveMTSPMT(ctx, c, s, "auto", long)
		if err != nil {
			return Table{}, err
		}
		t.add("%s|%s|%s|%s|%s|%.3f", s.name, lengthCell(s.best, s.known), first.length(), final.length(), final.Status, final.seconds)
		if s.known && first.reaches(s.best) {
			atReference++
		}
		if first.reaches(final.Objective) {
			atLong++
		}
		if final.Status == anytime.Optimal {
			proven, slowest = proven+1, max(slowest, final.seconds)
		}
	}
	if samples[0].known {
		t.findf("%d of %d at or below the reference at %v", atReference, len(samples), short)
	}
	t.findf("%d of %d as short at %v as at %v", atLong, len(samples), short, long)
	t.findf("%d of %d proven optimal within %v; the slowest proof took %.3f s", proven, len(samples), long, slowest)
	return t, nil
}

// mtspmtAgainstCBC does not charge CBC for the search for its start, which it times apart.
func mtspmtAgainstCBC(ctx context.Context, c Config) (Table, error) {
	t := Table{Columns: []string{"instance", "auto", "status", "seconds", "ilp", "ilp status", "ilp seconds", "of them for the start", "ratio"}}
	if !milp.Available() {
		return withoutCBC(), nil
	}
	samples, err := mtspmtSet(c)
	if err != nil {
		return Table{}, err
	}
	limit := pick(c, 30*time.Second, 300*time.Millisecond)
	logSum, provenByAuto, provenByCBC := 0.0, 0, 0
	for _, s := range samples {
		auto, err := solveMTSPMT(ctx, c, s, "auto", limit)
		if err != nil {
			return Table{}, err
		}
		start, err := solveMTSPMT(ctx, c, s, "fcfs-param", limit/10)
		if err != nil {
			return Table{}, err
		}
		cbc, err := solveMTSPMT(ctx, c, s, "ilp", limit)
		if err != nil {
			return Table{}, err
		}
		for _, pair := range [][2]mtspmtRun{{auto, cbc}, {cbc, auto}} {
			if proof, other := pair[0], pair[1]; proof.Status == anytime.Optimal && other.reaches(proof.Objective-2*mtspmtSlack) {
				return Table{}, fmt.Errorf("%s: %s calls %v optimal, but %s finds %v", s.name, proof.Method, proof.Objective, other.Method, other.Objective)
			}
		}
		if auto.Status == anytime.Optimal {
			provenByAuto++
		}
		if cbc.Status == anytime.Optimal {
			provenByCBC++
		}
		const clockNoise = 1e-3
		ratio := max(cbc.seconds-start.seconds, clockNoise) / max(auto.seconds, clockNoise)
		logSum += math.Log(ratio)
		t.add("%s|%s|%s|%.3f|%s|%s|%.3f|%.3f|%.1f", s.name, auto.length(), auto.Status, auto.seconds,
			cbc.length(), cbc.Status, cbc.seconds, start.seconds, ratio)
	}
	t.findf("within %v, auto proves %d of %d and CBC %d", limit, provenByAuto, len(samples), provenByCBC)
	t.findf("auto is %.1f times as fast to a proof (geometric mean; without CBC's start; a run with no proof counts for the time it ran)",
		math.Exp(logSum/float64(len(samples))))
	return t, nil
}

func mtspmtTimeWindows(ctx context.Context, c Config) (Table, error) {
	samples, err := tsptwSet(c)
	if err != nil {
		return Table{}, err
	}
	limit := pick(c, 5*time.Second, 300*time.Millisecond)
	t := Table{Columns: []string{"instance", "reference", "length", "status", "seconds"}}
	atReference, proven := 0, 0
	for _, s := range samples {
		run, err := solveMTSPMT(ctx, c, s, "auto", limit)
		if err != nil {
			return Table{}, err
		}
		t.add("%s|%s|%s|%s|%.3f", s.name, lengthCell(s.best, s.known), run.length(), run.Status, run.seconds)
		if s.known && run.reaches(s.best) {
			atReference++
		}
		if run.Status == anytime.Optimal {
			proven++
		}
	}
	if samples[0].known {
		t.findf("%d of %d at or below the reference within %v", atReference, len(samples), limit)
	}
	t.findf("%d of %d proven optimal within %v", proven, len(samples), limit)
	return t, nil
}

func mtspmtLarge(ctx context.Context, c Config) (Table, error) {
	t := Table{Columns: []string{"instance", "method", "length", "status", "seconds", "peak MB"}}
	for seed := range pick[uint64](c, 3, 1) {
		recipe := mtspmt.Recipe{Salesmen: pick(c, 10, 3), Targets: pick(c, 500, 40), TargetSpeed: 20, SalesmanSpeed: 200, Seed: seed + 1}
		in, err := mtspmt.Generate(recipe)
		if err != nil {
			return Table{}, err
		}
		s := sample[mtspmt.Instance]{name: fmt.Sprintf("w%d-n%d-seed%d", recipe.Salesmen, recipe.Targets, recipe.Seed), instance: in}
		var runs [2]mtspmtRun
		for i, method := range []string{"auto", "fcfs-param"} {
			peak := watchMemory()
			runs[i], err = solveMTSPMT(ctx, c, s, method, pick(c, time.Second, 100*time.Millisecond))
			megabytes := peak()
			if err != nil {
				return Table{}, err
			}
			t.add("%s|%s|%s|%s|%.2f|%.0f", s.name, method, runs[i].length(), runs[i].Status, runs[i].seconds, megabytes)
		}
		if auto, baseline := runs[0], runs[1]; auto.Status.Solved() && baseline.Status.Solved() {
			t.findf("%s: auto is %.1f%% shorter than fcfs-param", s.name, 100*(1-auto.Objective/baseline.Objective))
		} else {
			t.findf("%s: no lengths to compare: auto is %s and fcfs-param is %s", s.name, auto.Status, baseline.Status)
		}
	}
	return t, nil
}
