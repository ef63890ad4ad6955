package study

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"example.com/parry/internal/atomicfile"
	"example.com/parry/internal/input"
	"example.com/parry/sim"
)

// maxExamples is the number of missing or failed runs that a Tally names.
const maxExamples = 5

// Options steer Run. They have no effect on any row.
type Options struct {
	// Jobs is the number of runs at a time. Zero means one for each core.
	Jobs int
	// Shard, counted from 0, picks one of Shards equal shares of the runs. Zero Shards means one.
	Shard, Shards int
	// Progress, unless nil, is told how many have ended of the runs that were left to do.
	// Its calls do not overlap.
	Progress func(done, total int)
}

// owns deals each block of Shards runs to all shards. The deal starts at a hash of the block, so
// that no shard gets all runs of a slow strategy.
func (o *Options) owns(number int) bool {
	shards := uint64(max(1, o.Shards))
	const golden = 0x9e3779b97f4a7c15
	start := (uint64(number) / shards * golden) >> 32
	return (uint64(number)%shards+start)%shards == uint64(o.Shard)
}

// Tally counts the runs of the seeds that were asked for.
type Tally struct {
	Seeds int `json:"seeds"`
	// Stored and Missing add up to all runs, of all shards.
	Stored  int `json:"stored"`
	Missing int `json:"missing"`
	// Played counts the runs that this call made.
	Played int `json:"played"`
	// Failed counts the stored runs that have an error; after Run, only those of its shard.
	Failed int `json:"failed"`
	// FirstMissing and FirstFailed describe the first few such runs.
	FirstMissing []string `json:"first_missing,omitempty"`
	FirstFailed  []string `json:"first_failed,omitempty"`
}

// Run makes the runs that are missing or failed before, stores each as it ends, and then writes
// runs.csv as Merge does, even when ctx is canceled. A run that fails is a row with its error, not
// an error of Run. Different shards may run on a folder at once; a second process for the same
// shard is refused.
func (s *Study) Run(ctx context.Context, opt Options) (Tally, error) {
	if s.grid == nil {
		return Tally{}, errors.New("only a study from Prepare can run")
	}
	if opt.Jobs < 0 || opt.Shards < 0 || opt.Shard < 0 || opt.Shard >= max(1, opt.Shards) {
		return Tally{}, input.Errorf("cannot run shard %d of %d with %d jobs", opt.Shard, opt.Shards, opt.Jobs)
	}
	claim := newLock(s.path(journalFolder, fmt.Sprintf(".shard-%d-of-%d.lock", opt.Shard, max(1, opt.Shards))))
	if free, err := claim.TryLock(); err != nil {
		return Tally{}, fmt.Errorf("cannot lock %s: %w", s.dir, err)
	} else if !free {
		return Tally{}, input.Errorf("another process is making these runs in %s; wait for it to end", s.dir)
	}
	defer claim.Close()
	if err := s.locked(s.extend); err != nil {
		return Tally{}, err
	}
	played, stopped := s.playAll(ctx, &opt)
	tally, err := s.collect(&opt)
	tally.Played = played
	return tally, cmp.Or(stopped, err)
}

func (s *Study) playAll(ctx context.Context, opt *Options) (played int, err error) {
	x, err := s.readIndex()
	if err != nil {
		return 0, err
	}
	due := func(number int) bool { return opt.owns(number) && (x.at(number).size == 0 || x.at(number).failed) }
	runs, total := s.seeds*s.Plan.cells(), 0
	for number := range runs {
		if due(number) {
			total++
		}
	}
	report := func() {
		if opt.Progress != nil && total > 0 {
			opt.Progress(played, total)
		}
	}
	report()

	log, identity := journal{folder: s.path(journalFolder)}, s.Plan.identity()
	var writing sync.Mutex
	store := func(number int, row Row) error {
		writing.Lock()
		defer writing.Unlock()
		if err := log.append(record{identity, s.grid.plan.Program, number, row}); err != nil {
			return fmt.Errorf("cannot store a run: %w", err)
		}
		played++
		report()
		return nil
	}
	var next atomic.Int64
	workers, ctx := errgroup.WithContext(ctx)
	for range min(total, cmp.Or(opt.Jobs, runtime.GOMAXPROCS(0))) {
		workers.Go(func() error {
			for number := int(next.Add(1) - 1); number < runs; number = int(next.Add(1) - 1) {
				if !due(number) {
					continue
				}
				row := s.grid.row(ctx, number)
				if row.Error != "" && ctx.Err() != nil {
					return ctx.Err()
				}
				if err := cmp.Or(store(number, row), ctx.Err()); err != nil {
					return err
				}
			}
			return nil
		})
	}
	err = workers.Wait()
	return played, cmp.Or(err, log.close())
}

func (r *resolved) row(ctx context.Context, number int) Row {
	at := r.plan.place(number)
	scenario, strategy := r.plan.Scenarios[at.scenario], r.plan.Strategies[at.strategy]
	summary, err := r.play(ctx, at)
	row := Row{Summary: summary, Sweep: slices.Concat(scenario.Sweep, strategy.Sweep), ScenarioFile: scenario.File}
	row.Scenario, row.Strategy, row.Seed = scenario.Name, strategy.Name, uint64(at.seed)
	if err != nil {
		row.Error = cmp.Or(err.Error(), "failed")
	}
	return row
}

func (r *resolved) play(ctx context.Context, at place) (summary sim.Summary, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			summary, err = sim.Summary{}, fmt.Errorf("panic: %v", cause)
		}
	}()
	spec := r.plan.Strategies[at.strategy].Name
	strategy, err := r.create(spec)
	if err != nil {
		return sim.Summary{}, err
	}
	run, err := sim.NewRun(r.scenarios[at.scenario], strategy, spec, uint64(at.seed))
	if err != nil {
		return sim.Summary{}, err
	}
	return run.Finish(ctx, nil)
}

// Merge runs nothing. It writes runs.csv, whole or not at all, with all rows that the folder holds.
func (s *Study) Merge() (Tally, error) { return s.collect(&Options{}) }

// collect reads the journals under the lock, so that the last process to end writes every row.
func (s *Study) collect(opt *Options) (tally Tally, err error) {
	err = s.locked(func() error {
		x, err := s.readIndex()
		if err != nil {
			return err
		}
		tally = s.count(x, opt)
		return atomicfile.Write(s.path(tableFile), func(w io.Writer) error {
			return writeCSV(w, s.Plan.Sweeps, x.rows(&s.Plan))
		})
	})
	return tally, err
}

func (s *Study) count(x *index, opt *Options) Tally {
	t := Tally{Seeds: s.seeds}
	runs := s.seeds * s.Plan.cells()
	note := func(count *int, examples *[]string, number int) {
		if *count++; *count <= maxExamples {
			*examples = append(*examples, s.Plan.describe(number))
		}
	}
	for number := range runs {
		switch where := x.at(number); {
		case where.size == 0:
			note(&t.Missing, &t.FirstMissing, number)
		case where.failed && opt.owns(number):
			note(&t.Failed, &t.FirstFailed, number)
		}
	}
	t.Stored = runs - t.Missing
	return t
}
