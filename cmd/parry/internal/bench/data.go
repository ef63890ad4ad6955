package bench

import (
	"path/filepath"

	"example.com/parry/internal/input"
)

// sample is an instance with its reference values. A value that the set does not give is 0.
type sample[I any] struct {
	name     string
	instance *I
	// known is false for a generated instance, which has no reference values.
	known                             bool
	best, threshold, alns, lowerBound float64
}

// loadSet reads the instances that DATA/set/best.csv lists. Its columns are file and any of best,
// threshold, alns_300s and lower_bound. A smoke test gets the first instance alone.
func loadSet[I any](c Config, set string, read func(name string, data []byte) (*I, error)) ([]sample[I], error) {
	rows, err := input.ReadRecords(filepath.Join(c.Data, set, "best.csv"), "file")
	if err != nil {
		return nil, err
	}
	var samples []sample[I]
	for _, row := range rows[:pick(c, len(rows), 1)] {
		s := sample[I]{name: row.Text("file"), known: true}
		var faults input.Faults
		s.best, s.threshold = row.Float("best", &faults), row.Float("threshold", &faults)
		s.alns, s.lowerBound = row.Float("alns_300s", &faults), row.Float("lower_bound", &faults)
		if len(faults) > 0 {
			return nil, faults
		}
		path := filepath.Join(c.Data, set, s.name)
		data, err := input.ReadFile(path)
		if err != nil {
			return nil, err
		}
		if s.instance, err = read(path, data); err != nil {
			return nil, err
		}
		samples = append(samples, s)
	}
	return samples, nil
}
