package bench

import (
	"fmt"
	"testing"
)

func TestWebTableGivesMediansAndRanges(t *testing.T) {
	table, err := webTable([]byte(`{"site_bytes": 6500000, "linked_visits": [{"first_picture_seconds": 0.5}], "visits": [
		{"first_picture_seconds": 4, "simulated_seconds": 120, "compute_seconds": 10},
		{"first_picture_seconds": 1, "simulated_seconds": 120, "compute_seconds": 20},
		{"first_picture_seconds": 2, "simulated_seconds": 120, "compute_seconds": 6}]}`))
	const want = "[[whole site, MB 6.50 6.50 6.50 at most 7] [first picture, s 2.00 1.00 4.00 at most 3] " +
		"[first picture in a running browser, s 0.50 0.50 0.50 at most 3] " +
		"[outpost, times real time 12.00 6.00 20.00 at least 10]]"
	if got := fmt.Sprint(table.Rows); err != nil || got != want {
		t.Errorf("got %s and %v, want %s", got, err, want)
	}
}
