package multiassign

import (
	"context"

	"example.com/parry/planner/multiassign/internal/best"
	"example.com/parry/planner/multiassign/internal/model"
)

// solveAuto is the default method.
func solveAuto(ctx context.Context, m *model.Model, opt Options) (outcome, error) {
	answer := best.Solve(ctx, m, best.Options{Seed: opt.Seed, Work: opt.Work, Warm: opt.warmVectors(m)})
	return outcome{vectors: answer.Vectors, bound: &answer.Bound, proven: answer.Proven}, nil
}
