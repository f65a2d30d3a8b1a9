package bindings

import (
	"slices"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/input"
)

// resolver is a player's table, compiled for the player's devices:
//
//	sensor ──► lead ──► wire ──► target
//	a control  its use  a binding  an action
//
// A tick compares each sensor with what it last read, and works only on the
// targets that a change has woken. The rest of the frame stays as it is.
type resolver struct {
	linked struct { // what it was compiled from
		table       Table
		devices     []*input.Device
		revision    int
		fingerprint uint64
	}
	sensors []*sensor
	chords  []*wire // the highest set first, and within it the longest
	targets []*target
	layers  []*layer

	gates       gates
	wall        *layer // the highest set that is on and blocks all, or nil
	awake       []*target
	mouseTravel float64
	mouseAt     int // the tick of that travel
	frame       *actions.Frame
}

// resolve runs one player's tick. The steps are those of docs/resolving.md.
func (s *System) resolve(p *player) {
	tick := s.hub.Tick()
	p.state.SetTPS(s.TPS())
	relinked := s.stale(p)
	if relinked {
		s.link(p)
	}
	s.sense(p, tick)
	s.gate(p, relinked)
	if len(p.awake) > 0 {
		p.matchChords(tick)
		p.driveTargets(tick)
	}
	_ = p.state.Apply(p.frame) // stale has seen to it that the frame fits
	if s.events&PublishActions != 0 && p.seat.Shadow == donburi.Null {
		s.publishActions(p)
	}
}

func (s *System) stale(p *player) bool {
	return p.frame == nil || p.linked.table != *p.table || p.linked.revision != s.hub.Revision() ||
		p.linked.fingerprint != p.state.Fingerprint() || !slices.Equal(p.linked.devices, p.seat.devices)
}

func (r *resolver) wake(t *target, tick int) {
	if !t.awake {
		t.endShortcut(tick)
		t.awake = true
		r.awake = append(r.awake, t)
	}
}

func (r *resolver) driveTargets(tick int) {
	restless := r.awake[:0]
	for _, t := range r.awake {
		in := t.drive(r.gates.listening(), tick)
		r.frame.Set(t.action, in)
		// These last one tick, so the next must look again.
		if t.awake = in.Again || in.Canceled && t.layer.on || t.assistant.repeating(); t.awake {
			restless = append(restless, t)
		} else {
			t.offerShortcut(tick)
		}
	}
	r.awake = restless
}
