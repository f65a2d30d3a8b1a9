package art

import (
	"bytes"
	"image"
	"image/color"
	"math"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/text/v2"
	"github.com/hajimehoshi/ebiten/v2/vector"
	"golang.org/x/image/font/gofont/gobold"

	"github.com/ohashi-go/ohashi/demo/arena"
)

// Canvas draws on a screen of the arena's size.
type Canvas struct {
	// Screen is what to draw on. Set it on each frame.
	Screen *ebiten.Image

	sprites
	cloth  *ebiten.Image
	font   *text.GoTextFaceSource
	panels map[image.Point]*ebiten.Image // by size
	jolt   arena.Vec                     // moves sprites while the screen shakes
}

// NewCanvas makes all the pictures.
func NewCanvas() *Canvas {
	font, err := text.NewGoTextFaceSource(bytes.NewReader(gobold.TTF))
	if err != nil {
		panic(err) // the font is compiled in
	}
	return &Canvas{sprites: newSprites(), cloth: newCloth(), font: font, panels: map[image.Point]*ebiten.Image{}}
}

func (c *Canvas) face(size float64) text.Face { return &text.GoTextFace{Source: c.font, Size: size} }

func (c *Canvas) width(line string, size float64) float64 {
	width, _ := text.Measure(line, c.face(size), 0)
	return width
}

// Text draws a line that starts at x, with its middle at the height y. Its size is in pixels.
func (c *Canvas) Text(line string, x, y, size float64, ink color.Color) {
	op := &text.DrawOptions{LayoutOptions: text.LayoutOptions{SecondaryAlign: text.AlignCenter}}
	op.GeoM.Translate(math.Round(x), math.Round(y))
	op.ColorScale.ScaleWithColor(ink)
	text.Draw(c.Screen, line, c.face(size), op)
}

// Centered is [Canvas.Text] with the line's middle at x.
func (c *Canvas) Centered(line string, x, y, size float64, ink color.Color) {
	c.Text(line, x-c.width(line, size)/2, y, size, ink)
}

// Heading draws large letters with a shadow, in the middle of the screen's width.
func (c *Canvas) Heading(line string, y, size float64) {
	c.Centered(line, arena.Width/2+size/24, y+size/16, size, Lacquer)
	c.Centered(line, arena.Width/2, y, size, Rice)
}

// Shorten cuts a line down to a width.
func (c *Canvas) Shorten(line string, size, width float64) string {
	for letters := []rune(line); len(letters) > 0 && c.width(line, size) > width; {
		letters = letters[:len(letters)-1]
		line = string(letters) + "…"
	}
	return line
}

// Fill paints a rectangle.
func (c *Canvas) Fill(r image.Rectangle, ink color.Color) {
	vector.FillRect(c.Screen, float32(r.Min.X), float32(r.Min.Y), float32(r.Dx()), float32(r.Dy()), ink, false)
}

// Panel paints a rectangle with round corners. It keeps an image for each size.
func (c *Canvas) Panel(r image.Rectangle, ink color.Color) {
	panel := c.panels[r.Size()]
	if panel == nil {
		panel = ebiten.NewImageFromImage(paint(r.Dx(), r.Dy(), 1, layer{box(0, float64(r.Dx()), float64(r.Dy()), 10), white}))
		c.panels[r.Size()] = panel
	}
	op := &ebiten.DrawImageOptions{}
	op.GeoM.Translate(float64(r.Min.X), float64(r.Min.Y))
	op.ColorScale.ScaleWithColor(ink)
	c.Screen.DrawImage(panel, op)
}

// frame paints a border around a rectangle.
func (c *Canvas) frame(inner image.Rectangle, width int, ink color.Color) {
	outer := inner.Inset(-width)
	c.Fill(image.Rect(outer.Min.X, outer.Min.Y, outer.Max.X, inner.Min.Y), ink)
	c.Fill(image.Rect(outer.Min.X, inner.Max.Y, outer.Max.X, outer.Max.Y), ink)
	c.Fill(image.Rect(outer.Min.X, inner.Min.Y, inner.Min.X, inner.Max.Y), ink)
	c.Fill(image.Rect(inner.Max.X, inner.Min.Y, outer.Max.X, inner.Max.Y), ink)
}

// pose is how a sprite is placed.
type pose struct {
	at           arena.Vec
	angle, scale float64
	flash        bool
}

func (c *Canvas) stamp(sprite *ebiten.Image, p pose, tint color.RGBA) {
	half := float64(sprite.Bounds().Dx()) / 2
	op := &ebiten.DrawImageOptions{Filter: ebiten.FilterLinear}
	op.GeoM.Translate(-half, -half)
	op.GeoM.Scale(p.scale/density, p.scale/density)
	op.GeoM.Rotate(p.angle)
	op.GeoM.Translate(p.at.X+c.jolt.X, p.at.Y+c.jolt.Y)
	op.ColorScale.ScaleWithColor(tint)
	if p.flash {
		op.ColorScale.Scale(5, 5, 5, 1)
	}
	c.Screen.DrawImage(sprite, op)
}

func heading(v arena.Vec) float64 { return math.Atan2(v.Y, v.X) }
