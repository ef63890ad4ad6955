package ui

import (
	"fmt"
	"slices"

	"example.com/parry/render/internal/scene"
	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

// The salvo that a drag adds.
const (
	salvoShells  = 6
	salvoScatter = 100 // metres
	salvoFlight  = 30  // seconds
	salvoGap     = 0.5 // seconds
)

func (u *UI) toggleWhatIf() {
	u.whatIf = !u.whatIf && u.canPlan("What if")
	u.menu, u.help = nil, false
}

// amend changes a copy of the scenario at the next tick, and runs that. Runs repeat exactly, so
// everything up to the present tick stays as it was.
func (u *UI) amend(what string, change func(s *scenarios.Scenario, at scenarios.Seconds)) {
	tick, old := u.player.Tick()+1, u.scenario()
	changed := *old
	changed.Salvos, changed.Events = slices.Clone(old.Salvos), slices.Clone(old.Events)
	change(&changed, scenarios.Seconds(tick)*old.Tick)
	if tick > changed.Ticks(changed.Duration) {
		u.say("The run is over. Go back to an earlier moment first.")
		return
	}
	if err := changed.Validate(); err != nil {
		u.say("That cannot be simulated: %v", err)
		return
	}
	caveat := "U undoes it, and S saves the scenario."
	if u.player.Paused {
		caveat = "Space plays on. " + caveat
	}
	if slices.ContainsFunc(u.panes, func(p *pane) bool { return p.Header.Hindsight }) {
		caveat = "A strategy that knows the future may change its past too."
	}
	u.earlier = append(u.earlier, old)
	u.replace(&changed)
	u.seek(float64(tick))
	u.say("%s at %s. %s", what, u.clock(float64(tick)), caveat)
}

// replace runs a variant of the scenario, and keeps the map still although the variant is framed anew.
func (u *UI) replace(variant *scenarios.Scenario) {
	framing := func() (center sim.Vec, metresPerPixel float64) {
		stage := u.panes[0].stage
		at := middle(stage.Map())
		return stage.World(at), stage.World(at).Dist(stage.World(at.Add(scene.Point{X: 1})))
	}
	center, before := framing()
	u.look.Camera = scene.Camera{}
	u.rerun(variant, u.seed(), true)
	if fittedCenter, fitted := framing(); fittedCenter != center || fitted != before {
		u.aim(scene.Camera{Center: center, Zoom: fitted / before})
	}
}

func (u *UI) undo() {
	if len(u.earlier) == 0 {
		u.say("There is no change to undo.")
		return
	}
	last := len(u.earlier) - 1
	u.replace(u.earlier[last])
	u.earlier = u.earlier[:last]
	u.say("The last change is undone.")
}

// addSalvo lengthens the run if the shells would not come down within it.
func (u *UI) addSalvo(from, aim sim.Vec) {
	u.amend(fmt.Sprintf("A salvo of %d shells starts", salvoShells), func(s *scenarios.Scenario, at scenarios.Seconds) {
		var name string
		for n := 1; name == "" || slices.ContainsFunc(s.Salvos, func(v scenarios.Salvo) bool { return v.Name == name }); n++ {
			name = fmt.Sprint("what-if-", n)
		}
		s.Salvos = append(s.Salvos, scenarios.Salvo{
			Name: name, From: &from, Aim: aim, Scatter: salvoScatter, Flight: salvoFlight,
			Schedule: scenarios.Schedule{Start: at, Every: salvoFlight, Waves: 1, Count: salvoShells, Gap: salvoGap},
		})
		s.Duration = max(s.Duration, at+salvoShells*salvoGap+1.2*salvoFlight)
	})
}

func (u *UI) addEvent(what string, event scenarios.Event) {
	u.amend(what, func(s *scenarios.Scenario, at scenarios.Seconds) {
		event.Time = at
		s.Events = append(s.Events, event)
	})
}

// toggleAsset disables an asset, or restores one that is out.
func (u *UI) toggleAsset(name string, frame *sim.Frame) {
	if isOut(name, u.scenario(), frame, u.player.Tick()) {
		u.addEvent(name+" is restored", scenarios.Event{Restore: name})
	} else {
		u.addEvent(name+" is disabled", scenarios.Event{Disable: name})
	}
}

// isOut reports whether an asset is disabled at a tick. The scenario's events decide, since the
// frame may be that of a run which is being replaced; only an aircraft can also be lost by itself.
func isOut(name string, s *scenarios.Scenario, frame *sim.Frame, tick int) bool {
	if i := slices.IndexFunc(s.UAVs, func(uav scenarios.UAV) bool { return uav.Name == name }); i >= 0 && frame.Tick == tick {
		return frame.UAVs[i].Disabled
	}
	var latest scenarios.Event
	for _, e := range s.Events {
		if (e.Disable == name || e.Restore == name) && s.Ticks(e.Time) <= tick && e.Time >= latest.Time {
			latest = e
		}
	}
	return latest.Disable != ""
}
