package scene

// within draws a panel, if it has room, and cuts off whatever would leave it.
func (c *canvas) within(box Box, draw func(Box)) {
	if box.empty() {
		return
	}
	outer := c.clip
	c.clip = box
	draw(box)
	c.clip = outer
}

// add appends the part of a primitive that lies in the current panel. Text is kept whole or not at all.
func (c *canvas) add(p Primitive) {
	if c.clip.empty() {
		c.scene = append(c.scene, p)
		return
	}
	bounds := boundsOf(p)
	if c.clip.contains(bounds) {
		c.scene = append(c.scene, p)
		return
	}
	if !c.clip.overlaps(bounds) || !around(Point{}, 4*farthest).contains(bounds) {
		return
	}
	switch shape := p.(type) {
	case Polyline:
		c.addCutLine(shape)
	case Polygon:
		if shape.Points = c.clip.cutPolygon(shape.Points); len(shape.Points) > 2 {
			c.scene = append(c.scene, shape)
		}
	case Circle:
		if shape.Width == 0 {
			c.add(Polygon{shape.Outline(), shape.Color})
		} else {
			c.add(Polyline{shape.Outline(), true, shape.Width, shape.Color})
		}
	case Rect:
		shape.Box = Box{max(shape.Left, c.clip.Left), max(shape.Top, c.clip.Top), min(shape.Right, c.clip.Right), min(shape.Bottom, c.clip.Bottom)}
		c.scene = append(c.scene, shape)
	}
}

// boundsOf returns a box around a primitive. A NaN in the primitive carries over to the box.
func boundsOf(p Primitive) Box {
	switch shape := p.(type) {
	case Polyline:
		return enclosing(shape.Points).inset(-shape.Width / 2)
	case Polygon:
		return enclosing(shape.Points)
	case Circle:
		return around(shape.Center, max(shape.Radius, 0)+shape.Width/2)
	case Rect:
		return shape.Box
	case Text:
		return Box{shape.At.X, shape.At.Y - 0.75*shape.Font.Size, shape.At.X + shape.Font.Width(shape.Words), shape.At.Y + 0.2*shape.Font.Size}
	}
	return Box{}
}

// addCutLine appends each stretch of a line that lies in the current panel.
func (c *canvas) addCutLine(line Polyline) {
	box, points := c.clip.inset(line.Width/2), line.Points
	segments := len(points) - 1
	if line.Closed {
		segments++
	}
	var stretch []Point
	flush := func() {
		if len(stretch) > 1 {
			c.scene = append(c.scene, Polyline{Points: stretch, Width: line.Width, Color: line.Color})
		}
		stretch = nil
	}
	for i := range segments {
		from, to, ok := box.cutSegment(points[i], points[(i+1)%len(points)])
		if !ok {
			continue
		}
		if len(stretch) == 0 || stretch[len(stretch)-1].Sub(from).Len() > 1e-6 {
			flush()
			stretch = append(stretch, from)
		}
		stretch = append(stretch, to)
	}
	flush()
}

// depths returns how far a point is inside each side of the box.
func (b Box) depths(p Point) [4]float64 {
	return [4]float64{p.X - b.Left, b.Right - p.X, p.Y - b.Top, b.Bottom - p.Y}
}

// cutSegment returns the part of a segment in the box, by Liang-Barsky clipping.
func (b Box) cutSegment(from, to Point) (first, last Point, ok bool) {
	enter, leave, ends := 0.0, 1.0, b.depths(to)
	for side, start := range b.depths(from) {
		switch end := ends[side]; {
		case start < 0 && end < 0:
			return from, to, false
		case start < 0:
			enter = max(enter, start/(start-end))
		case end < 0:
			leave = min(leave, start/(start-end))
		}
	}
	along := to.Sub(from)
	return from.Add(along.Scale(enter)), from.Add(along.Scale(leave)), enter < leave
}

// cutPolygon returns the part of a convex polygon in the box, by Sutherland-Hodgman clipping.
func (b Box) cutPolygon(points []Point) []Point {
	for side := range 4 {
		kept := make([]Point, 0, len(points)+1)
		for i, from := range points {
			to := points[(i+1)%len(points)]
			start, end := b.depths(from)[side], b.depths(to)[side]
			if start >= 0 {
				kept = append(kept, from)
			}
			if start*end < 0 {
				kept = append(kept, from.Add(to.Sub(from).Scale(start/(start-end))))
			}
		}
		points = kept
	}
	return points
}
