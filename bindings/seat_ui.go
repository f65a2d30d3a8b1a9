package bindings

import (
	"slices"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/bindings/internal/resolve"
	"github.com/ohashi-go/ohashi/internal/enum"
)

// Share is a set of what a UI can have of a player's input.
type Share uint8

// The shares. Pads are in none.
const (
	// Pointer is the mouse's buttons and wheel, and fingers. A press or scroll that
	// begins while the UI has it is the UI's until it ends, and one that began in the
	// game carries on. Position and motion still read.
	Pointer Share = 1 << iota
	// Keys is the keyboard. Held keys cancel, and are ignored until they have been up.
	Keys
)

// String returns such as "pointer, keys", or "none".
func (s Share) String() string { return enum.Bits(s, ", ", "pointer", "keys") }

// Yield says what a UI has, from the next tick until it is called again. 0 gives
// all back. A UI that knows only after the tick also needs [Player.Suppress].
func (s *Seat) Yield(what Share) { s.yielded = what & (Pointer | Keys) }

// Yielded returns what [Seat.Yield] has given to a UI.
func (s *Seat) Yielded() Share { return s.yielded }

// PointerStatus is what a game may want to know of a player's pointer, beside its controls.
type PointerStatus struct {
	Position dmath.Vec2
	Origin   dmath.Vec2 // where the latest press began
	Center   dmath.Vec2 // between two fingers, to zoom and turn about; else Position
	Down     bool
	Finger   bool // it was last a finger, and not the mouse
}

// Pointer describes the seat's mouse or first finger, muted or not. If the table
// binds none of the pointer's controls, it is followed from the tick after the first call.
func (s *Seat) Pointer() PointerStatus {
	t := s.pointer
	if s.wantsPointer = true; t == nil {
		return PointerStatus{}
	}
	return PointerStatus{Position: t.Position, Origin: t.Press.Origin, Center: t.Center, Down: t.Press.Down, Finger: t.Finger}
}

// point passes the seat's screen to the resolver, and the resolver's pointer to the seat.
func (s *System) point(p *player) {
	p.resolver.SetScreen(resolve.Screen{Bounds: p.seat.Bounds, Anchor: p.seat.Anchor, OverTarget: p.seat.OverTarget})
	p.seat.pointer = p.resolver.Pointer(p.seat.wantsPointer, &s.tick)
}

func (s *System) isTyping() bool {
	return slices.ContainsFunc(s.players, func(p *player) bool { return p.seat.yielded&Keys != 0 })
}
