package screen

import (
	"image/color"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/bindings/prompt"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// The picture of a standard pad is laid out on a grid of this size.
const padWidth, padHeight = 300, 160

// padSpots are the middles of the pad's buttons, and the width of each.
var padSpots = []struct {
	control input.Control
	x, y, w float64
}{
	{input.LeftTrigger, 52, 13, 26}, {input.LeftShoulder, 88, 13, 30},
	{input.RightShoulder, 212, 13, 30}, {input.RightTrigger, 248, 13, 26},
	{input.PadBack, 122, 47, 44}, {input.PadStart, 178, 47, 44}, {input.PadGuide, 150, 68, 26},
}

// padPlan has the middles of the pad's four clusters.
type padPlan struct{ leftStick, rightStick, dpad, faces dmath.Vec2 }

// planOf has the sticks side by side, unless the family has its left one where the thumb rests.
func planOf(family input.Family) padPlan {
	p := padPlan{dmath.NewVec2(108, 110), dmath.NewVec2(192, 110), dmath.NewVec2(56, 68), dmath.NewVec2(244, 68)}
	if family == input.FamilyXbox || family == input.FamilyNintendo {
		p.leftStick, p.dpad = p.dpad, p.leftStick
	}
	return p
}

// padWays lays out both the d-pad and the face buttons around their middles.
var padWays = []struct {
	arm  input.Part
	face input.Control
	x, y float64
}{{input.Up, input.PadNorth, 0, -1}, {input.Down, input.PadSouth, 0, 1}, {input.Left, input.PadWest, -1, 0}, {input.Right, input.PadEast, 1, 0}}

// padPicture is a standard pad, with a halo on whatever is down.
type padPicture struct {
	*ui.Form
	prompts *prompt.Prompter
	family  input.Family
	value   func(input.Control) float64
	box     ui.Rect
	scale   float64
}

// viewPad draws a pad as large as fits.
func (v *visit) viewPad(f *ui.Form, box ui.Rect, family input.Family, value func(input.Control) float64) {
	scale := min(box.W/padWidth, box.H/padHeight, 1.4)
	p := padPicture{f, v.options.Prompts, family, value, box.Centered(padWidth*scale, padHeight*scale), scale}
	if scale < 0.3 { // too small to make out
		return
	}
	p.body(p.Control)
	for _, spot := range padSpots {
		p.button(spot.control, spot.x, spot.y, spot.w)
	}
	p.Meter(p.at(20, 13, 28, 4), 0, value(input.LeftTrigger), p.Accent)
	p.Meter(p.at(280, 13, 28, 4), 0, value(input.RightTrigger), p.Accent)
	plan := planOf(family)
	p.dpad(plan.dpad.XY())
	p.faces(plan.faces.XY())
	p.stick(input.LeftStick, input.LeftStickPress, plan.leftStick)
	p.stick(input.RightStick, input.RightStickPress, plan.rightStick)
}

func (p padPicture) body(fill color.Color) {
	p.Fill(p.at(150, 88, 280, 118), 44*p.scale, fill)
	p.Fill(p.at(44, 112, 76, 96), 38*p.scale, fill)
	p.Fill(p.at(256, 112, 76, 96), 38*p.scale, fill)
}

// at returns a box by its middle and size on the grid.
func (p padPicture) at(x, y, w, h float64) ui.Rect {
	return ui.Rect{X: p.box.X + (x-w/2)*p.scale, Y: p.box.Y + (y-h/2)*p.scale, W: w * p.scale, H: h * p.scale}
}

func (p padPicture) down(c input.Control) bool { return p.value(c) >= 0.5 }

func (p padPicture) button(c input.Control, x, y, width float64) {
	g := p.prompts.Glyph(c, p.family)
	height := min(20, width/g.Width(1))
	if p.down(c) {
		p.Fill(p.at(x, y, g.Width(height)+7, height+7), 13*p.scale, p.Accent)
	}
	p.Glyph(p.at(x, y, width, height), g)
}

// blank is a button without a label, which is filled while it is down.
func (p padPicture) blank(c input.Control, box ui.Rect, radius float64) {
	p.Plate(box, radius*p.scale, 1, p.Text, pick(p.down(c), p.Accent, ui.Opaque(p.Background)))
}

func (p padPicture) dpad(x, y float64) {
	p.Fill(p.at(x, y, 18, 18), 0, ui.Opaque(p.Background))
	for _, way := range padWays {
		p.blank(input.DPad.Part(way.arm), p.at(x+way.x*18, y+way.y*18, 18, 18), 3)
	}
}

func (p padPicture) faces(x, y float64) {
	for _, way := range padWays {
		if x, y := x+way.x*21, y+way.y*21; p.family == input.FamilyGeneric {
			p.blank(way.face, p.at(x, y, 20, 20), 10)
		} else {
			p.button(way.face, x, y, 20)
		}
	}
}

func (p padPicture) stick(stick, press input.Control, at dmath.Vec2) {
	x, y := at.XY()
	part := func(part input.Part) float64 { return p.value(stick.Part(part)) }
	tilt := dmath.NewVec2(part(input.Right)-part(input.Left), part(input.Down)-part(input.Up))
	p.Disc(p.at(x, y, 0, 0).Middle(), 24*p.scale, ui.Opaque(p.Background))
	knob := p.at(x+tilt.X*14, y+tilt.Y*14, 24, 24)
	if p.down(press) || tilt.Magnitude() >= 0.5 {
		p.Disc(knob.Middle(), 15*p.scale, p.Accent)
	}
	p.Glyph(knob, p.prompts.Glyph(pick(p.down(press), press, stick), p.family))
}
