//go:build js

package main

import (
	"cmp"
	"slices"
	"strings"

	"example.com/parry/internal/input"
	"example.com/parry/scenarios"
)

// maxText bounds a scenario in bytes, since it is read on the page's own thread.
const maxText = 16 << 20

// document is a scenario with its text. Its name is empty unless it is in the library.
type document struct {
	name, text string
	scenario   *scenarios.Scenario
}

// read parses a scenario. The file's name, which may be empty, appears in faults.
func read(file, text string) (document, error) {
	if len(text) > maxText {
		return document{}, input.Errorf("a web page reads scenarios of at most %d MiB", maxText>>20)
	}
	scenario, err := scenarios.Parse(file, []byte(text))
	if err != nil {
		return document{}, err
	}
	scenario.Name = cmp.Or(scenario.Name, "scenario")
	plain, err := input.PlainText(file, []byte(text))
	return document{text: string(plain), scenario: scenario}, err
}

// library is the scenarios that a link can name: those built in, and the site's own. A built-in one
// is read when it is first needed, so that the others do not delay the first picture.
type library []document

func builtInLibrary() library {
	var l library
	for _, name := range scenarios.Names() {
		l = append(l, document{name: name})
	}
	return l
}

// at returns a document with its text and scenario.
func (l *library) at(i int) (document, error) {
	d := &(*l)[i]
	if d.scenario != nil {
		return *d, nil
	}
	text, err := scenarios.Text(d.name)
	if err != nil {
		return document{}, err
	}
	whole, err := read(d.name, string(text))
	d.text, d.scenario = whole.text, whole.scenario
	return *d, err
}

// scenarios returns all that can be read.
func (l *library) scenarios() []*scenarios.Scenario {
	var all []*scenarios.Scenario
	for i := range *l {
		if d, err := l.at(i); err == nil {
			all = append(all, d.scenario)
		}
	}
	return all
}

// add takes the place of any scenario of the same name.
func (l *library) add(name, text string) error {
	d, err := read(name, text)
	if err != nil {
		return err
	}
	d.name = name
	*l = append(slices.DeleteFunc(*l, func(old document) bool { return strings.EqualFold(old.name, name) }), d)
	return nil
}

func (l *library) find(name string) (document, error) {
	var names []string
	for i, d := range *l {
		if strings.EqualFold(d.name, name) {
			return l.at(i)
		}
		names = append(names, d.name)
	}
	return document{}, input.Unknown("scenario", name, names)
}
