package report

import (
	"context"
	"image/color"
	"image/png"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"example.com/parry/render/internal/chart"
)

func TestChromiumDrawsAReportAndKeepsNamesText(t *testing.T) {
	browser, err := exec.LookPath("chromium")
	if err != nil || testing.Short() {
		t.Skip("needs chromium, and a few seconds")
	}
	folder := t.TempDir()
	picture, page := filepath.Join(folder, "page.png"), url.URL{Scheme: "file", Path: writeRun(t, markedRun())}
	args := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--user-data-dir=" + filepath.Join(folder, "profile"),
		"--window-size=1000,1600", "--screenshot=" + picture, "--dump-dom",
	}
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox")
	}
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	dom, err := exec.CommandContext(ctx, browser, append(args, page.String())...).Output()
	if err != nil {
		t.Fatal(err)
	}
	const name = `&lt;/title&gt;&lt;/text&gt;&lt;i&gt;é"Ωж&amp;`
	checkPage(t, string(dom), []string{"<h1>" + name + "</h1>", name + "</text>", "</footer>"}, nil)

	file, err := os.Open(picture)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	shot, err := png.Decode(file)
	if err != nil {
		t.Fatal(err)
	}
	var dark, blue int
	for y := range shot.Bounds().Dy() {
		for x := range shot.Bounds().Dx() {
			if pixel := color.NRGBAModel.Convert(shot.At(x, y)).(color.NRGBA); pixel == chart.Color(0) {
				blue++
			} else if max(pixel.R, pixel.G, pixel.B) < 64 {
				dark++
			}
		}
	}
	if dark < 300_000 || blue < 500 {
		t.Errorf("%d dark and %d blue pixels: the animation or the timeline's bar is not drawn", dark, blue)
	}
}
