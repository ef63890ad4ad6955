package window

import (
	"errors"
	"os"
	"testing"

	"example.com/parry/render/internal/rendertest"
	"example.com/parry/sim"
)

func TestWithoutADisplayTheSourceIsNotRead(t *testing.T) {
	if _, err := os.Stat("/dev/fb0"); err == nil {
		t.Skip("Ebitengine would draw on the framebuffer")
	}
	t.Setenv("DISPLAY", "")
	t.Setenv("WAYLAND_DISPLAY", "")
	run := rendertest.New(1)
	if err := Watch(t.Context(), Options{Sources: []sim.Source{run}}); !errors.Is(err, ErrNoDisplay) || run.Read > 0 {
		t.Errorf("error %v after %d frames", err, run.Read)
	}
}
