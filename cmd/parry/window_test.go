package main

import (
	"context"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"example.com/parry/scenarios"
)

// The map is framed on the zone, so the laser is in its middle.
const windowScenario = `version: 1
name: drill
duration: 600s
zones: [{at: [0, 0]}]
lasers: [{name: gun, at: [0, 0]}]
`

// TestWindow drives the real program with xdotool. It needs an X display of its own, as in .ci/run.
func TestWindow(t *testing.T) {
	if os.Getenv("PARRY_TEST_WINDOW") == "" {
		t.Skip("set PARRY_TEST_WINDOW under Xvfb, as .ci/run does")
	}
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	t.Chdir(t.TempDir())
	if err := os.WriteFile("drill.yaml", []byte(windowScenario), 0o666); err != nil {
		t.Fatal(err)
	}
	program := exec.CommandContext(ctx, "parry", "watch", "drill.yaml")
	program.Stderr = os.Stderr
	if err := program.Start(); err != nil {
		t.Fatal(err)
	}
	// do leaves the window time to see each action in an update of its own.
	do := func(actions ...string) (output string) {
		t.Helper()
		for _, action := range actions {
			said, err := exec.CommandContext(ctx, "xdotool", strings.Fields(action)...).Output()
			if err != nil {
				t.Fatalf("xdotool %s: %v", action, err)
			}
			output = strings.TrimSpace(string(said))
			time.Sleep(400 * time.Millisecond)
		}
		return output
	}
	await := func(name string) string {
		t.Helper()
		for ; ctx.Err() == nil; time.Sleep(50 * time.Millisecond) {
			if info, err := os.Stat(name); err == nil && info.Size() > 0 {
				return name
			}
		}
		files, _ := filepath.Glob("*")
		t.Fatalf("%s is not among %v", name, files)
		return ""
	}
	window := do("search --sync --name Parry:.drill")
	do("windowmove "+window+" 0 0", "windowfocus "+window)

	// Pause, scrub to the start, and step to tick 2.
	do("key space", "mousemove 600 679", "mousedown 1", "mousemove 10 679", "mouseup 1", "key Right", "key Right", "key Right", "key Left", "key p")
	screenshot, err := os.Open(await("parry-drill-tick-2.png"))
	if err != nil {
		t.Fatal(err)
	}
	defer screenshot.Close()
	if picture, err := png.Decode(screenshot); err != nil || picture.Bounds().Dx() != 1280 {
		t.Errorf("the screenshot is not as wide as the window: %v", err)
	}

	do("key w", "mousemove 588 272", "click 1", "mousemove 300 200", "mousedown 1", "mousemove 560 300", "mouseup 1", "key s")
	saved, err := scenarios.Load(await("parry-drill-what-if.json"))
	if err != nil {
		t.Fatal(err)
	}
	if len(saved.Events) != 1 || saved.Events[0] != (scenarios.Event{Time: 0.75, Disable: "gun"}) {
		t.Errorf("the events are %+v", saved.Events)
	}
	if len(saved.Salvos) != 1 || saved.Salvos[0].Start != 1 || saved.Salvos[0].From.X >= saved.Salvos[0].Aim.X {
		t.Errorf("the salvos are %+v", saved.Salvos)
	}

	do("key q")
	if err := program.Wait(); err != nil {
		t.Errorf("quitting: %v", err)
	}
}
