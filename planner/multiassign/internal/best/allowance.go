package best

import (
	"context"
	"time"

	"example.com/parry/internal/budget"
)

// workTime is the nominal duration of a unit of work.
const workTime = 10 * time.Nanosecond

// allowance is a budget that can also say how much is left, to plan a phase or pace a schedule.
type allowance struct {
	*budget.Budget
	// work is the limit, or 0 where only the deadline is.
	work     int64
	deadline time.Time
}

func newAllowance(ctx context.Context, work, fallback int64) *allowance {
	a := &allowance{Budget: budget.New(ctx, work, fallback), work: work}
	if a.Timed() {
		a.deadline, _ = ctx.Deadline()
		a.work = 0
	} else if work == 0 {
		a.work = fallback
	}
	return a
}

// left returns the work that remains; under a deadline, an estimate.
func (a *allowance) left() int64 {
	if a.deadline.IsZero() {
		return max(0, a.work-a.Used())
	}
	left := max(0, int64(time.Until(a.deadline)/workTime))
	if a.work > 0 {
		return max(0, min(left, a.work-a.Used()))
	}
	return left
}

// under returns an independent allowance of all that is left, which ends with a derived context.
func (a *allowance) under(ctx context.Context) *allowance {
	if a.Timed() {
		return newAllowance(ctx, 0, 0)
	}
	return newAllowance(ctx, max(1, a.left()), 0)
}

// part returns a share of what is left, and at most the given work where that is positive.
func (a *allowance) part(share float64, most int64) *allowance {
	part := &allowance{Budget: a.Part(share, most), work: most}
	if !a.deadline.IsZero() {
		part.deadline = time.Now().Add(time.Duration(share * float64(time.Until(a.deadline))))
	}
	if a.work > 0 {
		if own := max(1, int64(share*float64(a.work-a.Used()))); most <= 0 || own < most {
			part.work = own
		}
	}
	return part
}
