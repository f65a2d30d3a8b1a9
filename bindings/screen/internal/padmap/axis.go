package padmap

import (
	"math"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/mapping"
)

// patience is how many seconds an axis can hold a gesture up. A throttle stays
// where it is put, and a worn stick never stands still.
const patience = 2

// axis is one raw axis's share in a gesture. Package input says whether it has moved.
type axis struct {
	device  *input.Device
	control input.Control
	watch   *input.AxisWatch
	busyFor int // ticks

	moved  bool
	move   input.AxisMove // its first
	travel float64        // the farthest from its rest
}

func newAxis(d *input.Device, index int) axis {
	c := input.JoyAxis(index)
	// One that stirs already is no part of the first gesture.
	return axis{device: d, control: c, watch: input.NewAxisWatch(d, c), busyFor: math.MaxInt32 / 2}
}

// update reports whether the axis is in mid-gesture. Its time does not run while a
// switch is held, which may be the same trigger's.
func (a *axis) update(tps int, switchHeld bool) (busy bool) {
	if move, moved := a.watch.Update(); moved && !a.moved {
		a.moved, a.move, a.busyFor = true, move, 0
	}
	if busy = a.watch.Stirring(); a.moved {
		busy, a.travel = a.device.Moved(a.control), max(a.travel, math.Abs(a.device.Value(a.control)-a.move.Rest))
	}
	if !busy {
		a.busyFor = 0
	} else if !switchHeld {
		a.busyFor++
	}
	return busy && a.busyFor <= patience*tps
}

// input is the half of a stick that moved, or the whole of a pedal.
func (a axis) input() mapping.Input {
	in := mapping.Input{Kind: mapping.Axis, Index: a.control.Index()}
	switch {
	case a.move.Pedal:
		in.Inverted = a.move.Toward == input.Neg
	case a.move.Toward == input.Pos:
		in.Half = mapping.Positive
	default:
		in.Half = mapping.Negative
	}
	return in
}
