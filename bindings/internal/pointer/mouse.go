package pointer

import (
	"slices"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/input"
)

type mouse struct {
	device         *input.Device
	position, left input.Reader

	at             dmath.Vec2
	down, withheld bool
	known          bool
}

// SetMice gives the tracker the keyboards whose mice it follows.
func (t *Tracker) SetMice(keyboards []*input.Device) {
	before := t.mice
	t.mice = make([]mouse, len(keyboards))
	for i, d := range keyboards {
		m := &t.mice[i]
		if at := slices.IndexFunc(before, func(was mouse) bool { return was.device == d }); at >= 0 {
			*m = before[at]
		}
		m.device, m.known = d, m.known || t.Trusting && !t.started
		m.position, _ = d.Reader(input.MousePosition)
		m.left, _ = d.Reader(input.MouseLeft)
		d.Reader(input.MouseMotion) // has it polled, for IsMoving
	}
	if d := t.Press.mouse; d != nil && !slices.Contains(keyboards, d) {
		t.Press.Down = false
	}
}

// IsMoving reports whether a change of a mouse's position is the player's doing. A
// real one also changes with the window's place and size.
func IsMoving(d *input.Device) bool { return d.Info().Virtual || d.Value(input.MouseMotion) != 0 }

func (t *Tracker) followMice(yielded bool) {
	for i := range t.mice {
		m := &t.mice[i]
		at := dmath.NewVec2(m.position.Read())
		left, _ := m.left.Read()
		landed := left != 0 && !m.down
		switch changed := at != m.at; {
		case !t.Hub.Focused():
		case landed || changed && m.known && IsMoving(m.device):
			t.moveTo(at, false)
		case changed && !t.Finger:
			t.Position = at
		}
		if t.Press.Down && t.Press.mouse == m.device {
			if t.extend(at); left == 0 {
				t.release()
			}
		} else if landed && !yielded && !t.Press.Down {
			t.begin(Press{mouse: m.device, Origin: at, spoiled: !m.known})
		}
		m.at, m.down, m.known, m.withheld = at, left != 0, true, left != 0 && (m.withheld || landed && yielded)
		t.Now.Withheld = t.Now.Withheld || m.withheld
	}
}
