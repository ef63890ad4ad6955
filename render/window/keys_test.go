package window

import (
	"slices"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"example.com/parry/render/internal/playback"
)

func TestOnlyStepRepeatsWhileHeld(t *testing.T) {
	for held, want := range map[int][]playback.Command{
		0: nil, 1: {playback.TogglePause, playback.Step}, 4: nil, repeatDelay: {playback.Step}, repeatDelay + 1: nil,
	} {
		got := commands(func(key ebiten.Key) int {
			return map[ebiten.Key]int{ebiten.KeySpace: held, ebiten.KeyArrowRight: held}[key]
		})
		if !slices.Equal(got, want) {
			t.Errorf("held for %d updates: got %v, want %v", held, got, want)
		}
	}
}
