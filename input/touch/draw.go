package touch

import (
	"bytes"
	"cmp"
	"image/color"
	"math"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/text/v2"
	"github.com/hajimehoshi/ebiten/v2/vector"
	dmath "github.com/yohamta/donburi/features/math"
	"golang.org/x/image/font/gofont/gobold"

	"github.com/ohashi-go/ohashi/input"
)

// Shares of a widget's radius.
const (
	knobRadius  = 0.45
	labelHeight = 0.9
	labelWidth  = 1.5
)

// Draw draws the controls if they are visible. Call it on every frame even so,
// since it tells them the size of the screen.
func (c *Controls) Draw(screen *ebiten.Image) {
	size := screen.Bounds().Size()
	c.SetScreenSize(size.X, size.Y)
	if !c.Visible() {
		return
	}
	c.painter.rim = max(float32(min(size.X, size.Y))/240, 1)
	for i := range c.widgets {
		c.painter.draw(screen, &c.widgets[i])
	}
}

type painter struct {
	fill, ink color.Color
	rim       float32 // in pixels
	face      text.GoTextFace
}

func newPainter(fill, ink color.Color) painter {
	return painter{
		fill: cmp.Or[color.Color](fill, color.NRGBA{0x10, 0x12, 0x18, 0x70}),
		ink:  cmp.Or[color.Color](ink, color.NRGBA{0xff, 0xff, 0xff, 0xd0}),
	}
}

func (p *painter) draw(screen *ebiten.Image, w *widget) {
	ink := cmp.Or(w.Ink, p.ink)
	inside := color.Color(color.Transparent)
	if w.held {
		inside = fade(ink, 0.45)
	}
	face, radius := w.middle(), w.radius
	p.disc(screen, face, radius, p.fill)
	if w.isStick() {
		p.ring(screen, face, radius, fade(ink, 0.5))
		if w.Control == input.DPad {
			p.arrows(screen, w, ink)
		}
		face, radius = face.Add(w.tilt.MulScalar(travel*radius)), knobRadius*radius
		p.disc(screen, face, radius, fade(ink, 0.2))
	}
	p.disc(screen, face, radius, inside)
	p.ring(screen, face, radius, ink)
	p.label(screen, w.Label, face, radius, ink)
}

func (p *painter) disc(screen *ebiten.Image, at dmath.Vec2, radius float64, c color.Color) {
	vector.FillCircle(screen, float32(at.X), float32(at.Y), float32(radius), c, true)
}

func (p *painter) ring(screen *ebiten.Image, at dmath.Vec2, radius float64, c color.Color) {
	vector.StrokeCircle(screen, float32(at.X), float32(at.Y), float32(radius), p.rim, c, true)
}

// arrows tells a d-pad from a stick.
func (p *painter) arrows(screen *ebiten.Image, w *widget, ink color.Color) {
	for quarter := range 4 {
		point := func(out, across float64) (x, y float32) {
			v := w.middle().Add(dmath.NewVec2(out, across).Rotate(float64(quarter) * math.Pi / 2).MulScalar(w.radius))
			return float32(v.X), float32(v.Y)
		}
		var path vector.Path
		path.MoveTo(point(0.85, 0))
		path.LineTo(point(0.65, 0.16))
		path.LineTo(point(0.65, -0.16))
		path.Close()
		options := vector.DrawPathOptions{AntiAlias: true}
		options.ColorScale.ScaleWithColor(ink)
		vector.FillPath(screen, &path, nil, &options)
	}
}

func (p *painter) label(screen *ebiten.Image, label string, at dmath.Vec2, radius float64, ink color.Color) {
	if label == "" {
		return
	}
	if p.face.Source == nil { // only now, as most players never touch the screen
		source, err := text.NewGoTextFaceSource(bytes.NewReader(gobold.TTF))
		if err != nil {
			return
		}
		p.face.Source = source
	}
	p.face.Size = labelHeight * radius
	if width, _ := text.Measure(label, &p.face, 0); width > labelWidth*radius {
		p.face.Size *= labelWidth * radius / width
	}
	var options text.DrawOptions
	options.PrimaryAlign, options.SecondaryAlign = text.AlignCenter, text.AlignCenter
	options.GeoM.Translate(at.X, at.Y)
	options.ColorScale.ScaleWithColor(ink)
	text.Draw(screen, label, &p.face, &options)
}

func fade(c color.Color, share float64) color.Color {
	faded := color.NRGBAModel.Convert(c).(color.NRGBA)
	faded.A = uint8(float64(faded.A) * share)
	return faded
}
