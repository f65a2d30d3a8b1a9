package seating

import (
	"slices"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/input"
)

// Role is what the game has said of a seat: see the public type Seat.
type Role struct {
	Index    int
	Everyone bool
	Shadow   donburi.Entity
}

// IsPlayer reports whether the seat is a player's, and no mere listener.
func (r Role) IsPlayer() bool { return !r.Everyone && r.Shadow == donburi.Null }

// Seat is the lobby's view of one entity's seat.
type Seat struct {
	*Holding // in the entity's component
	Role
	Entity donburi.Entity
	Leader *Seat // the one that it shadows, or nil

	seen Holding // as the lobby left it
}

// Track points the seat at its component, and reports whether the game has changed that.
func (s *Seat) Track(h *Holding, role Role) (changed bool) {
	if s.Holding != h || s.Role != role {
		s.Holding, s.Role = h, role
		return true
	}
	return !h.sameAs(&s.seen)
}

// Use notes that the player has used a device.
func (s *Seat) Use(d *input.Device) {
	if s.Leader != nil && slices.Contains(s.Leader.devices, d) {
		s.Leader.use(d)
	}
	s.use(d)
}
