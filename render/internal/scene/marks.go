package scene

import (
	"fmt"
	"slices"

	"example.com/parry/sim"
)

const (
	// leakLife and markLife are how long a leak and other events stay on the map, in seconds.
	leakLife, markLife = 20.0, 2.5
	// maxLeaks bounds the leak marks, and maxReasons the notes that explain them.
	maxLeaks, maxReasons = 60, 5
)

// pastEvent is an event with its age in seconds.
type pastEvent struct {
	sim.Event
	age float64
}

// recentEvents returns at most limit wanted events of the last seconds, newest first.
func (c *canvas) recentEvents(seconds float64, limit int, wanted func(sim.Event) bool) (events []pastEvent) {
	for _, frame := range slices.Backward(c.moment.Frames) {
		age := (float64(c.frame.Tick-frame.Tick) + c.moment.progress()) * float64(c.header.Scenario.Tick)
		if age >= seconds {
			break
		}
		for _, event := range frame.Events {
			if len(events) < limit && wanted(event) {
				events = append(events, pastEvent{event, age})
			}
		}
	}
	return events
}

// lifeOf lets a mark last for a few ticks where ticks are long.
func (c *canvas) lifeOf(seconds float64) float64 {
	return max(seconds, 3*float64(c.header.Scenario.Tick))
}

func (c *canvas) recentLeaks() []pastEvent {
	return c.recentEvents(c.lifeOf(leakLife), maxLeaks, func(e sim.Event) bool { return e.Kind == sim.Leaked })
}

// marks draws what has just happened, fading with age. Leaks last longest.
func (c *canvas) marks() {
	life := c.lifeOf(markLife)
	for _, event := range c.recentEvents(life, maxDetailed, func(e sim.Event) bool { return e.Kind != sim.Launched }) {
		switch at, age := c.view.point(event.At), event.age/life; event.Kind {
		case sim.Leaked:
			c.ring(at, 8+18*age, 1.6, fade(c.theme.Leak, 1-age))
		case sim.Found:
			c.ring(at, 9+16*age, 1.5, fade(c.theme.Search, 1-age))
		case sim.Defeated:
			c.ring(at, 9+16*age, 1.5, fade(c.theme.Text, 1-age))
		case sim.Destroyed:
			c.killSymbol(at, age)
		case sim.Harmless, sim.Missed:
			c.ring(at, 3+5*age, 1, fade(c.theme.Muted, 0.7*(1-age)))
		}
	}
	c.leakMarks()
}

// leakMarks crosses each recent leak. Leaks close together for one reason share a note.
func (c *canvas) leakMarks() {
	type cluster struct {
		at     Point
		reason string
		count  int
	}
	var clusters []cluster
	for _, leak := range c.recentLeaks() {
		at := c.view.point(leak.At)
		c.leakSymbol(at, leak.age/c.lifeOf(leakLife))
		if i := slices.IndexFunc(clusters, func(k cluster) bool { return k.reason == leak.Reason && k.at.Sub(at).Len() < 70*c.unit }); i >= 0 {
			clusters[i].count++
		} else if len(clusters) < maxReasons && c.chart.contains(around(at, 0)) {
			clusters = append(clusters, cluster{at, leak.Reason, 1})
		}
	}
	for _, k := range clusters {
		words := "leaked"
		if k.count > 1 {
			words = fmt.Sprintf("%d leaked", k.count)
		}
		if k.reason != "" {
			words += ": " + k.reason
		}
		c.wanted = append(c.wanted, label{words: words, beside: around(k.at, 6*c.unit), ink: c.theme.Leak, rank: leakLabel})
	}
}
