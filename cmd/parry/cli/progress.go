package cli

import (
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// progress is a bar with the time left. It shows only on a terminal.
type progress struct {
	out   io.Writer
	label string
	bar   *progressbar.ProgressBar
}

func newProgress(out io.Writer, label string) *progress {
	if file, ok := out.(*os.File); !ok || !term.IsTerminal(int(file.Fd())) {
		out = io.Discard
	}
	return &progress{out: out, label: label}
}

// set ignores errors, as clear does: a bar that cannot be drawn is no reason to stop the work.
func (p *progress) set(done, total int) {
	if p.bar == nil {
		p.bar = progressbar.NewOptions(max(1, total),
			progressbar.OptionSetWriter(p.out), progressbar.OptionSetDescription(p.label),
			progressbar.OptionShowCount(), progressbar.OptionThrottle(100*time.Millisecond),
			progressbar.OptionClearOnFinish())
	}
	_ = p.bar.Set(done)
}

func (p *progress) clear() {
	if p.bar != nil {
		_ = p.bar.Clear()
	}
}
