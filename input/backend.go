package input

import (
	"fmt"
	"time"

	"github.com/ohashi-go/ohashi/internal/clock"
)

// Backend is a source of devices. Several can serve one [Hub] at once.
//
// A backend that also has a method Rescan() gets it called by [Hub.Rescan].
type Backend interface {
	// Poll is called once a tick, always with the same port. It connects new
	// devices there, and tells their feeds what has changed.
	Poll(port *Port)
	// Close releases what the backend holds. Poll is not called after it.
	Close() error
}

// Port is a backend's side of a [Hub].
type Port struct {
	hub       *Hub
	backend   Backend `tick:"hot"`
	unfocused bool
	claims    bool // the gamepads

	touches       []Touch
	fetchPointing func(*Port) // or nil: see Hub.wantPointing
}

// Connect makes a feed's device appear on this tick. It fails past 256
// gamepads or keyboards, and for a feed that was connected before.
func (p *Port) Connect(f *Feed) error {
	if f.hub != nil {
		return fmt.Errorf("the feed of %q was connected before", f.info.Name)
	}
	peers := 0
	for _, other := range p.hub.feeds {
		if !other.gone && other.info.Class == f.info.Class {
			peers++
		}
	}
	if peers >= maxDevices {
		return fmt.Errorf("past the limit of %d devices at once", maxDevices)
	}
	f.hub = p.hub
	p.hub.feeds = append(p.hub.feeds, f)
	p.hub.replugged = true
	if p.hub.steam != nil {
		p.hub.steam.admit(f, p)
	}
	return nil
}

// SetFocus says whether the window has the focus, until it is said again. The
// hub has focus unless one of its backends says otherwise.
func (p *Port) SetFocus(focused bool) { p.unfocused = !focused }

// SetTPS says how many ticks make a second. A rate below 1 is ignored.
func (p *Port) SetTPS(tps int) {
	if tps > 0 {
		p.hub.tps = tps
	}
}

// SetElapsed says how long this tick is, if ticks do not come at a fixed rate. It
// is kept to whole microseconds, from one up to a second.
func (p *Port) SetElapsed(d time.Duration) {
	p.hub.elapsed = min(max(d.Round(time.Microsecond), time.Microsecond), clock.Longest)
}

// Resume says that the player has been busy elsewhere until this tick, as when a
// game goes on with another hub. What is down now is then no press, movement
// since the last tick is dropped, and rumble stops.
func (p *Port) Resume() { p.hub.resumed = true }

// Type reports a character that the player typed.
func (p *Port) Type(r rune) { p.hub.emit(Event{Kind: EventText, Rune: r}) }

// ClaimGamepads says that this backend sees all physical gamepads, so that
// [Ebitengine] must leave them out and none appears twice.
func (p *Port) ClaimGamepads() {
	if p.claims = true; !p.hub.claimed {
		p.hub.claimed, p.hub.replugged = true, true
	}
}
