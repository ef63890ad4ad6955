package planner

import (
	"fmt"
	"slices"
	"sync"

	"example.com/parry/internal/input"
	"example.com/parry/internal/pattern"
	"example.com/parry/sim"
)

// Layer is the part of a strategy that commands one kind of asset.
type Layer string

// The layers, in the order in which they decide.
const (
	Lasers       Layer = "lasers"
	Salesmen     Layer = "salesmen"
	Interceptors Layer = "interceptors"
	Search       Layer = "search"
	Ground       Layer = "ground"
)

var allLayers = []Layer{Lasers, Salesmen, Interceptors, Search, Ground}

// Definition describes a strategy of your own.
type Definition struct {
	// Name is lower-case letters, digits and hyphens.
	Name    string
	Summary string
	// Options names the strategy's own options. It also takes those of rolling, which steer the
	// tracker and the layers that it leaves to rolling.
	Options []string
	// Replaces lists the layers that the strategy commands; rolling commands the others, and orders
	// for those are ignored, with a warning. Empty means all.
	Replaces []Layer
	// New returns a fresh strategy for one run, given the values of the own options that were set.
	// It may be called from several goroutines at once. A strategy that is an io.Closer is closed
	// when its run ends.
	New func(options map[string]string) (sim.Strategy, error)
}

var (
	registryLock sync.RWMutex
	validName    = pattern.New(`^[a-z][a-z0-9-]*$`)
)

// Register makes a strategy known to New, and so to every command. Its observations hold tracks
// from the shared tracker. It takes the place of a built-in strategy of the same name, so that
// later additions to Parry cannot break your program.
func Register(d Definition) error {
	registryLock.Lock()
	defer registryLock.Unlock()
	switch {
	case !validName().MatchString(d.Name) || d.New == nil:
		return fmt.Errorf("strategy %q needs a New function and a name of lower-case letters, digits and hyphens", d.Name)
	case slices.ContainsFunc(registry, func(e entry) bool { return e.Name == d.Name && e.registered }):
		return fmt.Errorf("there is a strategy %q already", d.Name)
	}
	if err := checkLayers(d.Replaces); err != nil {
		return err
	}
	for _, name := range d.Options {
		if !validName().MatchString(name) {
			return fmt.Errorf("option %q is not lower-case letters, digits and hyphens", name)
		}
	}
	info := Info{d.Name, d.Summary, slices.Clone(d.Options)}
	for _, name := range rollingOptions {
		if !slices.Contains(d.Options, name) {
			info.Options = append(info.Options, name)
		}
	}
	added := entry{Info: info, registered: true, create: func(options string) (sim.Strategy, error) {
		s := rolling()
		own, err := s.configure(options, info.Options, d.Options)
		if err != nil {
			return nil, err
		}
		strategy, err := d.New(own)
		if err != nil {
			return nil, input.Errorf("strategy %s: %v", d.Name, err)
		}
		w := &wiring{settings: s}
		return w.track(w.custom(d.Name, strategy, d.Replaces)), nil
	}}
	registry = slices.Clone(registry) // New may be reading the old list.
	if i := slices.IndexFunc(registry, func(e entry) bool { return e.Name == d.Name }); i >= 0 {
		registry[i] = added
	} else {
		registry = append(registry, added)
	}
	return nil
}

func checkLayers(list []Layer) error {
	var names []string
	for _, layer := range allLayers {
		names = append(names, string(layer))
	}
	for _, layer := range list {
		if !slices.Contains(allLayers, layer) {
			return input.Unknown("layer", string(layer), names)
		}
	}
	return nil
}
