package render

import (
	"errors"
	"os"
	"path/filepath"
	"testing"

	"example.com/parry/render/internal/rendertest"
)

func TestSequenceHoldsTheStillsInOrder(t *testing.T) {
	dir := t.TempDir()
	must(t, Export(t.Context(), rendertest.New(2), filepath.Join(dir, "f%02d.svg"), Options{Width: 320, Height: 180, FPS: 1, Speed: 1}))
	second, err := os.ReadFile(filepath.Join(dir, "f02.svg"))
	must(t, err)
	if files, _ := os.ReadDir(dir); len(files) != 3 || string(second) != string(exported(t, "a.svg", small(1))) {
		t.Errorf("%v are not the stills at 0, 1 and 2 s", files)
	}
}

func TestFailedPublishingPutsBackWhatWasThere(t *testing.T) {
	dir := t.TempDir()
	set := frameSet{pattern: filepath.Join(dir, "%d.png"), drafts: t.TempDir()}
	must(t, errors.Join(os.WriteFile(frameName(set.pattern, 1), []byte("old"), 0o666), set.add(nil), set.add(nil), set.add(nil), os.Remove(set.draft(3))))
	err := set.publish()
	first, _ := os.ReadFile(frameName(set.pattern, 1))
	if files, _ := os.ReadDir(dir); err == nil || len(files) != 1 || string(first) != "old" {
		t.Errorf("error %v, files %v, the first holds %q", err, files, first)
	}
}
