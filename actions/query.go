package actions

import (
	"math"

	dmath "github.com/yohamta/donburi/features/math"
)

// Pressed reports whether a button is pressed.
func (s *State) Pressed(b Button) bool { return s.is(b.def, pressed) }

// JustPressed reports whether a press began on this tick.
func (s *State) JustPressed(b Button) bool { return s.is(b.def, justPressed) }

// JustReleased reports whether a press ended on this tick, canceled or not.
func (s *State) JustReleased(b Button) bool { return s.is(b.def, justReleased) }

// Canceled reports whether a press ended on this tick without the player
// letting go: the set went off, the device left, the focus was lost.
func (s *State) Canceled(b Button) bool { return s.is(b.def, canceled) }

// Value returns the magnitude of a button's input, pressed or not: 0 or 1 for a
// key, and in between for a trigger. With a [When] it is 1 while pressed, else 0.
func (s *State) Value(b Button) float64 { return s.Status(b).X }

// TicksHeld returns the length of a press so far, which is 1 as it begins. On
// the tick of the release it is the length that the press had, and then 0.
func (s *State) TicksHeld(b Button) int { return s.Status(b).TicksHeld }

// Progress returns how far a [Hold] or [Multitap] has come, from 0 to 1, for a
// meter. For any button it is 1 while pressed.
func (s *State) Progress(b Button) float64 { return s.Status(b).Progress }

// Axis returns an axis's value: from -1 to 1, unless it is scaled or a distance.
func (s *State) Axis(a Axis) float64 { return s.value(a.def).X }

// Vector returns a vector's value, with x to the right and y down. Its length is
// at most 1 for a stick or four keys. Mouse motion and position are in pixels.
func (s *State) Vector(v Vector) dmath.Vec2 { return s.value(v.def) }

// IsDistance reports whether an action's value is this tick's movement, as of a
// mouse, a wheel or a trackball. Otherwise it is a rate, to be scaled by time.
func (s *State) IsDistance(a Action) bool { return s.Status(a).Distance }

// PressedWithin reports whether a press began on this tick or up to d before
// it, and has been neither consumed nor canceled.
func (s *State) PressedWithin(b Button, d Duration) bool {
	i := s.frame.places.index(b.def)
	return i >= 0 && s.flags[i]&buffered != 0 && s.within(s.cells[i].pressedAt, d)
}

// Consume is [State.PressedWithin], but a press that it reports is used up and
// counts only once. That is a buffered jump:
//
//	if onGround && in.Consume(jump, 100*actions.Millisecond) { ... }
func (s *State) Consume(b Button, d Duration) bool {
	if !s.PressedWithin(b, d) {
		return false
	}
	s.flags[s.frame.places.index(b.def)] &^= buffered
	return true
}

// Status is all that is known of an action on one tick. Each field is as the
// method of [State] with that name. Axes and vectors are pressed too, by their
// magnitude.
type Status struct {
	Pressed, JustPressed, JustReleased, Canceled bool

	X, Y      float64 // only a vector has Y
	Distance  bool
	TicksHeld int
	Progress  float64
}

// Status returns the state of an action of any kind.
func (s *State) Status(a Action) Status {
	i := s.frame.places.index(definitionOf(a))
	if i < 0 {
		return Status{}
	}
	flags, c, in := s.flags[i], &s.cells[i], &s.frame.samples[i]
	status := Status{
		Pressed:      flags&pressed != 0,
		JustPressed:  flags&justPressed != 0,
		JustReleased: flags&justReleased != 0,
		Canceled:     flags&canceled != 0,
		X:            float64(in.x),
		Y:            float64(in.y),
		Distance:     in.distance,
		Progress:     math.Min(float64(c.progress), 1),
	}
	if status.Pressed {
		status.TicksHeld, status.Progress = s.tick-c.pressedAt.tick+1, 1
	} else if status.JustReleased {
		status.TicksHeld = s.tick - c.pressedAt.tick
	}
	if d := a.definition(); d.timed && d.kind == KindButton {
		status.X, status.Y = float64(flags&pressed), 0
	} else if d.timed {
		status.X, status.Y = s.stepped(i).unit()
	}
	return status
}

func (s *State) is(d *definition, flag flags) bool {
	i := s.frame.places.index(d)
	return i >= 0 && s.flags[i]&flag != 0
}

func (s *State) value(d *definition) dmath.Vec2 {
	switch i := s.frame.places.index(d); {
	case i < 0:
		return dmath.Vec2{}
	case d.timed:
		return dmath.NewVec2(s.stepped(i).unit())
	default:
		return dmath.Vec2{X: float64(s.frame.samples[i].x), Y: float64(s.frame.samples[i].y)}
	}
}
