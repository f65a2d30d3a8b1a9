package padmap

import (
	"cmp"
	"slices"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/mapping"
)

// watch gathers all that a device does from one rest to the next into a gesture,
// so that a control which reports in two ways is still one answer.
type watch struct {
	device   *input.Device
	tps      int
	hats     int
	switches []lever
	axes     []axis
	pressed  []mapping.Input
	quiet    int // ticks since anything was held
}

// lever is a button, or one direction of a hat.
type lever struct {
	control input.Control
	input   mapping.Input
	down    bool
}

func newWatch(d *input.Device, tps int) *watch {
	info := d.Info()
	w := &watch{device: d, tps: tps, hats: info.Hats}
	add := func(c input.Control, in mapping.Input) { w.switches = append(w.switches, lever{c, in, true}) }
	if info.FoldedHats {
		info.Buttons -= 4 * (info.Hats - info.AxisHats)
	}
	for i := range info.Buttons {
		add(input.JoyButton(i), mapping.Input{Kind: mapping.Button, Index: i})
	}
	for i := range info.Hats {
		for bit, part := range [...]input.Part{input.Up, input.Right, input.Down, input.Left} {
			add(input.JoyHat(i).Part(part), mapping.Input{Kind: mapping.Hat, Index: i, Mask: 1 << bit})
		}
	}
	for i := range info.Axes {
		w.axes = append(w.axes, newAxis(d, i))
	}
	return w
}

// update returns a gesture on the tick that it ends.
func (w *watch) update() []mapping.Input {
	if w.device.Info().Hats != w.hats { // an axis has turned out to be one
		*w = *newWatch(w.device, w.tps)
	}
	w.quiet++
	for i := range w.switches {
		s := &w.switches[i]
		down, counted := w.device.Pressed(s.control), slices.Contains(w.pressed, s.input)
		if down && !s.down && !counted {
			w.pressed, counted = append(w.pressed, s.input), true
		}
		if s.down = down; down && counted { // a switch that is always on holds nothing up
			w.quiet = 0
		}
	}
	switchHeld := w.quiet == 0
	for i := range w.axes {
		if w.axes[i].update(w.tps, switchHeld) {
			w.quiet = 0
		}
	}
	gesture := w.found()
	if len(gesture) == 0 || w.quiet <= w.tps/20 {
		return nil
	}
	w.pressed = nil
	for i := range w.axes {
		w.axes[i].moved, w.axes[i].travel = false, 0
	}
	return gesture
}

// found returns the gesture so far: its presses, then its axes with the farthest first.
func (w *watch) found() []mapping.Input {
	moved := slices.DeleteFunc(slices.Clone(w.axes), func(a axis) bool { return !a.moved })
	slices.SortStableFunc(moved, func(a, b axis) int { return cmp.Compare(b.travel, a.travel) })
	gesture := slices.Clone(w.pressed)
	for _, a := range moved {
		gesture = append(gesture, a.input())
	}
	return gesture
}
