package render

import (
	"bytes"
	"encoding/xml"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/parry/render/internal/rendertest"
)

const foreignName = "Éloïse Ωμέγα Щит"

// exportNamed draws a run whose scenario has a name, and returns the file's path.
func exportNamed(t *testing.T, name, file string) string {
	t.Helper()
	run, path := rendertest.New(2), filepath.Join(t.TempDir(), file)
	run.Scenario.Name, run.Scenario.Lasers[0].Name = name, "😀\xff\x00)\\"
	must(t, Export(t.Context(), run, path, Options{}))
	return path
}

// output runs a program, or skips the test where it is not installed.
func output(t *testing.T, program string, args ...string) []byte {
	t.Helper()
	if _, err := exec.LookPath(program); err != nil {
		t.Skip(err)
	}
	out, err := exec.CommandContext(t.Context(), program, args...).Output()
	must(t, err)
	return out
}

func TestNamesStayTextInSVG(t *testing.T) {
	for _, name := range []string{foreignName, `</text><script>&"`, "]]><!--"} {
		data, err := os.ReadFile(exportNamed(t, name, "a.svg"))
		must(t, err)
		var picture struct {
			Texts   []string `xml:"text"`
			Scripts []string `xml:"script"`
		}
		must(t, xml.Unmarshal(data, &picture))
		if len(picture.Scripts) > 0 || !slices.ContainsFunc(picture.Texts, func(text string) bool { return strings.Contains(text, name) }) {
			t.Errorf("%q is not among the texts of %+v", name, picture)
		}
	}
}

func TestPDFLooksLikeThePNGAndKeepsItsText(t *testing.T) {
	path := exportNamed(t, foreignName, "a.pdf")
	want, err := os.ReadFile(exportNamed(t, foreignName, "a.png"))
	must(t, err)
	// At 72 dpi, pdftoppm snaps glyphs and thin lines to whole pixels, so a few blocks differ.
	if share := mismatch(decodePNG(t, output(t, "pdftoppm", "-png", "-r", "72", path)), decodePNG(t, want)); share > 0.015 {
		t.Errorf("%.1f%% differs", 100*share)
	}
	if text := output(t, "pdftotext", path, "-"); !bytes.Contains(text, []byte(foreignName)) {
		t.Errorf("the name is not in %q", text)
	}
	if fonts := output(t, "pdffonts", path); bytes.Count(fonts, []byte("Identity-H       yes")) != 2 {
		t.Errorf("regular and bold are not both embedded:\n%s", fonts)
	}
}

func TestPDFIsTheSameEachTime(t *testing.T) {
	if first := exported(t, "a.pdf", small(1)); !bytes.Equal(first, exported(t, "a.pdf", small(1))) {
		t.Error("the files differ")
	}
}
