package scene

import (
	"fmt"
	"slices"

	"example.com/parry/sim"
)

// card describes one entity.
type card struct {
	title string
	at    sim.Vec
	lines []string
	// reach is a radius to show on the map, or zero.
	reach float64
}

func (k *card) say(format string, values ...any) {
	k.lines = append(k.lines, fmt.Sprintf(format, values...))
}

func (k *card) sayIf(is bool, format string, values ...any) {
	if is {
		k.say(format, values...)
	}
}

// Inspect returns a highlight on an entity and a card that describes it, to be drawn over Build.
// A threat that has just ended is described by its end. For what is gone, the scene is empty.
func (s *Stage) Inspect(m Moment, e Entity) Scene {
	c := &canvas{Stage: s, moment: m, frame: m.blended()}
	if k := c.describe(e); k.title != "" {
		c.within(s.chart, func(Box) { c.drawCard(k) })
	}
	return c.scene
}

// drawCard puts the card at the top of the map, on the side away from its entity.
func (c *canvas) drawCard(k card) {
	at, font, title := c.view.point(k.at), c.font(12), c.boldFont(13)
	if k.reach > 0 {
		c.ring(at, min(k.reach*c.view.zoom, farthest)/c.unit, 1.2, fade(c.theme.Text, 0.48))
	}
	c.ring(at, 13, 1.6, c.theme.Text)
	width := title.Width(k.title)
	for _, line := range k.lines {
		width = max(width, font.Width(line))
	}
	width = min(width, 320*c.unit, c.chart.width()-48*c.unit)
	box := Box{c.chart.Left + 10*c.unit, c.chart.Top + 34*c.unit, 0, 0}
	if at.X < c.chart.center().X {
		box.Left = c.chart.Right - width - 34*c.unit
	}
	box.Right, box.Bottom = box.Left+width+24*c.unit, box.Top+float64(36+18*len(k.lines))*c.unit
	edge := box.nearest(at)
	c.line(1, fade(c.theme.Text, 0.48), at.Add(edge.Sub(at).Unit().Scale(13*c.unit)), edge)
	c.rect(box, c.theme.Muted)
	c.rect(box.inset(c.unit), c.theme.Panel)
	pen := c.shift(Point{box.Left, box.Top}, 12, 17)
	c.text(pen, title.Fit(k.title, width), title, c.theme.Text)
	for i, line := range k.lines {
		c.text(c.shift(pen, 0, float64(20+18*i)), font.Fit(line, width), font, fade(c.theme.Text, 0.88))
	}
}

// describe returns a card without a title if the entity is not in the frame.
func (c *canvas) describe(e Entity) card {
	f, zones := c.frame, c.header.Scenario.Zones
	switch {
	case e.kind == leakKind:
		return leakCard(e)
	case e.kind == threatKind:
		return c.threatCard(e.id)
	case e.kind == trackKind:
		return c.trackCard(e.id)
	case e.kind == flightKind:
		return c.flightCard(e)
	case e.kind == groundTargetKind && e.id < len(f.GroundTargets):
		return c.groundTargetCard(f.GroundTargets[e.id])
	case e.kind == zoneKind && e.id < len(zones):
		zone := zones[e.id]
		return card{title: "Zone " + zone.Name, at: zone.At, lines: []string{"radius " + lengthName(zone.Radius), "A threat that comes down here has leaked."}}
	case e.kind == areaKind && e.id < len(f.Areas):
		area := f.Areas[e.id]
		corners := areaCorners(area.Area)
		k := card{title: "Search area " + area.Name, at: corners[0].Lerp(corners[2], 0.5)}
		k.say("%s by %s", lengthName(area.Width), lengthName(area.Height))
		k.say("%.0f%% swept", 100*sweptShare(area))
		k.sayIf(area.MinProbability > 0, "needs a %.0f%% chance of detection", 100*area.MinProbability)
		return k
	}
	return c.assetCard(e)
}

// leakExplanations spell out the reasons for a leak.
var leakExplanations = map[string]string{
	sim.Unseen:     "No track ever followed it.",
	sim.OutOfRange: "No working asset ever had it in range.",
	sim.NoEnergy:   "Those in range mostly lacked the charge or the shots.",
	sim.NoStock:    "Launchers were empty, reloading or without a sensor.",
	sim.NoTime:     "Those with energy were busy, or too far from it.",
	sim.MissedShot: "It was shot at, and survived.",
	sim.PassedOver: "An asset was free, and the strategy chose otherwise.",
}

func leakCard(e Entity) card {
	k := card{title: fmt.Sprintf("Threat %d leaked", e.id), at: e.at}
	if e.reason != "" {
		k.title += ": " + e.reason
	}
	explanation, ok := leakExplanations[e.reason]
	k.sayIf(ok, "%s", explanation)
	return k
}

func kindName(kind sim.Kind) string {
	switch kind {
	case sim.HostileUAV:
		return "Hostile UAV"
	case sim.MovingTarget:
		return "Target"
	}
	return "Shell"
}

func (c *canvas) threatCard(id int) card {
	threat := threatIn(c.frame, id)
	if threat == nil {
		return c.endCard(id)
	}
	k := card{title: fmt.Sprintf("%s %d", kindName(threat.Kind), id), at: threat.At}
	k.sayFlight(sim.Track{Kind: threat.Kind, At: threat.At, Velocity: threat.Velocity, Dangerous: threat.Dangerous, Damage: threat.Damage})
	k.sayIf(threat.Waiting, "not yet started")
	switch {
	case threat.Tracked:
		k.sayIf(c.tracked(), "followed by track %d", threat.Track)
		c.sayIntent(&k, threat.Track)
	case !threat.Seen:
		k.say("not yet seen")
	case c.tracked() && threat.Kind != sim.MovingTarget:
		k.say("no track follows it")
	default:
		c.sayIntent(&k, id)
	}
	return k
}

func (c *canvas) endCard(id int) card {
	found := c.recentEvents(c.lifeOf(leakLife), 1, func(e sim.Event) bool { return e.ID == id && ends(e) })
	if len(found) == 0 {
		return card{}
	}
	end := found[0]
	if end.Kind == sim.Leaked {
		return leakCard(Leak(end.Event))
	}
	k := card{title: fmt.Sprintf("Threat %d: %s", id, end.Kind), at: end.At}
	k.sayIf(end.Asset != "", "by %s", end.Asset)
	k.say("%.1f s ago", end.age)
	return k
}

func (c *canvas) trackCard(id int) card {
	track := tracksByID(c.frame)[id]
	if track == nil {
		return card{}
	}
	k := card{title: fmt.Sprintf("Track %d", id), at: track.At}
	k.sayFlight(*track)
	k.sayIf(track.Error > 0, "position known to %s", lengthName(track.Error))
	k.sayIf(c.tracked() && followedThreats(c.frame)[id] == nil, "follows no real threat")
	c.sayIntent(&k, id)
	return k
}

func (k *card) sayFlight(t sim.Track) {
	k.sayIf(t.Kind != sim.MovingTarget, "%s high, at %.0f m/s", lengthName(t.At.Z), t.Velocity.Len())
	if t.Kind == sim.Shell {
		_, seconds := t.Impact()
		k.sayIf(t.Dangerous, "hits a zone in %.1f s", seconds)
		k.sayIf(!t.Dangerous, "lands outside the zones in %.1f s", seconds)
	}
	k.sayIf(t.Damage > 0, "%.0f%% destroyed", 100*t.Damage)
}

// sayIntent tells what the own side does, or means to do, about a track.
func (c *canvas) sayIntent(k *card, track int) {
	site, before := c.header.Scenario, len(k.lines)
	for i, laser := range c.frame.Lasers {
		k.sayIf(laser.Beam != nil && laser.Beam.Track == track, "%s is firing at it", site.Lasers[i].Name)
	}
	for _, flight := range c.frame.Flights {
		k.sayIf(flight.Track == track, "interceptor from %s in %.1f s", site.Interceptors[flight.Interceptor].Name, c.secondsTo(flight.Arrival))
	}
	for _, shot := range c.comingShots() {
		k.sayIf(shot.Track == track, "planned for %s in %.1f s", c.shooterName(shot), c.secondsTo(shot.Start))
	}
	k.sayIf(len(k.lines) == before, "not in the plan")
}

func (c *canvas) flightCard(e Entity) card {
	i := slices.IndexFunc(c.frame.Flights, func(f sim.Flight) bool { return flightEntity(f) == e })
	if i < 0 {
		return card{}
	}
	flight := c.frame.Flights[i]
	k := card{title: "Interceptor from " + c.header.Scenario.Interceptors[flight.Interceptor].Name, at: flight.At}
	k.say("meets track %d in %.1f s", flight.Track, c.secondsTo(flight.Arrival))
	return k
}

func (c *canvas) groundTargetCard(target sim.GroundTarget) card {
	k := card{title: "Ground target " + c.groundTargetName(target.ID), at: target.At}
	k.sayIf(!target.Found, "hidden: no UAV has found it")
	k.sayIf(target.Defeated(), "defeated")
	k.say("strength %.0f, defeated at %.0f", target.Strength, target.Goal)
	return k
}

func (c *canvas) groundTargetName(id int) string {
	if known := c.header.Scenario.GroundTargets; id >= 0 && id < len(known) {
		return known[id].Name
	}
	return fmt.Sprint(id)
}
