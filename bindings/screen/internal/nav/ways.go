package nav

import (
	"cmp"
	"math"
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

// ways are the controls for up, right, down and left, which is the order of a hat's
// buttons. Any may be none.
type ways [4]input.Control

func waysOf(c input.Control) ways {
	return ways{c.Part(input.Up), c.Part(input.Right), c.Part(input.Down), c.Part(input.Left)}
}

// rawStick is the first two axes of a model.
func rawStick(m input.Model) ways {
	x, y := input.JoyAxis(0).On(m), input.JoyAxis(1).On(m)
	return ways{y.Part(input.Neg), x.Part(input.Pos), y.Part(input.Pos), x.Part(input.Neg)}
}

func (w ways) where(keep func(input.Control) bool) ways {
	for i, c := range w {
		if !keep(c) {
			w[i] = input.Control{}
		}
	}
	return w
}

// steer binds a vector, unless no way is left.
func steer(action actions.Vector, w ways) []bindings.Entry {
	if w == (ways{}) {
		return nil
	}
	return []bindings.Entry{bindings.Bind(action, bindings.DPad(w[0], w[2], w[3], w[1]))}
}

// idleControls returns what would steer although nobody touches it, as a pedal at rest would.
func idleControls(devices []*input.Device) (idle []input.Control) {
	for _, d := range devices {
		mapped, raw := waysOf(input.LeftStick), rawStick(d.Info().Model())
		for _, c := range slices.Concat(mapped[:], raw[:], []input.Control{input.LeftTrigger, input.RightTrigger}) {
			if isIdle(d, c) {
				idle = append(idle, c)
			}
		}
	}
	return idle
}

// isIdle lets an axis whose rest is not known yet take one step, since it may be a stick.
func isIdle(d *input.Device, c input.Control) bool {
	const press = 0.5 // where a binding goes down
	axis, _ := cmp.Or(d.Behind(c), c).Split()
	if rest, known := d.Rest(axis); known && c.Kind() != input.KindTrigger {
		return math.Abs(rest) >= press
	}
	return d.Pressed(c) && !d.Moved(c)
}
