package multiassign

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"example.com/parry/internal/input"
	"example.com/parry/planner/multiassign/internal/model"
)

// Read returns the valid instance in a file, or input faults that name the file, line and cause.
//
// A table has an optional first line "s n" and then n^s weights, last index fastest; without that
// line s is 3. JSON or YAML has "sizes" and either "weights" or "pairs" and "combine":
//
//	{"problem": "map", "sizes": [2, 3], "pairs": [{"first": 0, "second": 1, "weights": [4, 1, 3, 2, 0, 5]}]}
func Read(name string, data []byte) (*Instance, error) {
	if !input.Structured(data) {
		return readTable(name, data)
	}
	type file struct {
		Problem string    `json:"problem" check:"is=map"`
		Sizes   []int     `json:"sizes" check:"required"`
		Weights []float64 `json:"weights"`
		Pairs   []Pair    `json:"pairs"`
		Combine string    `json:"combine"`
	}
	var in *Instance
	err := input.Decode(name, data, new(file), func(f *file) error {
		in = &Instance{Sizes: f.Sizes, Pairs: f.Pairs, Combine: Combine(strings.ToLower(f.Combine))}
		switch {
		case f.Weights != nil:
			in.Dense = denseOf(f.Weights)
		case f.Pairs == nil:
			return append(sizeFaults(f.Sizes), input.Fault{Field: "weights", Cause: "give either weights or pairs"})
		}
		return in.Validate()
	})
	if err != nil {
		return nil, err
	}
	return in, nil
}

func readTable(name string, data []byte) (*Instance, error) {
	numbers, err := input.NewNumbers(name, data)
	if err != nil {
		return nil, err
	}
	var sizes []int
	if numbers.Row() == 2 {
		sizes, err = readHeader(numbers)
	} else {
		sizes, err = cubeSizes(numbers)
	}
	if err != nil {
		return nil, err
	}
	var faults input.Faults
	room := true
	dense := NewDense(numbers.Len(), func(int) float64 {
		if !room {
			return 0
		}
		weight, err := numbers.Float("weights")
		if !model.Valid(weight) {
			err = numbers.Faultf("weights", invalidWeight, weight)
		}
		if err != nil {
			room = faults.Collect(err)
			return 0
		}
		return weight
	})
	if len(faults) > 0 {
		return nil, faults
	}
	return &Instance{Sizes: sizes, Dense: dense}, nil
}

// readHeader reads the line "s n" and compares it with the number of weights.
func readHeader(numbers *input.Numbers) ([]int, error) {
	const field = `first line "s n"`
	dimensions, err := numbers.Int(field)
	if err != nil {
		return nil, err
	}
	size, err := numbers.Int(field)
	switch {
	case err != nil:
		return nil, err
	case dimensions < minDimensions || dimensions > model.MaxDimensions:
		return nil, numbers.Faultf(field, "there must be %d to %d dimensions, not %d", minDimensions, model.MaxDimensions, dimensions)
	case size < 1 || size > maxSize:
		return nil, numbers.Faultf(field, "the size must be from 1 to %d, not %d", maxSize, size)
	}
	sizes := slices.Repeat([]int{size}, dimensions)
	want, have := vectorCount(sizes), numbers.Len()
	switch {
	case float64(have) < want:
		err = numbers.Faultf(field, "calls for %d^%d = %.0f weights, but the file ends after %d; is it cut short?", size, dimensions, want, have)
	case float64(have) > want:
		err = numbers.Faultf(field, "calls for %d^%d = %.0f weights, but the file has %d", size, dimensions, want, have)
	default:
		return sizes, nil
	}
	return nil, cmp.Or(firstNonNumber(numbers), err)
}

// cubeSizes finds the sizes of a table without a first line.
func cubeSizes(numbers *input.Numbers) ([]int, error) {
	count := numbers.Len()
	size := int(math.Round(math.Cbrt(float64(count))))
	if size*size*size == count {
		return []int{size, size, size}, nil
	}
	if err := firstNonNumber(numbers); err != nil {
		return nil, err
	}
	return nil, numbers.Faultf("weights", `%d numbers are no cube (the nearest is %d^3 = %d); the file is cut short, `+
		`has numbers too many, or needs a first line "s n" with its dimensions and size`, count, size, size*size*size)
}

// firstNonNumber reads the rest of a table. A word that is no number explains a wrong count best.
func firstNonNumber(numbers *input.Numbers) error {
	for numbers.Len() > 0 {
		if _, err := numbers.Float("weights"); err != nil {
			return err
		}
	}
	return nil
}
