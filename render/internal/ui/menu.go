package ui

import (
	"slices"

	"example.com/parry/render/internal/scene"
	"example.com/parry/sim"
)

// A menu shows at most menuRows rows at a time. The heights are in units.
const (
	menuRows   = 18
	rowHeight  = 25
	menuHeader = 40
	menuFooter = 32
)

// menu is a list to pick from.
type menu struct {
	title, footer string
	width         float64
	// atSide keeps the menu off the middle of the map.
	atSide, staysOpen bool
	rows              []row
	// cursor is the row in hand, and top the first one shown.
	cursor, top int
	// pane is where plans are previewed.
	pane int
}

type row struct {
	label, note string
	on          func() bool
	pick        func()
	plan        *sim.SearchPlan
}

func (m *menu) move(by int) {
	m.cursor = min(max(m.cursor+by, 0), len(m.rows)-1)
	m.top = min(max(m.top, m.cursor-menuRows+1), m.cursor)
}

func (m *menu) shown() int { return min(len(m.rows), menuRows) }

// toggleMenu opens a menu at its first row that is on, or closes it if it is open.
func (u *UI) toggleMenu(m *menu) {
	switch {
	case m == nil || u.menu != nil && u.menu.title == m.title:
		u.menu = nil
	case len(m.rows) == 0:
		u.say("There is nothing to choose from.")
	default:
		m.move(slices.IndexFunc(m.rows, func(r row) bool { return r.on() }))
		u.menu, u.help, u.whatIf = m, false, false
	}
}

// steerMenu reports whether a key was meant for the menu.
func (u *UI) steerMenu(key Key) bool {
	switch key {
	case Up:
		u.menu.move(-1)
	case Down:
		u.menu.move(1)
	case Enter:
		u.pickRow(u.menu.cursor)
	default:
		return false
	}
	return true
}

func (u *UI) pickRow(i int) {
	m := u.menu
	if m.cursor = i; !m.staysOpen {
		u.menu = nil
	}
	m.rows[i].pick()
}

func (u *UI) hoverMenu() {
	for i := 0; u.menu != nil && i < u.menu.shown(); i++ {
		if inside(u.rowBox(i), u.pointer) {
			u.menu.cursor = u.menu.top + i
		}
	}
}

func (u *UI) menuBox() scene.Box {
	m, unit := u.menu, u.unit()
	width, height := m.width*unit, float64(menuHeader+m.shown()*rowHeight+menuFooter)*unit
	left, top := (float64(u.width)-width)/2, (u.bar().Top-height)/2
	if m.atSide {
		left, top = 4*unit, 56*unit
		if len(u.panes) > 1 && m.pane == 0 {
			left += u.panes[1].box.Left
		}
	}
	return sized(left, top, width, height)
}

// rowBox returns the place of the i-th row on show.
func (u *UI) rowBox(i int) scene.Box {
	box, unit := u.menuBox(), u.unit()
	return sized(box.Left+4*unit, box.Top+float64(menuHeader+i*rowHeight)*unit, box.Right-box.Left-8*unit, rowHeight*unit)
}

func (u *UI) drawMenu(s *sheet) {
	m, box, t := u.menu, u.menuBox(), u.look.Theme
	if !m.atSide {
		u.veil(s)
	}
	s.card(box, t.Muted)
	s.spot(box, func() {})
	right := box.Right - 12*s.unit
	s.text(s.at(box, 14, 21), right, m.title, s.bold(14), t.Text)
	s.text(scene.Point{X: box.Left + 14*s.unit, Y: box.Bottom - 16*s.unit}, right, m.footer, s.font(11), t.Muted)
	var labels float64
	for _, r := range m.rows {
		labels = max(labels, s.bold(13).Width(r.label)/s.unit)
	}
	for i, r := range m.rows[m.top:][:m.shown()] {
		place := u.rowBox(i)
		if m.top+i == m.cursor {
			s.rect(place, t.Rule)
		}
		s.spot(place, func() { u.pickRow(m.top + i) })
		mark := s.at(place, 16, rowHeight/2.0)
		s.add(scene.Circle{Center: mark, Radius: 5.5 * s.unit, Width: s.unit, Color: t.Muted})
		if r.on() {
			s.add(scene.Circle{Center: mark, Radius: 3.5 * s.unit, Color: t.Own})
		}
		s.text(s.at(place, 30, rowHeight/2.0), right, r.label, s.bold(13), t.Text)
		s.text(s.at(place, 44+labels, rowHeight/2.0), right, r.note, s.font(12), tint(t.Text, 0.75))
	}
	if all := float64(len(m.rows)); all > menuRows {
		length := menuRows * rowHeight * s.unit
		s.rect(sized(box.Right-5*s.unit, u.rowBox(0).Top+length*float64(m.top)/all, 3*s.unit, length*menuRows/all), t.Muted)
	}
}
