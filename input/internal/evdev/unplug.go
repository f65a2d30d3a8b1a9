package evdev

import "time"

// grace is how long a device may take to go, after the kernel has released its buttons.
const grace = 250 * time.Millisecond

// UnplugWatch tells a player's release of a button from an unplug. The kernel
// releases the buttons of a device just before it removes it, and a poll in
// between would take that for the player's doing. But it ends that report with
// a 1, where a driver's end with a 0.
//
// A nil UnplugWatch sees no unplug.
type UnplugWatch struct {
	node  *node
	since time.Time // when the device was found to be leaving, or zero
	gone  bool
}

// WatchUnplug watches the device at a path under /dev. It returns nil if it may not.
func WatchUnplug(path string) *UnplugWatch {
	if n := open(path); n != nil {
		return &UnplugWatch{node: n}
	}
	return nil
}

// Leaving reports whether releases are to be held back, since the device seems
// about to go. The kernel does the same before the machine sleeps, so after a
// moment it turns false again. It costs a system call.
func (w *UnplugWatch) Leaving() bool {
	if w == nil {
		return false
	}
	w.catchUp()
	return !w.since.IsZero() && time.Since(w.since) < grace
}

// Gone reports whether the device has been removed. It costs a system call.
func (w *UnplugWatch) Gone() bool {
	if w == nil {
		return false
	}
	w.catchUp()
	return w.gone
}

func (w *UnplugWatch) catchUp() {
	marked, news := false, false
	present := w.node.drain(func(e *event) {
		marked, news = e.kind == evSyn && e.code == synReport && e.value == 1, true
	})
	switch {
	case marked, !present && !w.gone:
		w.since, w.gone = time.Now(), !present
	case news:
		w.since = time.Time{}
	}
}

// Close ends the watch.
func (w *UnplugWatch) Close() {
	if w != nil {
		w.node.close()
	}
}
