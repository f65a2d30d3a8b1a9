package screen

import (
	dmath "github.com/yohamta/donburi/features/math"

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
	{input.LeftTrigger, 52, 13, 26}, {input.LeftShoulder, 88, 15, 30},
	{input.RightShoulder, 212, 15, 30}, {input.RightTrigger, 248, 13, 26},
	{input.PadBack, 122, 50, 44}, {input.PadStart, 178, 50, 44}, {input.PadGuide, 150, 74, 26},
	{input.DPad.Part(input.Up), 58, 50, 20}, {input.DPad.Part(input.Down), 58, 94, 20},
	{input.DPad.Part(input.Left), 36, 72, 20}, {input.DPad.Part(input.Right), 80, 72, 20},
	{input.PadNorth, 242, 50, 20}, {input.PadSouth, 242, 94, 20},
	{input.PadWest, 220, 72, 20}, {input.PadEast, 264, 72, 20},
}

var padSticks = []struct {
	control, press input.Control
	x, y           float64
}{{input.LeftStick, input.LeftStickPress, 112, 108}, {input.RightStick, input.RightStickPress, 188, 108}}

// viewPad draws a standard pad as large as fits, with a halo on whatever is down.
func (v *visit) viewPad(f *ui.Form, box ui.Rect, family input.Family, value func(input.Control) float64) {
	scale := min(box.W/padWidth, box.H/padHeight, 1.4)
	box = box.Centered(padWidth*scale, padHeight*scale)
	at := func(x, y, w, h float64) ui.Rect {
		return ui.Rect{X: box.X + (x-w/2)*scale, Y: box.Y + (y-h/2)*scale, W: w * scale, H: h * scale}
	}
	f.Fill(at(150, 84, 280, 108), 44*scale, f.Control)
	f.Fill(at(44, 112, 76, 96), 38*scale, f.Control)
	f.Fill(at(256, 112, 76, 96), 38*scale, f.Control)

	for _, spot := range padSpots {
		g, level := v.options.Prompts.Glyph(spot.control, family), value(spot.control)
		height := min(20, spot.w/g.Width(1))
		if level >= 0.5 {
			f.Fill(at(spot.x, spot.y, g.Width(height)+7, height+7), 11*scale, f.Accent)
		}
		f.Glyph(at(spot.x, spot.y, spot.w, height), g)
		if spot.control.Kind() == input.KindTrigger {
			f.Meter(at(spot.x+pick(spot.x < padWidth/2, -32.0, 32), spot.y, 28, 4), 0, level, f.Accent)
		}
	}
	for _, s := range padSticks {
		part := func(p input.Part) float64 { return value(s.control.Part(p)) }
		tilt := dmath.NewVec2(part(input.Right)-part(input.Left), part(input.Down)-part(input.Up))
		f.Disc(at(s.x, s.y, 0, 0).Middle(), 24*scale, ui.Opaque(f.Background))
		knob, shows := at(s.x+tilt.X*14, s.y+tilt.Y*14, 24, 24), s.control
		if pressed := value(s.press) >= 0.5; pressed || tilt.Magnitude() >= 0.5 {
			f.Disc(knob.Middle(), 15*scale, f.Accent)
			shows = pick(pressed, s.press, shows)
		}
		f.Glyph(knob, v.options.Prompts.Glyph(shows, family))
	}
}
