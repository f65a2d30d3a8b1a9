package bindings

import (
	"cmp"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/input"
)

// Options configures a [System]. The zero value gives one player every device
// that Ebitengine sees.
type Options struct {
	// Input configures the system's hub: its backends, mappings and focus.
	Input input.Options
	// Seating is how players get devices. The default is [Solo].
	Seating Seating
	// Events are the donburi events to publish. The default is none. A game that
	// asks for some must process them, or they pile up.
	Events Events
	// TPS is the ticks in a second. The default is what the backends say, which
	// for Ebitengine is the game's rate.
	TPS int
	// Tuning holds the numbers that few games need to change.
	Tuning Tuning
}

// Tuning holds thresholds. A field left at 0 takes its default. Dead zones are
// changed with [Preset].
type Tuning struct {
	// Press is the magnitude at which an action goes down: 0.5.
	Press float64
	// Release is the magnitude below which it goes up: three quarters of Press.
	Release float64
	// MouseTravel is how far the mouse must move in a moment to become the last
	// device used: 40 pixels.
	MouseTravel float64
	// Mirror is how long after one pad's press another's may be its echo: 3 ticks.
	Mirror actions.Duration

	// A press is a tap within TapSlop, 8 device-independent pixels, and under
	// LongPress, 500 ms. Beyond the one it is a drag, and from the other a long press.
	TapSlop   float64
	LongPress actions.Duration
	// A second tap is a double one within DoubleTapReach, 100 pixels, and
	// DoubleTapGap, 300 ms. The reach also holds for a multitap of clicks.
	DoubleTapReach float64
	DoubleTapGap   actions.Duration
	// A swipe covers SwipeLength, 50 pixels, in its last SwipeTime, 100 ms.
	SwipeLength float64
	SwipeTime   actions.Duration
	// OverTarget is the factor on a cursor's speed under [Seat.OverTarget]: 0.4.
	OverTarget float64

	// AxisTravel, AxisCenter, AxisEnd and AxisStill are the fields of
	// [input.AxisRule], unless Options.Input gives them.
	AxisTravel, AxisCenter, AxisEnd float64
	AxisStill                       actions.Duration
}

const usualPress = 0.5

func (t Tuning) withDefaults() Tuning {
	t.Press = cmp.Or(t.Press, usualPress)
	t.Release = min(cmp.Or(t.Release, 0.75*t.Press), t.Press)
	t.MouseTravel = cmp.Or(t.MouseTravel, 40)
	t.Mirror = cmp.Or(t.Mirror, 3*actions.Tick)
	t.TapSlop, t.LongPress = cmp.Or(t.TapSlop, 8), cmp.Or(t.LongPress, 500*actions.Millisecond)
	t.DoubleTapReach, t.DoubleTapGap = cmp.Or(t.DoubleTapReach, 100), cmp.Or(t.DoubleTapGap, 300*actions.Millisecond)
	t.SwipeLength, t.SwipeTime = cmp.Or(t.SwipeLength, 50), cmp.Or(t.SwipeTime, 100*actions.Millisecond)
	t.OverTarget = cmp.Or(t.OverTarget, 0.4)
	return t
}

// forHub returns the hub's options, with the tuning's rule for axes.
func (o *Options) forHub() *input.Options {
	hub, t := o.Input, o.Tuning
	a := &hub.Axes
	a.Travel, a.Center, a.End = cmp.Or(a.Travel, t.AxisTravel), cmp.Or(a.Center, t.AxisCenter), cmp.Or(a.End, t.AxisEnd)
	a.Still = cmp.Or(a.Still, t.AxisStill.Length(cmp.Or(max(o.TPS, 0), 60)))
	return &hub
}
