package sim

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"example.com/parry/internal/geom"
	"example.com/parry/scenarios"
)

func (w *world) placeSalesmen() {
	for _, spec := range w.scenario.Salesmen {
		w.Salesmen = append(w.Salesmen, Salesman{At: spec.At})
	}
	w.unannounced = slices.SortedStableFunc(slices.Values(w.scenario.MovingTargets), func(a, b scenarios.MovingTarget) int {
		return cmp.Compare(a.Start, b.Start)
	})
}

func (w *world) announceMovingTargets() {
	for len(w.unannounced) > 0 && w.unannounced[0].Start-w.scenario.Lookahead <= w.tick {
		script := w.unannounced[0]
		w.unannounced = w.unannounced[1:]
		t := &threat{script: script, Threat: Threat{
			Kind: MovingTarget, Impact: script.Points[len(script.Points)-1], Dangerous: true, Seen: true,
		}}
		t.follow(w.tick)
		w.admit(t)
	}
}

// follow puts a moving target where its script has it at a tick.
func (t *threat) follow(tick int) {
	i := tick - t.script.Start
	t.At, t.Waiting = t.script.Points[max(0, min(i, len(t.script.Points)-1))], i < 0
}

func (w *world) movingTarget(id int) *threat {
	i := slices.IndexFunc(w.threats, func(t *threat) bool { return t.ID == id && t.Kind == MovingTarget })
	if i < 0 {
		return nil
	}
	return w.threats[i]
}

func (w *world) checkSalesman(order SalesmanOrder) error {
	spec, man := &w.scenario.Salesmen[order.Salesman], &w.Salesmen[order.Salesman]
	switch {
	case man.Disabled:
		return errDisabled
	case !order.To.Finite():
		return errPoint
	case !order.Visit:
		return nil
	case spec.Window != nil && len(man.Visits) >= spec.Window.Shots:
		return errWindow
	}
	target := w.movingTarget(order.Track)
	if target == nil {
		return fmt.Errorf("there is no moving target %d", order.Track)
	}
	i := w.tick + 1 - target.script.Start
	if !within(target.script.Points, i) || geom.Move(man.At, order.To, spec.Speed*w.dt).Dist(target.script.Points[i]) > slack {
		return errors.New("he would not meet the target")
	}
	return nil
}

// acceptSalesmanOrders returns each salesman's legal order, or nil where he has none.
func (w *world) acceptSalesmanOrders(orders []SalesmanOrder) []*SalesmanOrder {
	accepted := make([]*SalesmanOrder, len(w.Salesmen))
	for _, order := range orders {
		if !within(w.Salesmen, order.Salesman) {
			w.refuse("", fmt.Errorf("there is no salesman %d", order.Salesman))
			continue
		}
		err := w.checkSalesman(order)
		if accepted[order.Salesman] != nil {
			err = errTwice
		}
		if err != nil {
			w.refuse(w.scenario.Salesmen[order.Salesman].Name, err)
			continue
		}
		accepted[order.Salesman] = &order
	}
	return accepted
}

// workSalesmen moves the salesmen and makes their visits. A target that is still there at the end
// of its path has leaked.
func (w *world) workSalesmen(orders []*SalesmanOrder) {
	for i, order := range orders {
		spec, man := &w.scenario.Salesmen[i], &w.Salesmen[i]
		if order != nil {
			to := geom.Move(man.At, order.To, spec.Speed*w.dt)
			w.score.Travel += man.At.Dist(to)
			man.At = to
		}
		if order != nil && order.Visit {
			man.Visits = append(man.Visits, w.tick)
			if target := w.movingTarget(order.Track); !target.gone {
				w.destroy(target, order.Track, spec.Name)
			}
		}
		man.Visits = w.inWindow(spec.Window, man.Visits)
	}
	for _, t := range w.threats {
		if t.Kind == MovingTarget && !t.gone && w.tick >= t.script.Start+len(t.script.Points)-1 {
			w.land(t)
		}
	}
}
