package input

import "time"

const defaultRepeatInterval = 33 * time.Millisecond

// keyRepeat says the last key pressed again while it is held, as a text field expects.
type keyRepeat struct {
	delay, interval time.Duration
	key             Event
	dueAt           int // a tick
}

func (r *keyRepeat) see(e Event, h *Hub) {
	if r.delay > 0 && e.Kind == EventKey && e.Value > 0 && e.Control.Modifier() == 0 {
		r.key, r.dueAt = e, h.tick+h.ticks(r.delay)
	}
}

func (r *keyRepeat) next(h *Hub) (e Event, due bool) {
	keyboard := h.Device(r.key.Device)
	if !keyboard.Pressed(r.key.Control) {
		r.key = Event{}
		return Event{}, false
	}
	if h.tick < r.dueAt {
		return Event{}, false
	}
	if r.interval <= 0 {
		r.interval = defaultRepeatInterval
	}
	r.dueAt = h.tick + h.ticks(r.interval)
	e = r.key
	e.Tick, e.Repeat, e.Modifiers = h.tick, true, keyboard.Modifiers()
	return e, true
}

func (h *Hub) ticks(d time.Duration) int { return max(int(d.Seconds()*float64(h.tps)+0.5), 1) }
