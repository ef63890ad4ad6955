// Package budget tells a solver when to stop: after a counted amount of work, which repeats
// exactly, or when its context ends.
package budget

import (
	"context"
	"math"
	"time"
)

// pollEvery is the work between two looks at the context and the clock.
const pollEvery = 4096

// Budget counts work. One unit is about one evaluation in an inner loop, roughly ten nanoseconds.
// A Budget belongs to one goroutine.
type Budget struct {
	ctx      context.Context
	parent   *Budget
	deadline time.Time
	limit    int64
	used     int64
	nextPoll int64
	done     bool
}

// New returns a budget of the given work. With work 0 it lasts until the context's deadline, or for
// the fallback work where the context has none, so that every solve ends.
func New(ctx context.Context, work, fallback int64) *Budget {
	deadline, timed := ctx.Deadline()
	switch {
	case work > 0:
	case timed:
		work = math.MaxInt64
	default:
		work = fallback
	}
	return &Budget{ctx: ctx, deadline: deadline, limit: work}
}

// Spend counts work and reports whether the solver may go on.
func (b *Budget) Spend(work int) bool {
	b.used += int64(work)
	if b.parent != nil && !b.parent.Spend(work) {
		b.done = true
	}
	if b.used >= b.nextPoll {
		b.poll()
	}
	return !b.done
}

func (b *Budget) poll() {
	b.nextPoll = min(b.used+pollEvery, b.limit)
	late := !b.deadline.IsZero() && !time.Now().Before(b.deadline)
	b.done = b.done || late || b.used >= b.limit || b.ctx.Err() != nil
}

// Done reports whether the budget has run out.
func (b *Budget) Done() bool {
	b.poll()
	return !b.Spend(0)
}

// Used returns the work counted so far.
func (b *Budget) Used() int64 { return b.used }

// Timed reports whether only the clock limits the budget, so that results need not repeat exactly.
func (b *Budget) Timed() bool { return b.limit == math.MaxInt64 }

// Part returns a budget for one phase: a share of what is left, and at most the given work where
// that is positive. What the part spends is spent from b too.
func (b *Budget) Part(share float64, most int64) *Budget {
	part := b.Fork(share)
	part.parent = b
	if most > 0 {
		part.limit = min(part.limit, most)
	}
	return part
}

// Fork returns an independent budget with a share of what is left, for another goroutine.
func (b *Budget) Fork(share float64) *Budget {
	fork := &Budget{ctx: b.ctx, deadline: b.deadline, limit: b.limit, done: b.done}
	if b.Timed() {
		fork.deadline = time.Now().Add(time.Duration(share * float64(time.Until(b.deadline))))
	} else {
		fork.limit = int64(share * float64(b.limit-b.used))
	}
	return fork
}
