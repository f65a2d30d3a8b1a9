package prompt

import (
	"image/color"
	"math"
	"unicode/utf8"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/bindings/internal/typeface"
	"github.com/ohashi-go/ohashi/input"
)

// icon says how one control looks. Its lengths are in heights of the icon.
type icon struct {
	body  body
	label string
	mark  mark
	lit   input.Part // the arm, dot or mouse button that is filled in
	arrow input.Part
	tint  color.RGBA // of the label or mark; zero for the ink
}

type body uint8

const (
	bodyNone body = iota
	bodyKey
	bodyRound // a circle, which stretches to hold its label
	bodyShoulder
	bodyTrigger
	bodyStick
	bodyDPad
	bodyDiamond // four face buttons
	bodyMouse
	bodyFinger
	bodyTwoFingers
)

// isSolid reports whether a body has no room inside, so that its mark and label stand beside it.
func (b body) isSolid() bool { return b >= bodyMouse }

// everyWay is an arrow that points in all four directions.
const everyWay = input.Part(0xff)

const (
	mouseWidth = 0.76
	arrowWidth = 0.84
	markWidth  = 0.76
)

// labelFont returns the font of an icon's label, for a height in pixels.
func (p *Prompter) labelFont(i icon, height float64) typeface.Sized {
	const largest = 0.9 // of a pixel font, whose capitals then still fit
	share := 0.52
	if utf8.RuneCountInString(i.label) == 1 && i.body != bodyStick {
		share = 0.62
	}
	return p.font.Within(share*height, largest*height)
}

// measure returns the width of an icon's body, and of what stands to its right,
// for a height in pixels. Only a pixel font makes them depend on that.
func (p *Prompter) measure(i icon, height float64) (body, tail float64) {
	const probe = 128
	if height = math.Round(height); !p.font.Pixels() || !(height >= 1) {
		height = probe
	}
	label := p.labelFont(i, height).Width(i.label) / height
	if i.arrow != input.Whole && i.body != bodyKey {
		tail = arrowWidth
	}
	switch i.body {
	case bodyNone:
		return label + 0.16, 0
	case bodyMouse, bodyFinger, bodyTwoFingers:
		if i.mark != markNone {
			tail += markWidth
		}
		return mouseWidth, tail + 1.8*label
	case bodyShoulder:
		return max(1.3, label+0.5), tail
	case bodyStick, bodyDPad, bodyDiamond:
		return 1, tail
	}
	if label < 0.6 {
		return 1, tail
	}
	return label + 0.44, tail
}

func (p *Prompter) render(i icon, height float64) *ebiten.Image {
	width, tail := p.measure(i, height)
	picture := ebiten.NewImage(int(math.Ceil((width+tail)*height)), int(height))
	pen := pen{dst: picture, unit: height, ink: p.options.Ink, fill: p.options.Fill}
	if tail > 0 { // so that what stands beside the body reads on a light background too
		pen.paint(pen.box(width/2, 0.08, width+tail, 0.92, 0.3, 0.3), pen.fill)
	}
	x, y := pen.body(i, width)
	if i.tint != (color.RGBA{}) {
		pen.ink = i.tint
	}
	markAt, arrowAt := x, x
	if i.arrow != input.Whole && i.body != bodyKey {
		tail -= arrowWidth
		arrowAt = width + tail + arrowWidth/2
	}
	if i.body.isSolid() {
		if markAt, x = width+markWidth/2, width+tail/2; i.mark != markNone {
			x += markWidth / 2
		}
	}
	pen.write(i.label, p.labelFont(i, height), x, y)
	pen.mark(i.mark, markAt)
	pen.arrow(i.arrow, arrowAt, y)
	return picture
}

// body draws an icon's body, and returns where the middle of its label goes.
func (p pen) body(i icon, width float64) (x, y float64) {
	x, y = width/2, 0.5
	switch i.body {
	case bodyNone:
		p.dot(x, y, width/2, p.fill)
	case bodyKey:
		p.paint(p.box(0, 0, width, 1, 0.2, 0.2), p.ink)
		p.paint(p.box(p.line(), p.line(), width-p.line(), 1-2*p.line(), 0.14, 0.14), p.fill)
		y -= p.line() / 2
	case bodyRound:
		p.plate(0, 0, width, 1, 0.5, 0.5)
	case bodyShoulder:
		p.plate(0, 0.1, width, 0.9, 0.3, 0.12)
	case bodyTrigger:
		p.plate(0, 0, width, 1, 0.48, 0.1)
		y = 0.55
	case bodyStick:
		p.stick()
	case bodyDPad:
		p.dpad(i.lit)
	case bodyDiamond:
		p.diamond(i.lit)
	case bodyMouse:
		p.mouse(i.lit)
	case bodyFinger, bodyTwoFingers:
		p.hand(i.body == bodyTwoFingers)
	}
	return x, y
}
