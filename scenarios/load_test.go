package scenarios

import (
	"fmt"
	"os"
	"strings"
	"testing"
)

func wantError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want an error with %q", err, want)
	}
}

func TestEveryBuiltInLoadsInAnyLetterCase(t *testing.T) {
	for _, name := range Names() {
		if s, err := Load(strings.ToUpper(name)); err != nil || s.Name != name {
			t.Errorf("%s: got %v, %v", name, s, err)
		}
	}
	_, err := Load("outpst")
	wantError(t, err, `did you mean "outpost"?`)
}

func TestAFileWinsOverABuiltInButAFolderDoesNot(t *testing.T) {
	t.Chdir(t.TempDir())
	if os.WriteFile("outpost", []byte("version: 1\nname: mine"), 0o600) != nil || os.Mkdir("swarm", 0o700) != nil {
		t.Fatal("cannot write the files")
	}
	for source, want := range map[string]string{"outpost": "mine", "swarm": "swarm"} {
		if s, err := Load(source); err != nil || s.Name != want {
			t.Errorf("%s: got %v, %v", source, s, err)
		}
	}
}

func TestOtherFilesAreToldApart(t *testing.T) {
	_, err := Parse("f", fmt.Appendf(nil, "version: %d\nnew_key: 1", Version+1))
	wantError(t, err, fmt.Sprintf("f:1: version: %d is newer than %d", Version+1, Version))
	_, err = Parse("f", []byte(`{"problem": "asp"}`))
	wantError(t, err, `this file is for "asp"`)
}

func ExampleParse() {
	s, err := Parse("sites/hill.yaml", []byte(`
version: 1
duration: 1m30s
lasers: [{at: [0, 0]}, {name: Laser-1, at: [0, 50]}]
events: [{time: 20, disable: LASER-1}]`))
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(s.Name, s.Duration, s.Sighting.Max, s.Lasers[0].Name, s.Events[0].Disable)
	// Output: hill 90 10 laser-2 Laser-1
}

func FuzzParse(f *testing.F) {
	for _, name := range Names() {
		text, _ := Text(name)
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if s, err := Parse("f", data); err == nil && s.Validate() != nil {
			t.Errorf("accepted in spite of %v", s.Validate())
		}
	})
}
