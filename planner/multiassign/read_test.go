package multiassign

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"
)

func wantCause(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got the error %v, want one with %q", err, want)
	}
}

func TestAllFormsOfDenseWeightsReadAlike(t *testing.T) {
	want := &Instance{Sizes: []int{2, 2, 2}, Dense: denseOf([]float64{1, 2, 3, 4, 5, 6, 7, 8})}
	for _, text := range []string{
		"1\n2\n3\n4\n5\n6\n7\n8\n",
		"1 2 3 4\r\n5 6 7 8",
		"3 2\n1 2\n3 4\n5 6\n7 8\n",
		`{"problem": "map", "sizes": [2, 2, 2], "weights": [1, 2, 3, 4, 5, 6, 7, 8]}`,
		"sizes: [2, 2, 2]\nweights: [1, 2, 3, 4, 5, 6, 7, 8]\n",
	} {
		if got, err := Read("in", []byte(text)); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%q reads as %+v, %v", text, got, err)
		}
	}
}

func TestInstancesSurviveJSON(t *testing.T) {
	for _, in := range []*Instance{
		{Sizes: []int{1, 2}, Dense: denseOf([]float64{0, 255})},
		{Sizes: []int{1, 2}, Dense: denseOf([]float64{3, -0.1})},
		{Sizes: []int{1, 2, 3}, Pairs: []Pair{{First: 1, Weights: []float64{-1, 2}}}, Combine: Product},
		{Sizes: []int{2, 2}, Pairs: []Pair{}},
	} {
		data, err := json.Marshal(in)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := Read("in.json", data); err != nil || !reflect.DeepEqual(got, in) {
			t.Errorf("%s reads as %+v, %v", data, got, err)
		}
		if got := new(Instance); json.Unmarshal(data, got) != nil || !reflect.DeepEqual(got, in) {
			t.Errorf("%s unmarshals as %+v", data, got)
		}
	}
}

func TestBadFilesAreRefusedWithTheirCause(t *testing.T) {
	for text, want := range map[string]string{
		"1 2 3 4 5 6 7":                       "7 numbers are no cube",
		"2 2\n1 2 3":                          "2^2 = 4 weights, but the file ends after 3",
		"2 2\n1 2 3 4 5":                      "but the file has 5",
		"2 2\n1 2 kg\n3 4":                    `in:2: weights: "kg" is not a number`,
		"8 4096\n1":                           "the file ends after 1",
		"9 1\n1":                              "2 to 8 dimensions, not 9",
		"3 0\n":                               "from 1 to 4096, not 0",
		"2.5 2\n1 2 3 4":                      "not a whole number",
		"2 2\n1 2\nx 4":                       `in:3: weights: "x" is not a number`,
		"2 2\n1 2\n3 1e200":                   "in:3: weights: must be a number within 1e100",
		`{"problem": "asp"}`:                  `this file is for "asp"`,
		`{"sizes": [2, 2]}`:                   "either weights or pairs",
		`{"sizes": [2, 2], "weights": [1,2]}`: "need 4 weights, not 2",
	} {
		_, err := Read("in", []byte(text))
		wantCause(t, err, want)
	}
}
