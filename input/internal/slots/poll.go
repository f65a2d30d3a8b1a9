package slots

// poller serves a backend that must ask for each control, at a cost. A control
// is read at most once a tick: during the poll if something follows it, and
// otherwise only when it is asked for.
type poller struct {
	followed []int16                `tick:"hot"`
	read     func(slot int) float64 // nil for a backend that sends its changes
	allUntil int                    // the last tick on which everything is wanted
	allAt    int                    // the last tick on which everything was read
	readable []int16
}

// PollWith makes the array get the slots that readable accepts from read.
func (a *Array) PollWith(read func(slot int) float64, readable func(slot int) bool) {
	a.read = read
	for slot := range a.Slots {
		if readable(slot) {
			a.Slots[slot].readable = true
			a.readable = append(a.readable, int16(slot))
		}
	}
}

// Poll reads the slots that are wanted on a tick, or all.
func (a *Array) Poll(tick int, all bool) {
	slots := a.followed
	if all || a.allUntil >= tick {
		slots, a.allAt = a.readable, tick
	}
	for _, slot := range slots {
		if value := a.read(int(slot)); value != a.Slots[slot].Next {
			a.Put(int(slot), value)
		}
	}
}

// Fetch reads a slot that this tick's poll has left out. ok is false if the slot
// is up to date. Movement is followed from then on, since it cannot be asked for later.
func (a *Array) Fetch(slot, tick int) (value float64, ok bool) {
	s := &a.Slots[slot]
	stale := s.readable && !s.followed && a.allAt != tick && s.readAt != int32(tick)
	if s.Traits&Movement != 0 {
		a.Follow(slot)
	}
	if !stale {
		return 0, false
	}
	s.readAt, value = int32(tick), s.Traits.Clean(a.read(slot))
	if s.Traits&Movement != 0 {
		a.Touch(slot)
	} else {
		s.Next, s.edges = value, 0
	}
	return value, true
}

// Follow has a slot read by every poll from now on.
func (a *Array) Follow(slot int) {
	if s := &a.Slots[slot]; s.readable && !s.followed {
		s.followed, a.followed = true, append(a.followed, int16(slot))
	}
}

// WantAll hands fetch each slot that holds a state and may be out of date, and
// has the next poll read everything.
func (a *Array) WantAll(tick int, fetch func(slot int)) {
	if a.allAt != tick {
		for _, slot := range a.readable {
			if a.Slots[slot].Traits&Movement == 0 {
				fetch(int(slot))
			}
		}
	}
	a.allUntil = tick + 1
}
