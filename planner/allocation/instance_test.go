package allocation

import (
	"math"
	"strings"
	"testing"
)

func TestReadNamesTheFaultyField(t *testing.T) {
	const good = `{"problem": "allocation", "red": [{"goal": 1}, {"goal": 2}], "blue": [{"cost": 7, "division": 27,
		"division_loss": [0.1, 0.2], "options": [{"red": 0, "attrition": 3}, {"red": 1, "attrition": 4}]}]}`
	if _, err := Read("a.json", []byte(good)); err != nil {
		t.Fatal(err)
	}
	for _, c := range [][3]string{
		{`"goal": 2`, `"goal": -2`, "red[1].goal"},
		{`"cost": 7`, `"cost": 1e60`, "blue[0].cost"},
		{`27`, `28`, "blue[0].division"},
		{`27`, `31`, "needs 3, but there are 2"},
		{`0.2]`, `1.2]`, "blue[0].division_loss[1]"},
		{`"red": 1`, `"red": 2`, "there is no red unit 2"},
		{`"red": 1`, `"red": 0`, "already an option"},
		{`"attrition": 4`, `"attrition": 4e60`, "blue[0].options[1].attrition"},
	} {
		if _, err := Read("a.json", []byte(strings.Replace(good, c[0], c[1], 1))); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%s: got %v, want %q", c[1], err, c[2])
		}
	}
}

func TestSolveRefusesBadInstancesAndOptions(t *testing.T) {
	for _, in := range []*Instance{nil, {Red: []Red{{Goal: math.NaN()}}}, {Red: []Red{{Penalty: new(math.Inf(1))}}}} {
		if _, err := Solve(t.Context(), in, Options{}); err == nil {
			t.Errorf("%+v was accepted", in)
		}
	}
	for _, opt := range []Options{{Method: "gaa"}, {Work: -1}} {
		if _, err := Solve(t.Context(), &Instance{}, opt); err == nil {
			t.Errorf("%+v was accepted", opt)
		}
	}
}
