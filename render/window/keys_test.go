package window

import (
	"slices"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"example.com/parry/render/internal/ui"
)

func TestArrowsRepeatWhileHeldAndEscapeDoesNot(t *testing.T) {
	for held, want := range map[int][]ui.Key{
		0: {"+"}, 1: {"+", ui.Right, ui.Escape}, 4: {"+"}, repeatDelay: {"+", ui.Right}, repeatDelay + 1: {"+"},
	} {
		got := pressed([]rune{'+'}, func(key ebiten.Key) int {
			return map[ebiten.Key]int{ebiten.KeyEscape: held, ebiten.KeyArrowRight: held}[key]
		})
		if !slices.Equal(got, want) {
			t.Errorf("held for %d updates: got %v, want %v", held, got, want)
		}
	}
}
