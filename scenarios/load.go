package scenarios

import (
	"os"
	"path/filepath"
	"strings"

	"example.com/parry/internal/input"
)

// Load returns a valid scenario from a YAML or JSON file, or a built-in one by its name.
// A file wins over a built-in scenario of the same name.
func Load(nameOrPath string) (*Scenario, error) {
	if info, err := os.Stat(nameOrPath); err != nil || !info.Mode().IsRegular() {
		text, unknown := Text(nameOrPath)
		if unknown == nil {
			return Parse(fold(nameOrPath), text)
		}
		if err != nil && !strings.ContainsAny(nameOrPath, `./\`) {
			return nil, unknown
		}
	}
	data, err := input.ReadFile(nameOrPath)
	if err != nil {
		return nil, err
	}
	return Parse(nameOrPath, data)
}

// file is a scenario with the keys that tell it from a newer one and from a solver's instance.
type file struct {
	Problem string `json:"problem" check:"is=scenario"`
	Version int    `json:"version" check:"required,newest=1"`
	Scenario
}

// Parse returns a valid scenario from YAML or JSON. The name is that of the file: it appears in
// errors, and names a scenario that has no name. Entities without a name are called "laser-1" and
// so on, and references in another letter case take the declared spelling.
func Parse(name string, data []byte) (*Scenario, error) {
	var f file
	err := input.Decode(name, data, &f, func(f *file) error {
		s := &f.Scenario
		s.Version = f.Version
		if s.Name == "" && name != "" {
			s.Name = strings.TrimSuffix(filepath.Base(name), filepath.Ext(name))
		}
		s.completeNames()
		return s.Validate()
	})
	if err != nil {
		return nil, err
	}
	return &f.Scenario, nil
}
