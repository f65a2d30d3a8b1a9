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
	switch i := s.frame.places.index(v.def); {
	case i < 0:
		return Neutral
	case v.def.timed:
		return s.stepped(i)
	default:
		return s.frame.samples[i].direction()
	}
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

// stepDirection returns the one of four ways that a value mostly points. It keeps
// to the one before until another is clearly larger.
func (s sample) stepDirection(before Direction) Direction {
	const clearly = 1.43 // 10° past the diagonal
	width, height := max(s.x, -s.x), max(s.y, -s.y)
	across, along := bySign(s.x, Left, Right), bySign(s.y, Up, Down)
	switch {
	case !s.signal.isDown() || width+height == 0:
		return Neutral
	case before == across && height <= clearly*width, before == along && width <= clearly*height:
		return before
	case width > height:
		return across
	}
	return along
}

// stepped returns the way that an axis or vector with [Repeat] steps on this tick.
func (s *State) stepped(i int) Direction {
	if s.flags[i]&pressed == 0 {
		return Neutral
	}
	return s.cells[i].direction
}

func (d Direction) unit() (x, y float64) {
	return float64(bit(d&Right != 0)) - float64(bit(d&Left != 0)), float64(bit(d&Down != 0)) - float64(bit(d&Up != 0))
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
