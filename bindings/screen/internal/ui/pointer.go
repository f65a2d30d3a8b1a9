package ui

import (
	"math"

	dmath "github.com/yohamta/donburi/features/math"
)

// Pointer is the mouse or a finger, as of one tick. The zero Pointer does nothing.
type Pointer struct {
	At     dmath.Vec2
	Wheel  float64 // notches, downwards
	Moved  bool
	Down   bool
	Began  bool // it went down on this tick
	origin dmath.Vec2
	travel dmath.Vec2 // on this tick
	grip   grip
	tapped bool
}

// grip is what a press has turned out to be.
type grip uint8

const (
	gripNone grip = iota
	gripTap
	gripAcross
	gripAlong
)

// slack is how far a press can wander, in units, and still be a tap.
const slack = 6

// Track moves the pointer on by one tick.
func (p *Pointer) Track(at dmath.Vec2, down bool) {
	p.travel, p.Moved, p.Began = at.Sub(p.At), at != p.At, down && !p.Down
	p.tapped = !down && p.grip == gripTap
	p.At, p.Down = at, down
	switch way := at.Sub(p.origin); {
	case p.Began:
		p.origin, p.travel, p.grip = at, dmath.Vec2{}, gripTap
	case !down:
		p.grip = gripNone
	case p.grip != gripTap || way.Magnitude() < slack:
	case math.Abs(way.X) > math.Abs(way.Y):
		p.grip = gripAcross
	default:
		p.grip = gripAlong
	}
}

// Abandon makes the press under way count for nothing, so that it cannot end on
// something that was not there when it began.
func (p *Pointer) Abandon() { p.grip, p.Began, p.tapped = gripNone, false, false }
