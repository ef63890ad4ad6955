package scene

import "image/color"

// The symbols are shared by the map and the legend. Their shapes point up, in design units.
var (
	up       = Point{0, -1}
	square   = []Point{{-4.5, -4.5}, {4.5, -4.5}, {4.5, 4.5}, {-4.5, 4.5}}
	diamond  = []Point{{0, -6}, {6, 0}, {0, 6}, {-6, 0}}
	triangle = []Point{{0, -6}, {5.5, 4}, {-5.5, 4}}
	dart     = []Point{{0, -7}, {4.5, 5}, {-4.5, 5}}
	needle   = []Point{{0, -5}, {2, 2}, {0, 4}, {-2, 2}}
	house    = []Point{{0, -6}, {5.5, -1}, {5.5, 5}, {-5.5, 5}, {-5.5, -1}}
	fuselage = []Point{{0, -8}, {1.6, -4}, {1, 7}, {-1, 7}, {-1.6, -4}}
	wings    = []Point{{0, -3.5}, {8, 0}, {8, 1.5}, {-8, 1.5}, {-8, 0}}
	tail     = []Point{{0, 4}, {3.5, 7.5}, {-3.5, 7.5}}
)

// place returns a shape at a point, facing in a direction.
func (c *canvas) place(shape []Point, at, facing Point) []Point {
	points := make([]Point, len(shape))
	for i, p := range shape {
		points[i] = at.Add(facing.Normal().Scale(p.X * c.unit)).Sub(facing.Scale(p.Y * c.unit))
	}
	return points
}

// shape draws a symbol solid or hollow.
func (c *canvas) shape(shape []Point, at, facing Point, ink color.NRGBA, solid bool) {
	if points := c.place(shape, at, facing); solid {
		c.add(Polygon{points, ink})
	} else {
		c.outline(1.3, ink, points)
	}
}

func (c *canvas) cross(at Point, reach, width float64, ink color.NRGBA) {
	c.line(width, ink, c.shift(at, -reach, -reach), c.shift(at, reach, reach))
	c.line(width, ink, c.shift(at, -reach, reach), c.shift(at, reach, -reach))
}

func (c *canvas) laserSymbol(at, aim Point, ink color.NRGBA) {
	c.line(2.2, ink, at, at.Add(aim.Scale(13*c.unit)))
	c.disc(at, 6, ink)
	c.disc(at, 2.4, c.theme.Ground)
}

func (c *canvas) aircraftSymbol(at, facing Point, ink color.NRGBA) {
	for _, part := range [][]Point{wings, tail, fuselage} {
		c.shape(part, at, facing, ink, true)
	}
}

// shellSymbol is large if the shell is dangerous, and hollow until it is seen.
func (c *canvas) shellSymbol(at Point, dangerous, seen bool) {
	ink, radius := c.theme.Muted, 2.4
	if dangerous {
		ink, radius = c.theme.Shell, 3.8
	}
	if seen {
		c.disc(at, radius, ink)
	} else {
		c.ring(at, radius-0.4, 1.1, fade(ink, 0.8))
	}
}

func (c *canvas) groundSymbol(at Point, found bool) {
	ink := c.theme.Hostile
	if !found {
		ink = fade(ink, 0.5)
	}
	c.shape(diamond, at, up, ink, found)
}

func (c *canvas) beamSymbol(from, to Point) {
	c.line(6, fade(c.theme.Beam, 0.16), from, to)
	c.line(1.8, c.theme.Beam, from, to)
	c.disc(to, 7.5, fade(c.theme.Beam, 0.25))
}

func (c *canvas) planSymbol(from, to Point, strength float64) {
	ink := fade(c.theme.Beam, strength)
	c.dashes(1, fade(ink, 0.7), from, to)
	c.ring(to, 3, 1, ink)
}

// killSymbol is a spark. Age runs from 0 to 1 as it spreads and fades.
func (c *canvas) killSymbol(at Point, age float64) {
	ink := fade(c.theme.Text, 1-age)
	for _, ray := range []Point{{1, 0}, {0.5, 0.87}, {-0.5, 0.87}, {-1, 0}, {-0.5, -0.87}, {0.5, -0.87}} {
		c.line(1.3, ink, at.Add(ray.Scale((2+7*age)*c.unit)), at.Add(ray.Scale((7+5*age)*c.unit)))
	}
}

// leakSymbol is a heavy cross that fades as its age nears 1.
func (c *canvas) leakSymbol(at Point, age float64) {
	c.cross(at, 4.2, 2.4, fade(c.theme.Leak, 2*(1-age)))
}
