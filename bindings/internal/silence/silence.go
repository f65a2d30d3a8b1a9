// Package silence holds the presses that joined a seat or went to a capture. They
// drive nothing, for any player, until they have been up.
package silence

import (
	"math"
	"slices"

	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// Presses is the silenced presses. The zero value is empty.
type Presses struct {
	presses []press
	lately  []press // those of the last few ticks, up or not
	// Revision changes whenever the presses do.
	Revision int
}

type press struct {
	device  *input.Device
	control input.Control
	grace   int // ticks for which it lasts even if it is not down
	tick    int // when it was last remembered
}

// Add silences a control that is down.
func (s *Presses) Add(d *input.Device, c input.Control) { s.Expect(d, c, 0) }

// Expect silences a control that may go down within some ticks.
func (s *Presses) Expect(d *input.Device, c input.Control, ticks int) {
	if !c.IsMovement() { // each notch is a new press
		s.presses = append(s.presses, press{device: d, control: c.On(input.Model{}), grace: ticks})
		s.Revision++
	}
}

// Any reports whether anything is silenced.
func (s *Presses) Any() bool { return len(s.presses) > 0 }

// Update forgets the presses that have fallen below a magnitude.
func (s *Presses) Update(release float64) {
	before := len(s.presses)
	for i := range s.presses {
		s.presses[i].grace--
	}
	s.presses = slices.DeleteFunc(s.presses, func(p press) bool { return p.grace < 0 && math.Abs(p.device.Value(p.control)) < release })
	s.Revision += before - len(s.presses)
}

// Remember keeps the presses in mind for some ticks, for [Presses.Covered].
func (s *Presses) Remember(now, ticks int) {
	s.lately = slices.DeleteFunc(s.lately, func(p press) bool { return now-p.tick > ticks })
	for _, p := range s.presses {
		p.tick = now
		s.lately = append(s.lately, p)
	}
}

// Covers reports whether a control is silenced, or is a view of one that is.
func (s *Presses) Covers(d *input.Device, c input.Control) bool { return covers(s.presses, d, c) }

// Covered is Covers for the ticks that are remembered.
func (s *Presses) Covered(d *input.Device, c input.Control) bool { return covers(s.lately, d, c) }

func covers(presses []press, d *input.Device, c input.Control) bool {
	return slices.ContainsFunc(presses, func(p press) bool {
		return p.device == d && (p.control == c || !syntax.IsSwitches(c) && syntax.Whole(p.control) == syntax.Whole(c))
	})
}
