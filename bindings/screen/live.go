package screen

import (
	"math"
	"slices"

	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// viewLive shows what a device is doing right now.
func (v *visit) viewLive(f *ui.Form, box ui.Rect, d *input.Device) {
	switch info := d.Info(); {
	case info.Class == input.Keyboard:
		v.viewKeys(f, box, d)
	case info.Standard:
		v.viewPad(f, box, v.familyOf(d), d.Value)
	default:
		var axes, switches []input.Control
		for _, c := range d.AppendControls(nil) {
			switch {
			case c.Kind() == input.KindJoyAxis:
				axes = append(axes, c)
			case c.IsVector():
				switches = append(switches, c.Part(input.Up), c.Part(input.Right), c.Part(input.Down), c.Part(input.Left))
			default:
				switches = append(switches, c)
			}
		}
		if len(axes) > 0 {
			v.viewAxes(f, box.CutLeft(box.W*pick(len(switches) > 0, 0.5, 1)), axes, d.Value, nil)
		}
		v.viewSwitches(f, box, d, switches)
	}
}

func (v *visit) viewKeys(f *ui.Form, box ui.Rect, d *input.Device) {
	const most = 8
	held := slices.DeleteFunc(d.AppendControls(nil), func(c input.Control) bool { return c.IsVector() || !d.Pressed(c) })
	if len(held) == 0 {
		f.Write(box, v.text.PressAnything, ui.Type{Color: f.Muted, Centered: true})
	}
	held = held[:min(len(held), most)]
	box = box.Centered(min(float64(len(held))*100, box.W), 64)
	for i, c := range held {
		place := box.Column(i, len(held)).Inset(4, 0)
		f.Glyph(place.CutTop(34), v.glyph(c))
		f.Write(place, v.name(c), ui.Type{Size: ui.Small, Color: f.Muted, Centered: true})
	}
}

// viewAxes draws a bar for each axis, and beneath it the reach so far, if that is given.
func (v *visit) viewAxes(f *ui.Form, box ui.Rect, axes []input.Control, value func(input.Control) float64, reach map[input.Control]span) {
	const height = 22
	if box.H < 1 {
		return
	}
	columns := int(math.Ceil(float64(len(axes)) * height / box.H))
	rows := (len(axes) + columns - 1) / max(columns, 1)
	box = box.Centered(box.W, min(float64(rows)*height, box.H))
	for i, c := range axes {
		place := box.Column(i/rows, columns).Inset(4, 0)
		place.Y, place.H = place.Y+float64(i%rows)*box.H/float64(rows), box.H/float64(rows)
		share := func(x float64) float64 { return pick(c.Kind() == input.KindTrigger, x, (x+1)/2) }
		f.Glyph(place.CutLeft(min(56, place.W/2)).Inset(2, 2), v.glyph(c))
		if place.W > 90 {
			f.Write(place.CutRight(40), v.number(unit{"{1}", 1, 2}, value(c)), ui.Type{Size: ui.Small, Color: f.Muted, Centered: true})
		}
		bar, lit := place.Centered(place.W-12, 6), span{0, value(c)}
		if reach != nil {
			lit = reach[c]
		}
		f.Meter(bar, share(lit.low), share(lit.high), f.Accent)
		f.Fill(ui.Rect{X: bar.X + share(value(c))*bar.W - 1.5, Y: bar.Y - 3, W: 3, H: 12}, 1, f.Text)
	}
}

type span struct{ low, high float64 }

// viewSwitches draws a grid, as large as the box allows.
func (v *visit) viewSwitches(f *ui.Form, box ui.Rect, d *input.Device, switches []input.Control) {
	if len(switches) == 0 {
		return
	}
	size, across := 34.0, 0
	for ; ; size-- {
		if across = max(int(box.W/size), 1); across*int(box.H/size) >= len(switches) || size <= 4 {
			break
		}
	}
	box = box.Centered(size*float64(min(across, len(switches))), size*math.Ceil(float64(len(switches))/float64(across)))
	for i, c := range switches {
		place := ui.Rect{X: box.X + float64(i%across)*size, Y: box.Y + float64(i/across)*size, W: size, H: size}
		if d.Pressed(c) {
			f.Fill(place.Inset(1, 1), size/3, f.Accent)
		}
		if whole, part := c.Split(); whole.IsVector() {
			c = input.DPad.Part(part) // a hat's own glyph is too wide here
		}
		f.Glyph(place.Inset(size/7, size/7), v.glyph(c))
	}
}
