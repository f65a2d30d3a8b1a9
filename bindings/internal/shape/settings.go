package shape

import (
	"github.com/ohashi-go/ohashi/input"
)

// Settings is what a player has set, as far as it shapes values.
type Settings struct {
	Left, Right, Raw Stick
	Mouse, Gyro      Mover
	GyroSpace        input.GyroSpace
	Cursor           float64 // a factor on its speed
	Press, Trigger   Threshold
}

// Mover is the settings of the mouse or the gyro.
type Mover struct {
	Sensitivity      float64
	InvertX, InvertY bool
}

// Inversions returns the steps that turn its directions around.
func (m Mover) Inversions() []Step { return inversions(m.InvertX, m.InvertY) }

func inversions(x, y bool) (steps []Step) {
	if x {
		steps = append(steps, Step{Kind: InvertX})
	}
	if y {
		steps = append(steps, Step{Kind: InvertY})
	}
	return steps
}

// Stick is the settings of one stick.
type Stick struct {
	DeadZone, Saturation float64
	// The player has chosen it, so it wins over a binding's own.
	ChoseDeadZone, ChoseSaturation bool

	Curve, Sensitivity float64
	InvertX, InvertY   bool
}

// Stick returns the settings of the stick that c is, or is a part of. Any control
// but the two standard sticks stands for a raw one.
func (s *Settings) Stick(c input.Control) *Stick {
	switch whole, _ := c.Split(); whole {
	case input.LeftStick:
		return &s.Left
	case input.RightStick:
		return &s.Right
	}
	return &s.Raw
}

// Zone returns the stick's dead zone. own is the binding's own, or nil.
func (s *Stick) Zone(own *Step) Step {
	const narrowest = 0.05 // between the two ends of a zone
	zone := Step{DeadZone, s.DeadZone, s.Saturation}
	if own != nil {
		zone.Kind = own.Kind
		if !s.ChoseDeadZone {
			zone.A = own.A
		}
		if !s.ChoseSaturation {
			zone.B = own.B
		}
	}
	if zone.B <= zone.A {
		zone.B = zone.A + narrowest
	}
	return zone
}

// Steps returns the stick's dead zone, and then the rest of its settings.
func (s *Stick) Steps(own *Step, inverts bool) []Step {
	steps := []Step{s.Zone(own)}
	if s.Curve != 1 {
		steps = append(steps, Step{Kind: Curve, A: s.Curve})
	}
	if s.Sensitivity != 1 {
		steps = append(steps, Step{Kind: Gain, A: s.Sensitivity})
	}
	return append(steps, inversions(inverts && s.InvertX, inverts && s.InvertY)...)
}

// Threshold tells down from up. The gap between its two levels keeps a
// trembling trigger from firing twice.
type Threshold struct{ Press, Release float64 }

// Slack keeps rounding from deciding a value that is exactly on a threshold.
const Slack = 1e-9

// Down reports whether a magnitude counts as down.
func (t Threshold) Down(magnitude float64, wasDown bool) bool {
	if wasDown {
		return magnitude > t.Release-Slack
	}
	return magnitude > t.Press-Slack
}

// Threshold returns the levels for a control.
func (s *Settings) Threshold(c input.Control) *Threshold {
	if c.Kind() == input.KindTrigger {
		return &s.Trigger
	}
	return &s.Press
}
