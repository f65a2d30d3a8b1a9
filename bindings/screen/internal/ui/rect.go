package ui

import dmath "github.com/yohamta/donburi/features/math"

// Rect is a rectangle in units. Layouts are made by cutting pieces off one.
type Rect struct{ X, Y, W, H float64 }

// Right returns the x of the right edge.
func (r Rect) Right() float64 { return r.X + r.W }

// Bottom returns the y of the lower edge.
func (r Rect) Bottom() float64 { return r.Y + r.H }

// Middle returns the centre.
func (r Rect) Middle() dmath.Vec2 { return dmath.NewVec2(r.X+r.W/2, r.Y+r.H/2) }

// Contains reports whether a point is inside.
func (r Rect) Contains(p dmath.Vec2) bool {
	return p.X >= r.X && p.X < r.Right() && p.Y >= r.Y && p.Y < r.Bottom()
}

// Inset returns r with a margin taken from each side.
func (r Rect) Inset(x, y float64) Rect { return Rect{r.X + x, r.Y + y, r.W - 2*x, r.H - 2*y} }

// Centered returns a rectangle of some size with the same centre.
func (r Rect) Centered(w, h float64) Rect { return r.Inset((r.W-w)/2, (r.H-h)/2) }

// Column returns the ith of n equal columns.
func (r Rect) Column(i, n int) Rect {
	w := r.W / float64(n)
	return Rect{r.X + float64(i)*w, r.Y, w, r.H}
}

// CutLeft takes a strip off the left, and returns it.
func (r *Rect) CutLeft(w float64) Rect {
	r.X, r.W = r.X+w, r.W-w
	return Rect{r.X - w, r.Y, w, r.H}
}

// CutRight takes a strip off the right, and returns it.
func (r *Rect) CutRight(w float64) Rect {
	r.W -= w
	return Rect{r.Right(), r.Y, w, r.H}
}

// CutTop takes a strip off the top, and returns it.
func (r *Rect) CutTop(h float64) Rect {
	r.Y, r.H = r.Y+h, r.H-h
	return Rect{r.X, r.Y - h, r.W, h}
}

// CutBottom takes a strip off the bottom, and returns it.
func (r *Rect) CutBottom(h float64) Rect {
	r.H -= h
	return Rect{r.X, r.Bottom(), r.W, h}
}
