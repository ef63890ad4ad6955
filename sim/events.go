package sim

// applyEvents carries out the timed events that are due.
func (w *world) applyEvents() {
	for len(w.pending) > 0 && w.scenario.Ticks(w.pending[0].Time) <= w.tick {
		event := w.pending[0]
		w.pending = w.pending[1:]
		switch {
		case event.Area != nil:
			w.events = append(w.events, Event{Kind: Announced, ID: len(w.areas), At: event.Area.At})
			w.areas = append(w.areas, Area{Area: *event.Area})
		case event.SearchProbability > 0:
			w.searchProbability = event.SearchProbability
		case event.Disable != "":
			w.setDisabled(event.Disable, true)
		default:
			w.setDisabled(event.Restore, false)
		}
	}
}

func (w *world) setDisabled(name string, disabled bool) {
	// change reports whether the asset is the named one and was in the other state.
	change := func(asset string, flag *bool, at Vec) bool {
		if asset != name || *flag == disabled {
			return false
		}
		*flag = disabled
		kind := Restored
		if disabled {
			kind = Disabled
		}
		w.events = append(w.events, Event{Kind: kind, Asset: name, At: at})
		return true
	}
	for i, spec := range w.scenario.Radars {
		change(spec.Name, &w.Radars[i].Disabled, spec.At)
	}
	for i, spec := range w.scenario.Lasers {
		change(spec.Name, &w.Lasers[i].Disabled, spec.At)
	}
	for i, spec := range w.scenario.Sensors {
		change(spec.Name, &w.Sensors[i].Disabled, spec.At)
	}
	for i, spec := range w.scenario.Interceptors {
		change(spec.Name, &w.Interceptors[i].Disabled, spec.At)
	}
	for i, spec := range w.scenario.GroundUnits {
		change(spec.Name, &w.GroundUnits[i].Disabled, spec.At)
	}
	for i, spec := range w.scenario.Salesmen {
		change(spec.Name, &w.Salesmen[i].Disabled, w.Salesmen[i].At)
	}
	for i, spec := range w.scenario.UAVs {
		uav := &w.UAVs[i]
		if change(spec.Name, &uav.Disabled, uav.At) {
			uav.Legs, w.sweeps[i] = nil, sweep{}
			if !disabled {
				uav.At, uav.Fuel = spec.Base.Flat(), float64(spec.Fuel)
			}
		}
	}
}
