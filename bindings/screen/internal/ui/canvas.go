package ui

import (
	"image"
	"image/color"
	"math"
	"sort"

	"github.com/hajimehoshi/ebiten/v2"
	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/bindings/internal/typeface"
	"github.com/ohashi-go/ohashi/bindings/prompt"
)

// Theme is screen.Theme with nothing left unset.
type Theme struct {
	Background, Panel, Control color.Color
	Text, Muted                color.Color
	Accent, Warning            color.Color
	Regular, Bold              *typeface.Font
}

// Canvas draws in units. Outside [Canvas.Paint] it only measures.
type Canvas struct {
	Theme
	// OnText, if set, is told of each text in view, whether or not it is being
	// painted, and of whether it ends in "…" for want of room.
	OnText func(s string, box Rect, cut bool)

	area   image.Rectangle // of the latest destination, in pixels
	scale  float64         // pixels in a unit
	zoom   float64         // the player's wish
	toArea ebiten.GeoM     // from the game's screen
	dst    *ebiten.Image
	clip   Rect
	layer  *ebiten.Image // see PaintFinal

	stamps map[stamp]*ebiten.Image
	blocks map[fitting]block
}

const (
	// A canvas has the usual size, on its side or upright, unless that would make its
	// units smaller than pixels or the player has zoomed. It never has less than the least.
	usualWidth, usualHeight = 640, 360
	leastWidth, leastHeight = 240, 180
	// growth is the share of any further pixels that makes things larger. The rest makes room.
	growth = 0.7
)

// NewCanvas returns a canvas that assumes the usual size until it is painted or resized.
func NewCanvas(theme Theme) *Canvas {
	c := &Canvas{Theme: theme, zoom: 1, stamps: map[stamp]*ebiten.Image{}, blocks: map[fitting]block{}}
	c.Resize(image.Rect(0, 0, usualWidth, usualHeight), ebiten.GeoM{})
	return c
}

// SetTheme replaces the colours and fonts.
func (c *Canvas) SetTheme(theme Theme) {
	c.Theme = theme
	clear(c.blocks)
}

// Paint runs a view with dst to draw on, which is the game's screen or a part of it.
func (c *Canvas) Paint(dst *ebiten.Image, view func()) {
	c.Resize(dst.Bounds(), ebiten.GeoM{})
	c.paint(dst, view)
}

// PaintFinal is [Canvas.Paint] for the window, on which geoM places the game's screen.
func (c *Canvas) PaintFinal(dst ebiten.FinalScreen, geoM ebiten.GeoM, view func()) {
	if dst.Bounds().Empty() {
		return
	}
	// A FinalScreen takes neither text nor paths, so they go by way of a layer.
	if c.Resize(dst.Bounds(), geoM); c.layer == nil || c.layer.Bounds() != c.area {
		c.Release()
		c.layer = ebiten.NewImageWithOptions(c.area, &ebiten.NewImageOptions{Unmanaged: true})
	}
	c.layer.Clear()
	c.paint(c.layer, view)
	var options ebiten.DrawImageOptions
	options.GeoM.Translate(float64(c.area.Min.X), float64(c.area.Min.Y))
	dst.DrawImage(c.layer, &options)
}

// Release frees the image of the window's size that [Canvas.PaintFinal] keeps.
func (c *Canvas) Release() {
	if c.layer != nil {
		c.layer.Deallocate()
		c.layer = nil
	}
}

func (c *Canvas) paint(dst *ebiten.Image, view func()) {
	if !dst.Bounds().Empty() {
		c.dst = dst
		view()
		c.dst = nil
	}
}

// Resize lays the canvas over an area, unless that is empty. toArea takes a
// position on the game's screen there.
func (c *Canvas) Resize(area image.Rectangle, toArea ebiten.GeoM) {
	if !area.Empty() {
		c.area, c.toArea = area, toArea
		c.rescale()
	}
}

// Zoom makes everything larger by a factor, as far as the least size allows.
func (c *Canvas) Zoom(factor float64) {
	c.zoom = factor
	c.rescale()
}

func (c *Canvas) rescale() {
	w, h := float64(c.area.Dx()), float64(c.area.Dy())
	fit := min(max(w, h)/usualWidth, min(w, h)/usualHeight)
	scale := min((1+max(fit-1, 0)*growth)*c.zoom, w/leastWidth, h/leastHeight)
	if scale != c.scale {
		c.scale = scale
		clear(c.stamps)
		clear(c.blocks)
	}
	c.clip = c.Bounds()
}

// Narrow reports whether there is too little room to put a label beside its controls.
func (c *Canvas) Narrow() bool { return c.Bounds().W < 500 }

// Short reports whether there is too little room for margins and second lines.
func (c *Canvas) Short() bool { return c.Bounds().H < 320 }

// Bounds returns the whole canvas.
func (c *Canvas) Bounds() Rect {
	return Rect{W: float64(c.area.Dx()) / c.scale, H: float64(c.area.Dy()) / c.scale}
}

// Units converts a position on the game's screen.
func (c *Canvas) Units(pixel dmath.Vec2) dmath.Vec2 {
	pixel.X, pixel.Y = c.toArea.Apply(pixel.X, pixel.Y)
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
	at, height := c.pixels(box), c.glyphHeight(box, g)
	g.Draw(c.dst, float64(at.Min.X)+(float64(at.Dx())-g.Width(height))/2, float64(at.Min.Y)+(float64(at.Dy())-height)/2, height)
}

// Legible reports whether a glyph that is fitted to a box is still tall enough to read.
func (c *Canvas) Legible(box Rect, g prompt.Glyph) bool {
	const least = 13 // its letters are half as tall
	return c.glyphHeight(box, g) >= least*c.scale
}

// glyphHeight is in pixels. It searches, as a pixel font's width does not follow the height evenly.
func (c *Canvas) glyphHeight(box Rect, g prompt.Glyph) float64 {
	height, room := math.Floor(box.H*c.scale), float64(c.pixels(box).Dx())
	if g.Width(height) <= room {
		return height
	}
	return float64(sort.Search(int(height), func(h int) bool { return g.Width(float64(h+1)) > room }))
}

// Fade returns a colour at a share of its opacity.
func Fade(c color.Color, opacity float64) color.Color {
	faded := color.NRGBAModel.Convert(c).(color.NRGBA)
	faded.A = uint8(float64(faded.A) * opacity)
	return faded
}
