package scene

import (
	"strings"
	"sync"
	"unicode"

	"github.com/golang/freetype/truetype"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/norm"
)

// Font is one of the embedded Go fonts at a size in pixels.
type Font struct {
	Size float64
	Bold bool
}

var regular, bold = parseOnce(goregular.TTF), parseOnce(gobold.TTF)

func parseOnce(file []byte) func() *truetype.Font {
	return sync.OnceValue(func() *truetype.Font {
		outlines, err := truetype.Parse(file)
		if err != nil {
			panic(err) // The file is part of the program.
		}
		return outlines
	})
}

// Outlines returns the parsed font. Unlike a face made from it, goroutines may share it.
func (f Font) Outlines() *truetype.Font {
	if f.Bold {
		return bold()
	}
	return regular()
}

func (f Font) advance(letter rune) float64 {
	outlines := f.Outlines()
	return float64(outlines.HMetric(fixed.Int26_6(f.Size*64+0.5), outlines.Index(letter)).AdvanceWidth) / 64
}

// Width returns how wide words are, in pixels.
func (f Font) Width(words string) (width float64) {
	for _, letter := range words {
		width += f.advance(letter)
	}
	return width
}

// Fit returns words as one line no wider than room, with an ellipsis where it had to be cut.
func (f Font) Fit(words string, room float64) string {
	// The fonts have whole accented letters, but cannot place an accent that follows its letter.
	words = norm.NFC.String(words)
	words = strings.Map(func(letter rune) rune {
		if unicode.IsControl(letter) {
			return ' '
		}
		return letter
	}, words)
	if f.Width(words) <= room {
		return words
	}
	room -= f.advance('…')
	for i, letter := range words {
		if room -= f.advance(letter); room < 0 {
			return words[:i] + "…"
		}
	}
	return words
}
