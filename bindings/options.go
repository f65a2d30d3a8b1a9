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
	// Mirror is how long after one pad's press the same press on another may be
	// its echo, and does not join: 2 ticks.
	Mirror actions.Duration

	// In a capture, a raw axis must move by AxisTravel: 0.5. It is at the centre
	// within AxisCenter, 0.1, and at an end beyond AxisEnd, 0.8. It has come to
	// rest after AxisStill: 250 ms.
	AxisTravel, AxisCenter, AxisEnd float64
	AxisStill                       actions.Duration
}

const usualPress = 0.5

func (t Tuning) withDefaults() Tuning {
	t.Press = cmp.Or(t.Press, usualPress)
	t.Release = min(cmp.Or(t.Release, 0.75*t.Press), t.Press)
	t.MouseTravel = cmp.Or(t.MouseTravel, 40)
	t.Mirror = cmp.Or(t.Mirror, 2*actions.Tick)
	t.AxisTravel = cmp.Or(t.AxisTravel, 0.5)
	t.AxisCenter = cmp.Or(t.AxisCenter, 0.1)
	t.AxisEnd = cmp.Or(t.AxisEnd, 0.8)
	t.AxisStill = cmp.Or(t.AxisStill, 250*actions.Millisecond)
	return t
}
