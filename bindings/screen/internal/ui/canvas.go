package ui

import (
	"image"
	"image/color"
	"math"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/text/v2"
	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/bindings/prompt"
)

// Theme is screen.Theme with nothing left unset.
type Theme struct {
	Background, Panel, Control color.Color
	Text, Muted                color.Color
	Accent, Warning            color.Color
	Font, BoldFont             *text.GoTextFaceSource
}

// Canvas draws in units. Outside [Canvas.Paint] it only measures.
type Canvas struct {
	Theme
	// OnText, if set, is told of each text in view, whether or not it is being painted.
	OnText func(s string, box Rect)

	area  image.Rectangle // of the latest destination, in pixels
	scale float64         // pixels in a unit
	dst   *ebiten.Image
	clip  Rect

	stamps map[stamp]*ebiten.Image
	wraps  map[wrapping][]string
}

const (
	leastWidth, leastHeight = 640, 360
	// growth is the share of any further pixels that makes things larger. The rest makes room.
	growth = 0.7
)

// NewCanvas returns a canvas that assumes the least size until it is painted or resized.
func NewCanvas(theme Theme) *Canvas {
	c := &Canvas{Theme: theme, stamps: map[stamp]*ebiten.Image{}, wraps: map[wrapping][]string{}}
	c.Resize(image.Rect(0, 0, leastWidth, leastHeight))
	return c
}

// Paint runs a view with dst to draw on.
func (c *Canvas) Paint(dst *ebiten.Image, view func()) {
	if dst.Bounds().Empty() {
		return
	}
	c.Resize(dst.Bounds())
	c.dst = dst
	view()
	c.dst = nil
}

// Resize lays the canvas over an area of the game's screen, unless that is empty.
func (c *Canvas) Resize(area image.Rectangle) {
	if area == c.area || area.Empty() {
		return
	}
	fit := min(float64(area.Dx())/leastWidth, float64(area.Dy())/leastHeight)
	c.area, c.scale = area, min(fit, 1+(fit-1)*growth)
	c.clip = c.Bounds()
	clear(c.stamps)
	clear(c.wraps)
}

// Bounds returns the whole canvas.
func (c *Canvas) Bounds() Rect {
	return Rect{W: float64(c.area.Dx()) / c.scale, H: float64(c.area.Dy()) / c.scale}
}

// Units converts a position on the game's screen.
func (c *Canvas) Units(pixel dmath.Vec2) dmath.Vec2 {
	return dmath.NewVec2((pixel.X-float64(c.area.Min.X))/c.scale, (pixel.Y-float64(c.area.Min.Y))/c.scale)
}

// Visible reports whether any of a box's height is in view.
func (c *Canvas) Visible(box Rect) bool { return box.Bottom() > c.clip.Y && box.Y < c.clip.Bottom() }

// within runs a view with all drawing cut to a box.
func (c *Canvas) within(box Rect, view func()) {
	dst, clip := c.dst, c.clip
	if c.clip = box; dst != nil {
		c.dst = dst.SubImage(c.pixels(box)).(*ebiten.Image)
	}
	view()
	c.dst, c.clip = dst, clip
}

func (c *Canvas) painting(box Rect) bool { return c.dst != nil && c.Visible(box) }

func (c *Canvas) round(length float64) int { return int(math.Round(length * c.scale)) }

func (c *Canvas) pixels(r Rect) image.Rectangle {
	return image.Rect(c.round(r.X), c.round(r.Y), c.round(r.Right()), c.round(r.Bottom())).Add(c.area.Min)
}

// Glyph draws a glyph in the middle of a box, as tall as that unless it would be too wide.
func (c *Canvas) Glyph(box Rect, g prompt.Glyph) {
	if !c.painting(box) {
		return
	}
	at := c.pixels(box)
	height := math.Floor(min(box.H*c.scale, float64(at.Dx())/g.Width(1)))
	g.Draw(c.dst, float64(at.Min.X)+(float64(at.Dx())-g.Width(height))/2, float64(at.Min.Y)+(float64(at.Dy())-height)/2, height)
}

// Fade returns a colour at a share of its opacity.
func Fade(c color.Color, opacity float64) color.Color {
	faded := color.NRGBAModel.Convert(c).(color.NRGBA)
	faded.A = uint8(float64(faded.A) * opacity)
	return faded
}
