package allocation

import (
	"strings"
	"testing"

	"example.com/parry/planner/anytime"
)

func TestInfeasibleNamesAGoalOutOfReach(t *testing.T) {
	in := &Instance{Red: []Red{{}, {Goal: 3}}, Blue: []Blue{{Division: 10, Options: []Attack{{Red: 1, Attrition: 2}}}}}
	const want = "red unit 1 has the goal 3, but can suffer an attrition of at most 2"
	if result := checkedSolve(t.Context(), t, in, Options{}); result.Status != anytime.Infeasible || result.Reason != want {
		t.Errorf("got %+v", result.Verdict)
	}
}

func TestInfeasibleNamesOnlyTheGoalsInConflict(t *testing.T) {
	in, err := Generate(Recipe{Size: 120, Layout: "coupled"})
	if err != nil {
		t.Fatal(err)
	}
	// Three more red units share two undividable blue ones, of which one ties them to the rest.
	in.Red = append(in.Red, Red{Goal: 1}, Red{Goal: 1}, Red{Goal: 1})
	in.Blue = append(in.Blue,
		Blue{Cost: 1, Division: 30, Options: []Attack{{Red: 0, Attrition: 1}, {Red: 120, Attrition: 1}, {Red: 121, Attrition: 1}}},
		Blue{Cost: 1, Division: 30, Options: []Attack{{Red: 120, Attrition: 1}, {Red: 121, Attrition: 1}, {Red: 122, Attrition: 1}}},
		Blue{Cost: 1, Division: 10, Options: []Attack{{Red: 122, Attrition: 0.5}}})
	result := checkedSolve(t.Context(), t, in, Options{Work: 1e8})
	if result.Status != anytime.Infeasible || !strings.Contains(result.Reason, "red units 120, 121 and 122 cannot") {
		t.Errorf("got %+v", result.Verdict)
	}
}
