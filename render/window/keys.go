package window

import (
	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"example.com/parry/render/internal/ui"
)

// A held key repeats after repeatDelay updates, once in every repeatEvery.
const (
	repeatDelay = 20
	repeatEvery = 4
)

// silentKeys type no character. All others are known by what they type, so they follow the layout.
var silentKeys = []struct {
	physical ebiten.Key
	key      ui.Key
	repeats  bool
}{
	{ebiten.KeyArrowLeft, ui.Left, true},
	{ebiten.KeyArrowRight, ui.Right, true},
	{ebiten.KeyArrowUp, ui.Up, true},
	{ebiten.KeyArrowDown, ui.Down, true},
	{ebiten.KeyHome, ui.Home, false},
	{ebiten.KeyEnd, ui.End, false},
	{ebiten.KeyEnter, ui.Enter, false},
	{ebiten.KeyNumpadEnter, ui.Enter, false},
	{ebiten.KeyEscape, ui.Escape, false},
	{ebiten.KeyF1, ui.F1, false},
}

// pressed returns the keys of one update, given what was typed and for how many updates each key has been down.
func pressed(typed []rune, heldFor func(ebiten.Key) int) []ui.Key {
	var keys []ui.Key
	for _, letter := range typed {
		keys = append(keys, ui.Key(letter))
	}
	for _, silent := range silentKeys {
		held := heldFor(silent.physical)
		if held == 1 || silent.repeats && held >= repeatDelay && held%repeatEvery == 0 {
			keys = append(keys, silent.key)
		}
	}
	return keys
}

// heldFor also counts a key that went down and up again within one update.
func heldFor(key ebiten.Key) int {
	if inpututil.IsKeyJustPressed(key) {
		return 1
	}
	return inpututil.KeyPressDuration(key)
}
