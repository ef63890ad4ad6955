package scene

import (
	"fmt"
	"math"
)

// groupHeight is the room for a group's heading and the gap after the group, in design units.
const groupHeight = 30

// density is a way to arrange gauges.
type density struct {
	columns int
	// pitch is the height of a row in design units. A roomy row has its status written out.
	pitch float64
	roomy bool
	// rows is the most that one group may take.
	rows int
}

func (d density) rowsOf(group gaugeGroup) int {
	return min((len(group.gauges)+d.columns-1)/d.columns, d.rows)
}

// arrange returns the roomiest density at which the groups fit a height in design units.
// As a last resort, the longest groups are cut short.
func arrange(groups []gaugeGroup, height float64) density {
	fits := func(d density) bool {
		need := 0.0
		for _, group := range groups {
			need += groupHeight + d.pitch*float64(d.rowsOf(group))
		}
		return need <= height
	}
	all := math.MaxInt
	for _, d := range []density{{1, 44, true, all}, {1, 35, true, all}, {1, 24, false, all}, {1, 17, false, all}, {2, 22, false, all}} {
		if fits(d) {
			return d
		}
	}
	d := density{columns: 2, pitch: 15, rows: int(height / 15)}
	for d.rows > 1 && !fits(d) {
		d.rows--
	}
	return d
}

func (c *canvas) gaugePanel() {
	panel, groups := c.gauges.inset(16*c.unit), c.gaugeGroups()
	if len(groups) == 0 {
		c.heading(Point{panel.Left, panel.Top + 6*c.unit}, "NO LASERS, LAUNCHERS OR UAVS")
	}
	d, gutter := arrange(groups, panel.height()/c.unit), 12*c.unit
	stride, top := (panel.width()+gutter)/float64(d.columns), panel.Top
	for _, group := range groups {
		c.heading(Point{panel.Left, top + 6*c.unit}, group.title)
		rows := d.rowsOf(group)
		shown := min(len(group.gauges), rows*d.columns)
		if hidden := len(group.gauges) - shown; hidden > 0 {
			c.textBefore(Point{panel.Right, top + 6*c.unit}, fmt.Sprintf("%d not shown", hidden), c.font(10.5), c.theme.Muted)
		}
		for i, g := range group.gauges[:shown] {
			left, y := panel.Left+stride*float64(i/rows), top+(18+d.pitch*float64(i%rows))*c.unit
			c.gaugeRow(g, Box{left, y, left + stride - gutter, y + d.pitch*c.unit}, d.roomy)
		}
		top += (groupHeight + d.pitch*float64(rows)) * c.unit
	}
}

func (c *canvas) gaugeRow(g gauge, row Box, roomy bool) {
	at, font := Point{row.Left, row.Top + 8*c.unit}, c.font(10.5)
	nameInk, statusInk := c.theme.Text, c.theme.Muted
	if g.alert {
		nameInk, statusInk = c.theme.Leak, c.theme.Leak
	}
	room := 0.48 * row.width()
	bars := Box{row.Left + room + 4*c.unit, at.Y - 4*c.unit, row.Right, at.Y + 5*c.unit}
	if roomy {
		status := c.font(11).fit(g.status, 0.7*row.width())
		room = row.width() - 8*c.unit - c.textBefore(Point{row.Right, at.Y}, status, c.font(11), statusInk)
		font = c.font(12.5)
		bars = Box{row.Left, at.Y + 10*c.unit, row.Right, at.Y + float64(11+5*len(g.meters))*c.unit}
	}
	c.text(at, font.fit(g.name, room), font, nameInk)
	gap := 2 * c.unit
	pitch := (bars.height() + gap) / float64(len(g.meters))
	for i, m := range g.meters {
		top := bars.Top + pitch*float64(i)
		c.meterBar(m, Box{bars.Left, top, bars.Right, top + pitch - gap}, g)
	}
}

func (c *canvas) meterBar(m meter, bar Box, g gauge) {
	c.rect(bar, c.theme.Rule)
	if m.share > 0 {
		c.rect(Box{bar.Left, bar.Top, bar.Left + bar.width()*min(m.share, 1), bar.Bottom}, g.ink)
	}
	if cell := bar.width() / float64(m.cells); cell >= 4*c.unit {
		for i := 1; i < m.cells; i++ {
			x := math.Round(bar.Left + cell*float64(i))
			c.rect(Box{x - c.unit, bar.Top, x + c.unit, bar.Bottom}, c.theme.Panel)
		}
	}
}
