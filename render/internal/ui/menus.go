package ui

import (
	"fmt"
	"slices"

	"example.com/parry/render/internal/scene"
	"example.com/parry/scenarios"
)

func (u *UI) layerMenu() *menu {
	m := &menu{title: "Layers", footer: "Enter or click toggles", width: 150, atSide: true, staysOpen: true}
	for _, name := range scene.LayerNames() {
		m.rows = append(m.rows, row{label: name, on: func() bool { return u.look.Layers.Has(name) }, pick: func() { u.toggleLayer(name) }})
	}
	return m
}

func (u *UI) scenarioMenu() *menu {
	if !u.canPlan("Another scenario") {
		return nil
	}
	m := &menu{title: "Open a scenario", footer: "↑ ↓ and Enter, or click. Esc closes.", width: 620}
	offered := u.config.Scenarios
	if u.config.MoreScenarios != nil {
		offered = slices.Concat(offered, u.config.MoreScenarios())
	}
	for _, s := range offered {
		m.rows = append(m.rows, row{
			label: s.Name, note: s.Description,
			on:   func() bool { return s == slices.Concat(u.earlier, []*scenarios.Scenario{u.scenario()})[0] },
			pick: func() { u.open(s) },
		})
	}
	return m
}

func (u *UI) strategyMenu() *menu {
	if !u.canPlan("A second strategy") {
		return nil
	}
	m := &menu{title: "Beside " + u.panes[0].Header.Strategy + ", show", footer: "Both meet the same raid and the same luck.", width: 320}
	m.rows = []row{{label: "nothing", on: func() bool { return len(u.panes) == 1 }, pick: func() { u.compare("") }}}
	for _, name := range u.config.Strategies {
		m.rows = append(m.rows, row{
			label: name,
			on:    func() bool { return len(u.panes) > 1 && u.panes[1].Header.Strategy == name },
			pick:  func() { u.compare(name) },
		})
	}
	return m
}

// frontMenu pauses, so that the plans stay those of the present.
func (u *UI) frontMenu() *menu {
	m := &menu{title: "Search plans", footer: "↑ ↓ previews. Enter or click flies it.", width: 250, atSide: true}
	m.pane = slices.IndexFunc(u.panes, func(p *pane) bool { return p.reel.Front(max(1, u.player.Tick())) != nil })
	if m.pane < 0 {
		u.say("No search has been planned in this run so far.")
		return nil
	}
	u.player.Paused = true
	for _, plan := range u.panes[m.pane].reel.Front(max(1, u.player.Tick())) {
		chance := fmt.Sprintf("%.1f%%", 100*plan.Probability)
		m.rows = append(m.rows, row{
			label: chance + " found", note: fmt.Sprintf("%s · %.1f km", clock(plan.Duration), plan.Distance/1000), plan: &plan,
			on: func() bool { return plan.Chosen },
			pick: func() {
				if u.canPlan("Picking a plan") {
					u.player.Paused = false
					u.addEvent("The search is planned for "+chance, scenarios.Event{SearchProbability: plan.Probability})
				}
			},
		})
	}
	return m
}
