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
	f.Write(box.Inset(6, 1), label, Type{Color: ink, Centered: true, Bold: enabled})
	return c.Pressed && enabled
}

// Heading draws the title of a group of rows.
func (f *Form) Heading(box Rect, title string) {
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

// Chooser shows one of n choices, and returns the one chosen now.
func (f *Form) Chooser(box Rect, label string, chosen, n int) int {
	c := f.Cell(box)
	f.Face(box, c, f.Control)
	if n > 1 {
		chosen += f.arrows(&box, c)
	}
	if c.Focused && f.in.Confirm || f.Tapped(box) {
		chosen++
	}
	f.Write(box.Inset(6, 1), label, Type{Bold: true, Centered: true})
	return Wrap(chosen, n)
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

// Tabs is one cell that shows several titles, and returns the one chosen now.
func (f *Form) Tabs(box Rect, titles []string, chosen int) int {
	c := f.Cell(box)
	next := chosen + f.steps(c)
	if c.Focused && f.in.Confirm {
		next++
	}
	wish := func(title string) float64 { return f.Width(title, Type{Bold: true}) + 30 }
	wished := 0.0
	for _, title := range titles {
		wished += wish(title)
	}
	stretch := box.W / wished
	for i, title := range titles {
		tab, ink := box.CutLeft(wish(title)*stretch).Inset(1, 0), f.Muted
		if i == chosen {
			ink = f.Text
			f.Face(tab, c, f.Control)
			f.Fill(Rect{tab.X + 10, tab.Bottom() - 3, tab.W - 20, 3}, 1, f.Accent)
		}
		f.Write(tab.Inset(4, 1), title, Type{Color: ink, Bold: true, Centered: true})
		if f.Tapped(tab) {
			next = i
		}
	}
	return Wrap(next, len(titles))
}

// Opaque returns a colour without its transparency.
func Opaque(c color.Color) color.Color {
	solid := color.NRGBAModel.Convert(c).(color.NRGBA)
	solid.A = 0xff
	return solid
}
