package prompt

import (
	"image/color"
	"math"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/vector"

	"github.com/ohashi-go/ohashi/bindings/internal/typeface"
)

// pen draws an icon, in lengths where its height is 1.
type pen struct {
	dst       *ebiten.Image
	unit      float64 // pixels
	ink, fill color.Color
}

// line returns the width of an outline, which is a whole number of pixels.
func (p pen) line() float64 { return max(math.Round(p.unit*0.06), 1) / p.unit }

func (p pen) px(length float64) float32 { return float32(length * p.unit) }

// box is a rectangle with one radius for its upper corners and one for the lower.
func (p pen) box(left, top, right, bottom, upper, lower float64) *vector.Path {
	snap := func(length float64) float32 { return float32(math.Round(length * p.unit)) }
	l, t, r, b := snap(left), snap(top), snap(right), snap(bottom)
	most := min(r-l, b-t) / 2
	u, d := min(p.px(upper), most), min(p.px(lower), most)
	const quarter = math.Pi / 2
	var path vector.Path
	path.MoveTo(l, t+u)
	path.Arc(l+u, t+u, u, 2*quarter, 3*quarter, vector.Clockwise)
	path.Arc(r-u, t+u, u, 3*quarter, 4*quarter, vector.Clockwise)
	path.Arc(r-d, b-d, d, 0, quarter, vector.Clockwise)
	path.Arc(l+d, b-d, d, quarter, 2*quarter, vector.Clockwise)
	path.Close()
	return &path
}

// plate is a box with an outline.
func (p pen) plate(left, top, right, bottom, upper, lower float64) {
	line := p.line()
	p.paint(p.box(left, top, right, bottom, upper, lower), p.ink)
	p.paint(p.box(left+line, top+line, right-line, bottom-line, max(upper-line, 0), max(lower-line, 0)), p.fill)
}

func (p pen) polyline(xy ...float64) *vector.Path {
	var path vector.Path
	for i := 0; i < len(xy); i += 2 {
		path.LineTo(p.px(xy[i]), p.px(xy[i+1]))
	}
	return &path
}

func (p pen) dot(x, y, radius float64, c color.Color) {
	var path vector.Path
	path.Arc(p.px(x), p.px(y), p.px(radius), 0, 2*math.Pi, vector.Clockwise)
	p.paint(&path, c)
}

func (p pen) paint(path *vector.Path, c color.Color) { vector.FillPath(p.dst, path, nil, smooth(c)) }

func (p pen) stroke(width float64, xy ...float64) {
	style := vector.StrokeOptions{Width: p.px(width), LineCap: vector.LineCapRound, LineJoin: vector.LineJoinRound}
	vector.StrokePath(p.dst, p.polyline(xy...), &style, smooth(p.ink))
}

func smooth(c color.Color) *vector.DrawPathOptions {
	options := &vector.DrawPathOptions{AntiAlias: true}
	options.ColorScale.ScaleWithColor(c)
	return options
}

// write centres a label's capitals on x, y.
func (p pen) write(label string, font typeface.Sized, x, y float64) {
	font.Draw(p.dst, label, x*p.unit-font.Width(label)/2, y*p.unit, p.ink)
}
