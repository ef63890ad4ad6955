package report

import (
	"reflect"

	"example.com/parry/sim"
	"example.com/parry/sim/study"
)

// maxSample bounds the runs in a distribution. Seeds are independent, so the first are a fair sample.
const maxSample = 500

// samples holds the first scores of each strategy, by scenario and strategy, for the scenarios that are drawn.
type samples map[string]map[string][]sim.Score

func (s samples) add(row study.Row) {
	if s[row.Scenario] == nil && len(s) < maxCharted {
		s[row.Scenario] = map[string][]sim.Score{}
	}
	if scores := s[row.Scenario]; scores != nil && len(scores[row.Strategy]) < maxSample {
		scores[row.Strategy] = append(scores[row.Strategy], row.Score)
	}
}

// values returns a metric of the kept runs. A metric is named as its field of the score is in JSON.
func (s samples) values(scenario, strategy, metric string) (values []float64) {
	for field := range reflect.TypeFor[sim.Score]().Fields() {
		if field.Tag.Get("json") != metric {
			continue
		}
		for _, score := range s[scenario][strategy] {
			values = append(values, reflect.ValueOf(score).FieldByIndex(field.Index).Convert(reflect.TypeFor[float64]()).Float())
		}
	}
	return values
}
