package allocation

import (
	"strings"
	"testing"
)

func TestCheckAppliesLossGainAndTheRules(t *testing.T) {
	// Half of unit 0 and all of unit 1 do 0.5 * 0.8 * 1.5 * 2 + 1.5 * 1 = 2.7.
	in := Instance{Red: []Red{{Goal: 2.7000009}, {Goal: 1, Penalty: new(7.0)}}, Blue: []Blue{
		{Cost: 10, Division: 21, DivisionLoss: [2]float64{0.2, 0.3}, Options: []Attack{{0, 2, [2]float64{0.5, 0.6}}, {Red: 1, Attrition: 3}}},
		{Cost: 1, Division: 10, Options: []Attack{{0, 1, [2]float64{0.5, 0.6}}}},
	}}
	for _, c := range []struct {
		fractions [][]float64
		whole     bool
		objective float64
		fault     string
	}{
		{fractions: [][]float64{{0.5, 0}, {1}}, objective: 13},
		{fractions: [][]float64{{0.5, 0.5}, {1}}, whole: true, objective: 11},
		{fractions: [][]float64{{0.5, 0}, {1}}, whole: true, fault: "leave a part unused"},
		{fractions: [][]float64{{1, 0}, {0}}, fault: "attrition of 2, short"},
		{fractions: [][]float64{{0.33, 0}, {1}}, fault: "code 21 does not allow"},
		{fractions: [][]float64{{0.4, 0}, {1}}, fault: "0.4 is not"},
		{fractions: [][]float64{{1}, {1}}, fault: "1 fractions for 2 options"},
		{fault: "0 rows"},
	} {
		in.WholeUnits = c.whole
		objective, err := Check(&in, Solution{c.fractions})
		if objective != c.objective || (err == nil) != (c.fault == "") || err != nil && !strings.Contains(err.Error(), c.fault) {
			t.Errorf("%+v: got %v, %v", c, objective, err)
		}
	}
}
