package input

// poller serves a backend that must ask for each control, at a cost. A control
// is read at most once a tick: during the poll if something follows it, and
// otherwise only when it is asked for.
type poller struct {
	followed   []int32
	followsRaw bool
	allUntil   int // the last tick on which everything is wanted
	allAt      int // the last tick on which everything was read

	read     func(slot int) float64 // nil for a backend that sends its changes
	readable []int32
	status   []pollStatus // by slot
}

type pollStatus struct {
	readable, followed bool
	readAt             int32 // the low bits of a tick
}

// pollWith makes f read the slots that readable accepts through read.
func (f *Feed) pollWith(read func(slot int) float64, readable func(Control) bool) {
	f.read = read
	f.status = make([]pollStatus, len(f.next))
	for slot := range f.status {
		if readable(f.layout.control(slot)) {
			f.status[slot].readable = true
			f.readable = append(f.readable, int32(slot))
		}
	}
}

func (f *Feed) wantsAll() bool {
	return f.device == nil || f.hub.listening() || f.allUntil >= f.hub.tick
}

// isPlain reports whether nothing comes between the followed standard controls
// and their readers, so that a poll may write them straight to the device.
func (f *Feed) isPlain() bool {
	return !f.wantsAll() && !f.followsRaw && len(f.dirty) == 0 && f.device.calibration == nil
}

// poll reads what is wanted on this tick.
func (f *Feed) poll() {
	slots := f.followed
	if f.wantsAll() {
		slots, f.allAt = f.readable, f.hub.tick
	}
	for _, slot := range slots {
		if value := f.read(int(slot)); value != f.next[slot] {
			f.put(int(slot), value)
		}
	}
}

// fetch brings a slot up to date between polls.
func (f *Feed) fetch(slot int) {
	if f.read == nil || f.device == nil || f.allAt == f.hub.tick {
		return
	}
	status := &f.status[slot]
	if !status.readable || status.followed || status.readAt == int32(f.hub.tick) {
		return
	}
	status.readAt = int32(f.hub.tick)
	f.next[slot] = f.layout.traits(slot).clean(f.read(slot))
	f.device.catchUp(slot, f.next[slot])
}

// follow has a slot read by every poll from now on.
func (f *Feed) follow(slot int) {
	f.fetch(slot)
	if f.read != nil && f.status[slot].readable && !f.status[slot].followed {
		f.status[slot].followed = true
		f.followed, f.followsRaw = append(f.followed, int32(slot)), f.followsRaw || slot >= rawSlots
	}
}

// wantAll brings every slot up to date, and has the next poll read them all.
func (f *Feed) wantAll() {
	if f.allAt != f.hub.tick {
		for _, slot := range f.readable {
			f.fetch(int(slot))
		}
	}
	f.allAt, f.allUntil = f.hub.tick, f.hub.tick+1
}
