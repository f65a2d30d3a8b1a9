package art

import (
	"image"
	"image/color"
	"math"
)

// shape gives a point's distance from an outline, which is negative inside.
type shape func(x, y float64) float64

func disc(cx, cy, radius float64) shape {
	return func(x, y float64) float64 { return math.Hypot(x-cx, y-cy) - radius }
}

// stroke is a line with round ends, whose radius goes from r0 to r1.
func stroke(x0, y0, r0, x1, y1, r1 float64) shape {
	dx, dy := x1-x0, y1-y0
	return func(x, y float64) float64 {
		t := min(max(((x-x0)*dx+(y-y0)*dy)/(dx*dx+dy*dy), 0), 1)
		return math.Hypot(x-x0-t*dx, y-y0-t*dy) - (r0 + t*(r1-r0))
	}
}

// box is centred on (0, cy).
func box(cy, width, height, corner float64) shape {
	return func(x, y float64) float64 {
		dx, dy := math.Abs(x)-width/2+corner, math.Abs(y-cy)-height/2+corner
		return math.Hypot(max(dx, 0), max(dy, 0)) + min(max(dx, dy), 0) - corner
	}
}

func union(shapes ...shape) shape {
	return func(x, y float64) float64 {
		least := math.Inf(1)
		for _, s := range shapes {
			least = min(least, s(x, y))
		}
		return least
	}
}

func (s shape) within(other shape) shape {
	return func(x, y float64) float64 { return max(s(x, y), other(x, y)) }
}

func (s shape) grown(by float64) shape {
	return func(x, y float64) float64 { return s(x, y) - by }
}

func (s shape) outline(width float64) shape {
	return func(x, y float64) float64 { return math.Abs(s(x, y)) - width/2 }
}

// mirrored adds the shape's reflection on the left of x = 0.
func (s shape) mirrored() shape {
	return func(x, y float64) float64 { return s(math.Abs(x), y) }
}

// layer is a shape in one colour.
type layer struct {
	shape shape
	color color.RGBA
}

// paint draws layers, first to last, around the middle of a new picture that has
// density pixels to each unit of length.
func paint(width, height int, density float64, layers ...layer) *image.RGBA {
	img := image.NewRGBA(image.Rect(0, 0, width, height))
	for py := range height {
		for px := range width {
			x, y := (float64(2*px+1-width))/2/density, (float64(2*py+1-height))/2/density
			var c color.RGBA
			for _, l := range layers {
				over := Fade(l.color, 0.5-l.shape(x, y)*density)
				c = Fade(c, 1-float64(over.A)/0xff)
				c = color.RGBA{c.R + over.R, c.G + over.G, c.B + over.B, c.A + over.A}
			}
			img.SetRGBA(px, py, c)
		}
	}
	return img
}
