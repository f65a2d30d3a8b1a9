package actions

import "github.com/ohashi-go/ohashi/internal/enum"

// Direction is one of the eight ways that a vector can point, or none.
type Direction uint8

// The directions. A vector is Neutral while it is not pressed.
const (
	Neutral   Direction = 0
	Up        Direction = 1
	Down      Direction = 2
	Left      Direction = 4
	Right     Direction = 8
	UpLeft              = Up | Left
	UpRight             = Up | Right
	DownLeft            = Down | Left
	DownRight           = Down | Right
)

// String returns such as "down-right", or "none".
func (d Direction) String() string {
	return enum.Bits(d, "-", "up", "down", "left", "right")
}

// Direction returns the way that a vector points, in eight equal sectors.
func (s *State) Direction(v Vector) Direction {
	if i := s.frame.places.index(v.def); i >= 0 {
		return s.frame.samples[i].direction()
	}
	return Neutral
}

func (s sample) direction() Direction {
	const edge = 0.41421356 // tan 22.5°
	if !s.signal.isDown() {
		return Neutral
	}
	var d Direction
	width, height := max(s.x, -s.x), max(s.y, -s.y)
	if height > edge*width {
		d |= bySign(s.y, Up, Down)
	}
	if width > edge*height {
		d |= bySign(s.x, Left, Right)
	}
	return d
}

func bySign(v float32, negative, positive Direction) Direction {
	if v < 0 {
		return negative
	}
	return positive
}

func (d Direction) mirrored() Direction { return d&(Up|Down) | d&Left<<1 | d&Right>>1 }

func (d Direction) valid() bool {
	return d <= DownRight && d&(Up|Down) != Up|Down
}
