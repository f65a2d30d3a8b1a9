package bindings

import (
	"math"
	"slices"

	"github.com/ohashi-go/ohashi/input"
)

// spent holds the presses that joined a seat or went to a capture. They drive
// nothing, for any player, until they have been up.
type spent struct {
	presses  []spentPress
	revision int
}

type spentPress struct {
	device  *input.Device
	control input.Control
}

func (s *spent) add(d *input.Device, c input.Control) {
	if !c.IsMovement() { // each notch is a new press
		s.presses = append(s.presses, spentPress{d, c.On(input.Model{})})
		s.revision++
	}
}

func (s *spent) prune(release float64) {
	if len(s.presses) == 0 {
		return
	}
	before := len(s.presses)
	s.presses = slices.DeleteFunc(s.presses, func(p spentPress) bool { return math.Abs(p.device.Value(p.control)) < release })
	s.revision += before - len(s.presses)
}

// covers reports whether a control is spent, or is a view of one that is.
func (s *spent) covers(d *input.Device, c input.Control) bool {
	return slices.ContainsFunc(s.presses, func(p spentPress) bool {
		return p.device == d && (p.control == c || !isSwitches(c) && wholeOf(p.control) == wholeOf(c))
	})
}

func wholeOf(c input.Control) input.Control {
	whole, _ := c.Split()
	return whole
}
