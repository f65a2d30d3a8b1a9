package input

import (
	"slices"

	"github.com/yohamta/donburi/features/math"
)

// Touch is a finger on the screen.
type Touch struct {
	ID       int       // the same for as long as the finger stays down
	Position math.Vec2 // in the pixels of the game's screen
}

// SetTouches says which fingers are down, until it is said again.
func (p *Port) SetTouches(touches []Touch) {
	if !slices.Equal(p.touches, touches) {
		p.hub.emitTouches(p.touches, touches)
		p.touches = append(p.touches[:0], touches...)
	}
}

// AppendTouches appends the fingers that all backends have reported. On this
// tick that covers the backends polled before the caller.
func (p *Port) AppendTouches(touches []Touch) []Touch { return p.hub.AppendTouches(touches) }

// ClaimTouch says that a finger is not the pointer, until it has lifted: it is on
// an on-screen control, or the system has taken it away.
func (p *Port) ClaimTouch(id int) {
	if !p.hub.TouchClaimed(id) {
		p.hub.claimedTouches = append(p.hub.claimedTouches, id)
	}
}

// SetScale says how many device-independent pixels make one of the game's screen.
// A factor that is not above 0 is ignored.
func (p *Port) SetScale(scale float64) {
	if scale > 1e-6 && scale < 1e6 {
		p.hub.scale = scale
	}
}

// AppendTouches appends the fingers that are on the screen. Without focus there are none.
func (h *Hub) AppendTouches(touches []Touch) []Touch {
	h.wantPointing()
	for _, port := range h.ports {
		if port.unfocused && !h.ignoreFocus {
			return touches
		}
	}
	for _, port := range h.ports {
		touches = append(touches, port.touches...)
	}
	return touches
}

// TouchClaimed reports whether a backend has claimed a finger that is down, or has
// lifted on this tick: see [Port.ClaimTouch].
func (h *Hub) TouchClaimed(id int) bool { return slices.Contains(h.claimedTouches, id) }

// Scale returns how many device-independent pixels make one of the game's screen,
// as a backend gave it, or 1.
func (h *Hub) Scale() float64 {
	h.wantPointing()
	return h.scale
}

// wantPointing has touches and the scale read from now on, by a backend that
// leaves them out until they are wanted.
func (h *Hub) wantPointing() {
	h.pointing = true
	for _, port := range h.ports {
		if fetch := port.fetchPointing; fetch != nil {
			port.fetchPointing = nil
			fetch(port)
		}
	}
}

// forgetLifted drops the claims on fingers that have gone.
func (h *Hub) forgetLifted() {
	h.claimedTouches = slices.DeleteFunc(h.claimedTouches, func(id int) bool {
		return !slices.ContainsFunc(h.ports, func(p *Port) bool { return hasTouch(p.touches, id) })
	})
}

func hasTouch(touches []Touch, id int) bool {
	return slices.ContainsFunc(touches, func(t Touch) bool { return t.ID == id })
}

func (h *Hub) emitTouches(before, now []Touch) {
	for _, t := range before {
		if !hasTouch(now, t.ID) {
			h.emit(Event{Kind: EventTouch, Touch: t})
		}
	}
	for _, t := range now {
		if !slices.Contains(before, t) {
			h.emit(Event{Kind: EventTouch, Touch: t, Value: 1})
		}
	}
}
