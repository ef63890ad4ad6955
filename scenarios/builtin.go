package scenarios

import (
	"embed"
	"io/fs"
	"slices"
	"strings"

	"example.com/parry/internal/input"
)

//go:embed builtin/*.yaml
var builtins embed.FS

// showcase is the built-in scenario that poses every problem.
const showcase = "outpost"

// Names lists the built-in scenarios: outpost, then the others in alphabetical order.
func Names() []string {
	names := []string{showcase}
	files, _ := fs.ReadDir(builtins, "builtin") // the compiler has checked that the folder is there
	for _, file := range files {
		if name := strings.TrimSuffix(file.Name(), ".yaml"); name != showcase {
			names = append(names, name)
		}
	}
	return names
}

// Text returns the commented YAML of a built-in scenario, whose name may be in any letter case.
func Text(name string) ([]byte, error) {
	word := fold(name)
	if !slices.Contains(Names(), word) {
		return nil, input.Unknown("scenario", name, Names())
	}
	return builtins.ReadFile("builtin/" + word + ".yaml")
}
