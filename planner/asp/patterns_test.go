package asp

import (
	"reflect"
	"testing"

	"example.com/parry/internal/stream"
)

func TestPatternsDoNotDependOnTheLevelBefore(t *testing.T) {
	in := randomInstance(1, 10)
	net, levels := newNetwork(in), in.levels()
	for _, i := range stream.New(1, "test", "asp").Perm(len(levels)) {
		fresh := newNetwork(in)
		clear(fresh.spans)
		fresh.setLevel(levels[i])
		if net.setLevel(levels[i]); !reflect.DeepEqual(net.patterns, fresh.patterns) {
			t.Fatalf("level %v: got %v, want %v", levels[i], net.patterns, fresh.patterns)
		}
	}
}
