// Package slots holds a device's state as one array of numbers, and carries what
// a backend says between two ticks over to the tick.
package slots

// Pressed is the value from which a key, button or trigger counts as down.
const Pressed = 0.5

// Farthest bounds movement and positions, so that their sums stay finite.
const Farthest = 1e9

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

	dirty              bool
	readable, followed bool
	readAt             int32 // the low bits of a tick
}

// Array is the slots of one device.
type Array struct {
	Slots []Slot
	dirty []int32 // the slots to commit
	poller
}

// New returns an array with a slot for each of some traits.
func New(traits []Traits) Array {
	n := len(traits)
	lists := make([]int32, 2*n)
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
		return
	}
	if s.Traits&Presses != 0 && value >= Pressed && (s.Next < Pressed || s.peak > 0) {
		s.peak = max(s.peak, value)
	}
	s.Next = value
	a.Touch(slot)
}

// Touch has a slot committed, whether or not it has changed.
func (a *Array) Touch(slot int) {
	if s := &a.Slots[slot]; !s.dirty {
		s.dirty = true
		a.dirty = append(a.dirty, int32(slot))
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

// Commit hands out this tick's changes. A short tap or a movement stays dirty,
// since the next tick must take it back.
func (a *Array) Commit(take func(slot int, value float64)) {
	again := a.dirty[:0]
	for _, slot := range a.dirty {
		s := &a.Slots[slot]
		value := s.Next
		if s.peak > 0 && value < Pressed {
			value = s.peak
		} else if s.Traits&Movement != 0 {
			s.Next = 0
		}
		if s.peak, s.dirty = 0, value != s.Next; s.dirty {
			again = append(again, slot)
		}
		take(int(slot), value)
	}
	a.dirty = again
}
