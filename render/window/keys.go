package window

import (
	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"example.com/parry/render/internal/playback"
	"example.com/parry/render/internal/scene"
)

const quitKey = ebiten.KeyEscape

// A held key repeats after repeatDelay updates, once in every repeatEvery.
const (
	repeatDelay = 20
	repeatEvery = 4
)

var bindings = []struct {
	key     ebiten.Key
	command playback.Command
	repeats bool
}{
	{ebiten.KeySpace, playback.TogglePause, false},
	{ebiten.KeyArrowRight, playback.Step, true},
	{ebiten.KeyEqual, playback.Faster, false},
	{ebiten.KeyNumpadAdd, playback.Faster, false},
	{ebiten.KeyMinus, playback.Slower, false},
	{ebiten.KeyNumpadSubtract, playback.Slower, false},
}

var hints = []scene.Hint{
	{Key: "Space", Action: "pause or play"},
	{Key: "→", Action: "step"},
	{Key: "+  −", Action: "faster, slower"},
	{Key: "Esc", Action: "quit"},
}

// commands returns what the keyboard asks for, given for how many updates each key has been down.
func commands(heldFor func(ebiten.Key) int) []playback.Command {
	var asked []playback.Command
	for _, binding := range bindings {
		held := heldFor(binding.key)
		if held == 1 || binding.repeats && held >= repeatDelay && held%repeatEvery == 0 {
			asked = append(asked, binding.command)
		}
	}
	return asked
}

// heldFor also counts a key that went down and up again within one update.
func heldFor(key ebiten.Key) int {
	if inpututil.IsKeyJustPressed(key) {
		return 1
	}
	return inpututil.KeyPressDuration(key)
}
