package choose

import (
	"reflect"
	"strings"
	"testing"

	"example.com/parry/planner/asp"
)

func distance(plan asp.Plan) float64 { return plan.Distance }

func TestReferenceIsRowsOrAnAnswer(t *testing.T) {
	want := []asp.Plan{{Distance: 10, Probability: 0.4}, {Distance: 12.5, Probability: 0.5}}
	for _, text := range []string{
		"10,0.4\n12.5,0.5", "\ufeffDistance,Probability\r\n10,0.4\r\n12.5,0.5\r\n",
		`{"status": "optimal", "front": [{"distance": 10, "probability": 0.4}, {"distance": 12.5, "probability": 0.5}]}`,
	} {
		if got, err := ReadReference("f", []byte(text), distance); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%q: got %v and %v", text, got, err)
		}
	}
}

func TestBadReferencesAreNamed(t *testing.T) {
	for text, want := range map[string]string{
		"": "f:", "10,0.4\n12": "probability", "distance,probability\n0.4,10\n": "f:2:",
		`{"areas": []}`: "no front", `{"front": [{}]}`: "positive", `{"front`: "not an answer",
	} {
		if _, err := ReadReference("f", []byte(text), distance); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestFrontsWithoutACommonProbabilityHaveNoGenerationalDistance(t *testing.T) {
	if got := line(3).Against([]asp.Plan{{Distance: 1, Probability: 0.9}}); *got != (Indicators{}) {
		t.Errorf("got %+v", got)
	}
}
