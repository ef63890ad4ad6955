package bench

import (
	"bytes"
	"encoding/csv"
	"path/filepath"
	"slices"
	"strconv"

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
	index := filepath.Join(c.Data, set, "best.csv")
	data, err := input.ReadFile(index)
	if err != nil {
		return nil, err
	}
	rows, err := csv.NewReader(bytes.NewReader(bytes.TrimPrefix(data, []byte("\ufeff")))).ReadAll()
	if err != nil {
		return nil, input.Errorf("%s: %v", index, err)
	}
	if len(rows) < 2 || !slices.Contains(rows[0], "file") {
		return nil, input.Errorf("%s: needs a column named file and at least one row", index)
	}
	var samples []sample[I]
	for line, row := range rows[1:pick(c, len(rows), 2)] {
		s := sample[I]{name: row[slices.Index(rows[0], "file")], known: true}
		for column, into := range map[string]*float64{"best": &s.best, "threshold": &s.threshold, "alns_300s": &s.alns, "lower_bound": &s.lowerBound} {
			if i := slices.Index(rows[0], column); i >= 0 {
				if *into, err = strconv.ParseFloat(row[i], 64); err != nil {
					return nil, input.Errorf("%s:%d: %s: %q is not a number", index, line+2, column, row[i])
				}
			}
		}
		path := filepath.Join(c.Data, set, s.name)
		if data, err = input.ReadFile(path); err != nil {
			return nil, err
		}
		if s.instance, err = read(path, data); err != nil {
			return nil, err
		}
		samples = append(samples, s)
	}
	return samples, nil
}
