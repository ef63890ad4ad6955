package bench

import (
	"context"
	"encoding/json"
	"fmt"
	"os/exec"
	"slices"
	"strings"

	"example.com/parry/internal/chromium"
)

func webSuites() []Suite {
	return []Suite{{"web", "the web page's size, first picture and speed in headless Chromium", webPage}}
}

// webPage leaves the work to parry-web, so that this program holds no web server or browser driver.
func webPage(ctx context.Context, c Config) (Table, error) {
	notMeasured := func(why string) (Table, error) {
		const needs = "This suite needs Go and Chromium, and must run in Parry's source folder."
		return Table{Columns: []string{"not measured"}, Rows: [][]string{{why}}, Findings: []string{needs}}, nil
	}
	if c.Quick {
		return notMeasured("building the page takes too long for a smoke test")
	}
	if _, err := chromium.Find(); err != nil {
		return notMeasured(err.Error())
	}
	const builder = "example.com/parry/cmd/parry-web"
	if exec.CommandContext(ctx, "go", "list", builder).Run() != nil {
		return notMeasured("Go or the source was not found")
	}

	c.Progress("building the page and visiting it")
	cmd := exec.CommandContext(ctx, "go", "run", builder, "--measure")
	var complaints strings.Builder
	cmd.Stderr = &complaints
	out, err := cmd.Output()
	if err != nil {
		return Table{}, fmt.Errorf("%w\n%s", err, complaints.String())
	}
	return webTable(out)
}

// webTable sets what parry-web --measure printed against the goals.
func webTable(printed []byte) (Table, error) {
	type visit struct {
		FirstPicture float64 `json:"first_picture_seconds"`
		Simulated    float64 `json:"simulated_seconds"`
		Compute      float64 `json:"compute_seconds"`
	}
	var measured struct {
		SiteBytes    float64 `json:"site_bytes"`
		Visits       []visit `json:"visits"`
		LinkedVisits []visit `json:"linked_visits"`
	}
	if err := json.Unmarshal(printed, &measured); err != nil {
		return Table{}, err
	}
	var pictures, linkedPictures, speeds []float64
	for _, v := range measured.LinkedVisits {
		linkedPictures = append(linkedPictures, v.FirstPicture)
	}
	for _, v := range measured.Visits {
		pictures = append(pictures, v.FirstPicture)
		speeds = append(speeds, v.Simulated/v.Compute)
	}
	table := Table{Columns: []string{"figure", "median", "least", "most", "goal"}}
	row := func(figure, goal string, values ...float64) {
		slices.Sort(values)
		table.add("%s|%.2f|%.2f|%.2f|%s", figure, values[len(values)/2], values[0], values[len(values)-1], goal)
	}
	row("whole site, MB", "at most 7", measured.SiteBytes/1e6)
	row("first picture, s", "at most 3", pictures...)
	row("first picture in a running browser, s", "at most 3", linkedPictures...)
	row("outpost, times real time", "at least 10", speeds...)
	table.findf("%d visits of each kind on loopback, each in a new browser with an empty cache and WebGL in software. "+
		"The plain first picture shares the processor with the browser's own start. "+
		"The run plays while it is computed.", len(measured.Visits))
	return table, nil
}
