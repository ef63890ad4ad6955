package scene

import (
	"fmt"
	"image/color"

	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

// gauge is one asset's row in the side panel.
type gauge struct {
	name, status string
	ink          color.NRGBA
	// alert marks an asset that cannot act.
	alert  bool
	meters []meter
}

// meter is a bar filled to a share, divided into cells if what it shows is counted.
type meter struct {
	share float64
	cells int
}

func counted(left, of int) meter { return meter{float64(left) / float64(max(of, 1)), of} }

// gaugeGroup is the gauges of one kind of asset.
type gaugeGroup struct {
	title  string
	gauges []gauge
}

// gaugeGroups reads the frame's assets. Kinds that the site lacks are left out.
func (c *canvas) gaugeGroups() []gaugeGroup {
	site := c.header.Scenario
	var groups []gaugeGroup
	add := func(title string, g gauge, disabled bool) {
		if disabled {
			g.status, g.alert, g.ink = "disabled", true, fade(c.theme.Muted, 0.4)
		}
		if len(groups) == 0 || groups[len(groups)-1].title != title {
			groups = append(groups, gaugeGroup{title: title})
		}
		last := &groups[len(groups)-1]
		last.gauges = append(last.gauges, g)
	}
	for i, laser := range c.frame.Lasers {
		add("LASER ENERGY", c.laserGauge(site.Lasers[i], laser), laser.Disabled)
	}
	for i, salesman := range c.frame.Salesmen {
		add("SALESMAN ENERGY", c.salesmanGauge(site.Salesmen[i], salesman), salesman.Disabled)
	}
	for i, launcher := range c.frame.Interceptors {
		spec := site.Interceptors[i]
		add("INTERCEPTOR STOCK", gauge{
			name: spec.Name, status: fmt.Sprintf("%d of %d", launcher.Stock, spec.Stock), ink: c.theme.Own,
			alert: launcher.Stock == 0, meters: []meter{counted(launcher.Stock, spec.Stock)},
		}, launcher.Disabled)
	}
	for i, uav := range c.frame.UAVs {
		spec := site.UAVs[i]
		add("UAV FUEL", gauge{
			name: spec.Name, status: fmt.Sprintf("%.0f s", uav.Fuel), ink: c.theme.Search,
			meters: []meter{{share: uav.Fuel / float64(spec.Fuel)}},
		}, uav.Disabled)
	}
	for i, unit := range c.frame.GroundUnits {
		add("GROUND UNIT STRENGTH", c.groundGauge(site.GroundUnits[i].Name, site.GroundUnits[i].Strength, unit), unit.Disabled)
	}
	return groups
}

func (c *canvas) laserGauge(spec scenarios.Laser, laser sim.Laser) gauge {
	g := gauge{name: spec.Name, ink: c.theme.Own}
	say := func(format string, values ...any) {
		if g.status != "" {
			g.status += "  ·  "
		}
		g.status += fmt.Sprintf(format, values...)
	}
	if battery := spec.Battery; battery != nil {
		g.meters = append(g.meters, meter{share: laser.Charge / battery.Capacity})
		g.alert = laser.Charge < battery.Drain*float64(spec.Dwell)
		say("%.0f%%", 100*laser.Charge/battery.Capacity)
	}
	if window := spec.Window; window != nil {
		left := max(0, window.Shots-len(laser.Shots))
		g.meters = append(g.meters, counted(left, window.Shots))
		g.alert = g.alert || left == 0
		say("%d of %d shots", left, window.Shots)
	}
	if g.meters == nil {
		g.status, g.meters = "no limit", []meter{{share: 1}}
	}
	if laser.Beam != nil {
		g.ink, g.alert = c.theme.Beam, false
	}
	return g
}
