// Package twin finds a pad that a driver shows a second time, as Steam Input and
// DS4Windows do. Two pads are twins while each press on one comes on the other too,
// and are parted by the first that does not.
package twin

import (
	"slices"

	"github.com/ohashi-go/ohashi/input"
)

// Finder watches the pads that may be twins. One that has been pressed alone is no
// longer read, so a game with ordinary pads soon pays nothing.
type Finder struct {
	watched []*pad
	pads    []*pad
	recent  []press
	tick    int
	lobby   bool
	presses []input.Control // reused between ticks
	changed bool

	// Lag is the most ticks by which one twin runs behind the other.
	Lag int
	// Holder returns the number of the player who has a pad, or -1.
	Holder func(*input.Device) int
	// OnEcho is told of a press that repeats an earlier one on another pad.
	OnEcho func(echo, original Press)
	// OnSwap is told that a pad's place goes to its twin.
	OnSwap func(old, next *input.Device)
}

type pad struct {
	device   *input.Device
	model    input.Model
	vendor   uint16
	standard bool

	single   bool // it has been pressed alone
	hidden   bool // it is its partner's twin, which stands for both
	answered bool // the partner has made its latest press too
	partner  *pad // with which it has had a press in common

	shared    input.Control // its side of the latest such press
	apart     int           // ticks for which only that side has been down
	pressedAt int           // the tick of its latest press
	beganAt   int           // that of the press which it echoes, or the same
	proved    input.Control // a press that has turned out to be its own
	provedAt  int
}

// Press is a control going down on a device.
type Press struct {
	Device  *input.Device
	Control input.Control
}

type press struct {
	pad      *pad
	control  input.Control
	tick     int
	answered bool
}

// SetPads says which pads there are. A new one may be the twin of any other.
func (f *Finder) SetPads(devices []*input.Device) {
	for _, p := range f.pads {
		if other := p.partner; other != nil && !p.device.Attached() {
			if other.hidden && other.device.Attached() {
				f.OnSwap(p.device, other.device)
			}
			f.part(p)
		}
	}
	before, arrived := f.pads, false
	f.pads = make([]*pad, len(devices))
	for i, d := range devices {
		if at := slices.IndexFunc(before, func(p *pad) bool { return p.device == d }); at >= 0 {
			f.pads[i] = before[at]
		} else {
			f.pads[i], arrived = &pad{device: d, pressedAt: -1}, true
		}
		p, info := f.pads[i], d.Info()
		p.model, p.vendor, p.standard = info.Model(), info.Vendor, info.Standard
	}
	for _, p := range f.pads {
		p.single = p.single && !arrived
	}
	f.recent = slices.DeleteFunc(f.recent, func(r press) bool { return !r.pad.device.Attached() })
	f.chooseWatched()
}

// SetLobby says whether seats can be joined. Only then do pads of one model matter.
func (f *Finder) SetLobby(open bool) {
	if f.lobby != open {
		f.lobby = open
		f.chooseWatched()
	}
}

func (f *Finder) chooseWatched() {
	f.watched = f.watched[:0]
	for _, p := range f.pads {
		if slices.ContainsFunc(f.pads, func(other *pad) bool { return f.suspects(p, other) }) {
			f.watched = append(f.watched, p)
		}
	}
}

func (f *Finder) suspects(a, b *pad) bool { return mayPair(a, b) && (f.lobby || !a.isLike(b)) }

// Busy reports whether Update has any work.
func (f *Finder) Busy() bool { return len(f.watched)+len(f.recent) > 0 }

// Update takes in a tick, and reports whether a pad has been hidden or has come back.
func (f *Finder) Update(tick int) (changed bool) {
	f.tick, f.changed = tick, false
	for _, p := range f.watched {
		f.presses = p.device.AppendPresses(f.presses[:0])
		for _, c := range f.presses {
			if !p.device.Covers(c) {
				f.hear(p, c)
			}
		}
	}
	if f.judge() {
		f.chooseWatched()
	}
	return f.changed
}

func (f *Finder) find(d *input.Device) *pad {
	if at := slices.IndexFunc(f.pads, func(p *pad) bool { return p.device == d }); at >= 0 {
		return f.pads[at]
	}
	return nil
}
