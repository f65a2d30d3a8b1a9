package ui

import (
	"image/color"
	"math"
)

// Corner is the radius of a widget's corners.
const Corner = 4

// Face draws the plate of a widget. The focus shows as an outline, which needs no colour.
func (f *Form) Face(box Rect, c Cell, fill color.Color) {
	if c.Focused {
		f.Plate(box, Corner, 2, f.Accent, fill)
	} else {
		f.Fill(box, Corner, fill)
	}
}

// Button reports whether it was pressed. One that is not enabled still takes the
// focus, so that the focus never jumps.
func (f *Form) Button(box Rect, label string, enabled bool) bool {
	c, fill, ink := f.Cell(box), f.Control, f.Text
	if !enabled {
		fill, ink = f.Panel, Fade(f.Muted, 0.7)
	}
	f.Face(box, c, fill)
	f.Write(box.Inset(4, 1), label, Type{Color: ink, Centered: true, Bold: enabled})
	f.Say(label, "")
	f.Speech.Focus.Disabled = f.Speech.Focus.Disabled || c.Focused && !enabled
	return c.Pressed && enabled
}

// Heading draws the title of a group of rows.
func (f *Form) Heading(box Rect, title string) {
	f.group = title
	box.CutTop(box.H - 18)
	f.Write(box.Inset(4, 0), title, Type{Color: f.Accent, Bold: true})
}

// Checkbox draws a box that has a tick while it is on, and its label.
func (f *Form) Checkbox(box Rect, label string, on bool) {
	tick := box.CutLeft(24).Centered(14, 14)
	if on {
		f.Fill(tick, 3, f.Accent)
		f.Icon(tick, Check, 12, Opaque(f.Background))
	} else {
		f.Plate(tick, 3, 1, f.Muted, f.Panel)
	}
	f.Write(box, label, Type{})
}

// Slider shows a share from 0 to 1 for a cell. It returns the share that the
// pointer has set, or NaN, and the steps asked for by its arrows or left and right.
func (f *Form) Slider(box Rect, c Cell, share float64) (set float64, steps int) {
	steps = f.arrows(&box, c)
	track := box.Centered(box.W-12, 4)
	knob := Rect{track.X + share*track.W, track.Y, 0, track.H}
	f.Meter(track, 0, share, f.Accent)
	f.Disc(knob.Middle(), 6, f.Text)

	if p := f.in.Pointer; f.Tapped(box) || p.grip == gripAcross && box.Contains(p.origin) && f.clip.Contains(p.origin) {
		return min(max((p.At.X-track.X)/track.W, 0), 1), steps
	}
	return math.NaN(), steps
}

// Chooser is a cell that shows one of n choices, and returns the one chosen now.
func (f *Form) Chooser(box Rect, label string, chosen, n int) int {
	c := f.Cell(box)
	f.Face(box, c, f.Control)
	return f.Choice(box, c, label, chosen, n)
}

// Choice is [Form.Chooser] for a part of a cell.
func (f *Form) Choice(box Rect, c Cell, label string, chosen, n int) int {
	if n > 1 {
		chosen += f.arrows(&box, c)
	}
	if c.Focused && f.in.Confirm || f.Tapped(box) {
		chosen++
	}
	f.Write(box.Inset(2, 1), label, Type{Bold: true, Centered: true})
	return Wrap(chosen, n)
}

// Stepper shows a value between arrows for a cell, and returns the steps asked for.
func (f *Form) Stepper(box Rect, c Cell, label string) int {
	steps := f.arrows(&box, c)
	f.Write(box.Inset(2, 1), label, Type{Bold: true, Centered: true})
	return steps
}

// arrows cuts an arrow off each end of a box, and returns the steps asked for.
func (f *Form) arrows(box *Rect, c Cell) int {
	less, more := box.CutLeft(22), box.CutRight(22)
	f.Icon(less, Previous, 12, f.Muted)
	f.Icon(more, Next, 12, f.Muted)
	switch {
	case f.Tapped(less):
		return -1
	case f.Tapped(more):
		return 1
	}
	return f.steps(c)
}

// Opaque returns a colour without its transparency.
func Opaque(c color.Color) color.Color {
	solid := color.NRGBAModel.Convert(c).(color.NRGBA)
	solid.A = 0xff
	return solid
}
