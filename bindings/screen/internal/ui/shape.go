package ui

import (
	"image"
	"image/color"
	"math"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/vector"
	dmath "github.com/yohamta/donburi/features/math"
)

// Icon is a small symbol.
type Icon uint8

// The icons.
const (
	disc Icon = iota
	Close
	Check
	Plus
	Previous
	Next
	Above
	Below
	Revert
	Lock
	Alert
	Changed
	Linked
	Parted
)

// outlines holds each icon as runs of x, y in a square of 10.
var outlines = map[Icon][][]float32{
	Close:    {{2, 2, 8, 8}, {8, 2, 2, 8}},
	Check:    {{1.8, 5.2, 4.1, 7.5, 8.2, 2.7}},
	Plus:     {{5, 2, 5, 8}, {2, 5, 8, 5}},
	Previous: {{6.5, 2, 3.5, 5, 6.5, 8}},
	Next:     {{3.5, 2, 6.5, 5, 3.5, 8}},
	Above:    {{2, 6.5, 5, 3.5, 8, 6.5}},
	Below:    {{2, 3.5, 5, 6.5, 8, 3.5}},
	Revert:   {{3.6, 1.2, 1.4, 3.4, 3.6, 5.6}, {1.4, 3.4, 6.4, 3.4, 8, 4.2, 8.7, 5.9, 8, 7.6, 6.4, 8.4, 3.5, 8.4}},
	Lock:     {{2, 5, 8, 5, 8, 9, 2, 9, 2, 5}, {2, 6.3, 8, 6.3}, {2, 7.7, 8, 7.7}, {3.2, 5, 3.2, 2.4, 4.2, 1.2, 5.8, 1.2, 6.8, 2.4, 6.8, 5}},
	Alert:    {{5, 0.8, 9.3, 9.2, 0.7, 9.2, 5, 0.8}, {5, 4.2, 5, 5.7}, {5, 7.4, 5, 7.5}},
	Linked:   {{3.8, 3, 2, 3, 0.8, 4.2, 0.8, 5.8, 2, 7, 3.8, 7}, {6.2, 3, 8, 3, 9.2, 4.2, 9.2, 5.8, 8, 7, 6.2, 7}, {3.2, 5, 6.8, 5}},
	Parted:   {{3, 3, 2, 3, 0.8, 4.2, 0.8, 5.8, 2, 7, 3, 7}, {7, 3, 8, 3, 9.2, 4.2, 9.2, 5.8, 8, 7, 7, 7}, {5.8, 1.2, 4.2, 8.8}},
	Changed:  {{5, 2.4, 7.6, 5, 5, 7.6, 2.4, 5, 5, 2.4, 5, 7.6}, {5, 3.8, 6.2, 5, 5, 6.2, 3.8, 5, 5, 3.8}},
}

// stamp is a white shape at a size in pixels. Smooth paths are slow to draw, so
// each is drawn once and then tinted.
type stamp struct {
	icon Icon
	size int
}

func (c *Canvas) stamp(s stamp) *ebiten.Image {
	if c.stamps[s] != nil {
		return c.stamps[s]
	}
	img, size := ebiten.NewImage(s.size, s.size), float32(s.size)
	if s.icon == disc {
		vector.FillCircle(img, size/2, size/2, size/2, color.White, true)
	}
	for _, run := range outlines[s.icon] {
		var path vector.Path
		for i := 0; i < len(run); i += 2 {
			path.LineTo(run[i]*size/10, run[i+1]*size/10)
		}
		line := vector.StrokeOptions{Width: size * 0.13, LineCap: vector.LineCapRound, LineJoin: vector.LineJoinRound}
		vector.StrokePath(img, &path, &line, &vector.DrawPathOptions{AntiAlias: true})
	}
	c.stamps[s] = img
	return img
}

func (c *Canvas) put(img image.Image, at image.Point, tint color.Color) {
	var options ebiten.DrawImageOptions
	options.GeoM.Translate(float64(at.X), float64(at.Y))
	options.ColorScale.ScaleWithColor(tint)
	c.dst.DrawImage(img.(*ebiten.Image), &options)
}

// Icon draws an icon of some size in the middle of a box.
func (c *Canvas) Icon(box Rect, icon Icon, size float64, tint color.Color) {
	if c.painting(box) {
		c.put(c.stamp(stamp{icon, max(c.round(size), 1)}), c.pixels(box.Centered(size, size)).Min, tint)
	}
}

// Fill fills a box whose corners have a radius.
func (c *Canvas) Fill(box Rect, radius float64, fill color.Color) {
	if !c.painting(box) || box.W <= 0 || box.H <= 0 {
		return
	}
	at := c.pixels(box)
	r := min(c.round(radius), at.Dx()/2, at.Dy()/2)
	inner := at.Inset(r)
	for _, band := range [...]image.Rectangle{
		image.Rect(inner.Min.X, at.Min.Y, inner.Max.X, inner.Min.Y),
		image.Rect(at.Min.X, inner.Min.Y, at.Max.X, inner.Max.Y),
		image.Rect(inner.Min.X, inner.Max.Y, inner.Max.X, at.Max.Y),
	} {
		vector.FillRect(c.dst, float32(band.Min.X), float32(band.Min.Y), float32(band.Dx()), float32(band.Dy()), fill, false)
	}
	if r == 0 {
		return
	}
	round := c.stamp(stamp{disc, 2 * r})
	for i, x := range [...]int{at.Min.X, inner.Max.X} {
		for j, y := range [...]int{at.Min.Y, inner.Max.Y} {
			c.put(round.SubImage(image.Rect(i*r, j*r, i*r+r, j*r+r)), image.Pt(x, y), fill)
		}
	}
}

// Plate is [Canvas.Fill] with an outline of some width.
func (c *Canvas) Plate(box Rect, radius, width float64, outline, fill color.Color) {
	width = max(math.Round(width*c.scale), 1) / c.scale
	c.Fill(box, radius, outline)
	c.Fill(box.Inset(width, width), max(radius-width, 0), fill)
}

// Disc fills a circle.
func (c *Canvas) Disc(center dmath.Vec2, radius float64, fill color.Color) {
	size := 2 * float64(c.round(radius)) / c.scale // even, so that discs can share a centre
	if size > 0 {
		c.Icon(Rect{center.X - radius, center.Y - radius, 2 * radius, 2 * radius}, disc, size, fill)
	}
}

// Meter is a bar that is filled between two shares of its width.
func (c *Canvas) Meter(box Rect, from, to float64, fill color.Color) {
	c.Fill(box, box.H/2, Fade(c.Muted, 0.3))
	c.Fill(Rect{box.X + min(from, to)*box.W, box.Y, math.Abs(to-from) * box.W, box.H}, box.H/2, fill)
}

// Circle is [Canvas.Disc] with a thin outline.
func (c *Canvas) Circle(center dmath.Vec2, radius float64, outline, fill color.Color) {
	c.Disc(center, radius, outline)
	c.Disc(center, radius-1, fill)
}
