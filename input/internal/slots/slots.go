// Package slots holds a device's state as one array of numbers, and carries what
// a backend says between two ticks over to the tick.
package slots

import "math"

// Pressed is the value from which a key, button or trigger counts as down.
const Pressed = 0.5

// Farthest bounds movement and positions, so that their sums stay finite.
const Farthest = 1e9

// What a raw axis can read besides -1 to 1.
const (
	Lost    = -2      // it has sent no number
	HatRest = 9.0 / 7 // it is a d-pad at rest, as browsers give some
)

// Traits say what a slot can hold. With none, that is a number from 0 to 1.
type Traits uint8

// The traits.
const (
	Signed   Traits = 1 << iota // it goes as far below 0 as above
	Wide                        // up to Farthest
	Digital                     // only ever 0 or 1
	Presses                     // it goes down and up, so a short tap is kept for a tick
	Movement                    // it adds up, and lasts one tick
	Axis                        // a raw one, which may not have reported yet
	Notches                     // a wheel
)

// Clean brings what a device reported into range.
func (t Traits) Clean(v float64) float64 {
	low, high := 0.0, 1.0
	if t&Wide != 0 {
		high = Farthest
	}
	if t&Signed != 0 {
		low = -high
	}
	switch {
	case v >= low && v <= high && t&Digital == 0:
	case t&Axis != 0 && v-v != 0:
		return Lost
	case t&Axis != 0 && (math.Abs(v-HatRest) < 0.01 || math.Abs(v-2-HatRest) < 0.01):
		return HatRest
	case v-v != 0: // NaN or infinite
		return 0
	case t&Digital != 0 && v >= Pressed, v > high:
		return high
	case t&Digital != 0, v < low:
		return low
	}
	return v
}

// Slot is one number of a device. All that a tick needs of it lies together,
// since a tick is paid for in cache misses.
type Slot struct {
	Value, Raw float64 // on this tick, after and before calibration
	Next       float64 // what the backend said last
	peak       float64 // of a press that began since the last tick
	Traits     Traits

	edges uint8 // times that it has gone down or up, which ticks have yet to show
	// Some backends set every control to rest on each tick, and then press those that
	// are held. A release is no news if the press before it came in that way.
	rested, restated   bool
	dirty              bool
	readable, followed bool
	readAt             int32 // the low bits of a tick
}

// Array is the slots of one device.
type Array struct {
	Slots  []Slot  `tick:"hot"`
	dirty  []int16 `tick:"hot"` // the slots to commit
	poller `tick:"hot"`
}

// New returns an array with a slot for each of some traits.
func New(traits []Traits) Array {
	n := len(traits)
	lists := make([]int16, 2*n)
	a := Array{Slots: make([]Slot, n), dirty: lists[n:n], poller: poller{followed: lists[:0:n]}}
	for i, t := range traits {
		a.Slots[i].Traits = t
	}
	return a
}

// Put takes what the backend says of a slot.
func (a *Array) Put(slot int, value float64) {
	s := &a.Slots[slot]
	if value = s.Traits.Clean(value); s.Traits&Movement != 0 {
		value = s.Traits.Clean(s.Next + value)
	}
	if value == s.Next {
		if value == 0 && s.Traits&Presses != 0 && s.edges == 0 {
			s.rested = true
			a.Touch(slot)
		}
		return
	}
	if s.Traits&Presses != 0 {
		s.count(value)
	}
	s.Next = value
	a.Touch(slot)
}

func (s *Slot) count(value float64) {
	const most = 3 // more would hold back what the player does next
	if down := value >= Pressed; down != (s.Next >= Pressed) {
		if s.edges++; s.edges > most || down && s.edges > 1 && s.restated {
			s.edges -= 2
		}
		s.restated = s.restated || down && s.rested
	}
	if s.edges > 0 {
		s.peak = max(s.peak, value)
	}
}

// Touch has a slot committed, whether or not it has changed.
func (a *Array) Touch(slot int) {
	if s := &a.Slots[slot]; !s.dirty {
		s.dirty = true
		a.dirty = append(a.dirty, int16(slot))
	}
}

// Dirty reports whether there is anything to commit.
func (a *Array) Dirty() bool { return len(a.dirty) > 0 }

// Releasing reports whether a key or button is about to come up.
func (a *Array) Releasing() bool {
	for _, slot := range a.dirty {
		if s := &a.Slots[slot]; s.Traits&Digital != 0 && s.Next == 0 {
			return true
		}
	}
	return false
}

// Commit hands out this tick's changes. Each press and each release gets a tick of
// its own, and a movement stays dirty since the next tick must take it back.
func (a *Array) Commit(take func(slot int, value float64)) {
	again := a.dirty[:0]
	for _, slot := range a.dirty {
		s := &a.Slots[slot]
		value := s.Next
		if s.edges > 0 {
			value = s.nextEdge()
		} else if s.Traits&Movement != 0 {
			s.Next = 0
		}
		s.rested, s.restated = false, s.restated && value >= Pressed
		if s.dirty = s.edges > 0 || value != s.Next; s.dirty {
			again = append(again, slot)
		}
		take(int(slot), value)
	}
	a.dirty = again
}

// nextEdge returns the value after the oldest edge that has not been shown.
func (s *Slot) nextEdge() float64 {
	switch s.edges--; {
	case s.edges == 0:
		s.peak = 0
	case s.edges%2 == 0:
	case s.Next < Pressed:
		return s.peak
	default:
		return 0
	}
	return s.Next
}
