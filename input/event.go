package input

import (
	"slices"

	"github.com/ohashi-go/ohashi/internal/enum"
)

// EventKind is a kind of event. Kinds are bits, so several combine with |.
type EventKind uint32

// The kinds of event, and the fields that each fills besides Kind and Tick.
const (
	EventAdded       EventKind = 1 << iota // Device
	EventRemoved                           // Device
	EventAxis                              // Device, Control, Value: a raw axis, a trigger, or a stick's X or Y
	EventButton                            // Device, Control, Value: raw or standard, or a d-pad's direction
	EventHat                               // Device, Control (one direction), Value, Hat
	EventBall                              // Device, Control (X or Y), Value
	EventKey                               // Device, Control, Value, Modifiers, Repeat
	EventText                              // Rune
	EventMouseMotion                       // Device, Control (X or Y of motion or position), Value
	EventMouseButton                       // Device, Control, Value, Modifiers
	EventWheel                             // Device, Control, Value, Modifiers
	EventTouch                             // Touch, Value: 1 as a finger lands or moves, 0 as it lifts
	EventFocus                             // Value: 1 when gained, 0 when lost
	EventGame                              // whatever the game gave to [Queue.Push]
	EventMotion                            // Device: once a tick while its sensors send; see [Device.AppendMotion]

	// AllEvents is every kind, those of later versions too.
	AllEvents = ^EventKind(0)
)

// String returns the kinds in lower-case words.
func (k EventKind) String() string {
	return enum.Bits(k, ", ", "added", "removed", "axis", "button", "hat", "ball", "key", "text", "mouse motion", "mouse button", "wheel", "touch", "focus", "game", "motion")
}

// Event is one change. Events flow with or without focus.
type Event struct {
	Kind      EventKind
	Tick      int
	Device    DeviceID
	Control   Control
	Value     float64 // after calibration
	Raw       float64 // Value before calibration
	Hat       uint8   // all directions, as from [Device.Hat]
	Modifiers Modifiers
	Repeat    bool // a held key said again: see [QueueOptions]
	Rune      rune
	Touch     Touch
	Code      int    // for the game's own use
	Data      string // for the game's own use
}

// events gathers one tick's events, while anything listens.
type events struct {
	listeners []*listener
	early     []Event  // raised while polling and plugging
	changed   []change // these become events once every device is up to date
}

type listener struct {
	kinds   EventKind
	call    func(Event)
	tickEnd func() // or nil
	hubEnd  func() // or nil
}

type change struct {
	device *Device
	slot   int
}

// OnEvent calls f with each event of some kinds, at the end of [Hub.Update],
// until stop is called. While anything listens, every control is polled.
func (h *Hub) OnEvent(kinds EventKind, f func(Event)) (stop func()) {
	return h.listen(&listener{kinds: kinds, call: f})
}

func (h *Hub) listen(l *listener) (stop func()) {
	for _, d := range h.devices {
		d.wantAll()
	}
	h.wantPointing()
	h.listeners = append(h.listeners, l)
	return func() {
		l.kinds, l.tickEnd = 0, nil
		// A copy, since a listener may stop while it is being called.
		h.listeners = slices.DeleteFunc(slices.Clone(h.listeners), func(other *listener) bool { return other == l })
	}
}

func (e *events) listening() bool { return len(e.listeners) > 0 }

func (h *Hub) emit(e Event) {
	if h.listening() {
		h.early = append(h.early, e)
	}
}

func (h *Hub) deliver() {
	early, changed := h.early, h.changed
	h.early, h.changed = early[:0], changed[:0]
	for _, e := range early {
		h.send(e)
	}
	for _, c := range changed {
		h.sendChange(c.device, c.slot)
	}
	clear(changed)
	for _, l := range h.listeners {
		if l.tickEnd != nil {
			l.tickEnd()
		}
	}
}

func (h *Hub) sendChange(d *Device, slot int) {
	if slot >= len(d.slots) {
		hat := d.unfolded(slot)
		value := float64(d.hatAxis.mask >> (slot - len(d.slots)) & 1)
		h.send(Event{Kind: EventHat, Device: d.id, Control: hat, Value: value, Raw: value, Hat: d.hatAxis.mask})
		return
	}
	c := d.layout.control(slot)
	if c.IsMovement() && d.slots[slot].Raw == 0 {
		return // movement ends by itself
	}
	e := Event{Kind: kinds[c.kind].event, Device: d.id, Control: c, Value: d.slots[slot].Value, Raw: d.slots[slot].Raw}
	if d.info.Class == Keyboard {
		e.Modifiers = d.Modifiers()
	}
	hat := d.unfolded(slot)
	if hat != c {
		h.send(e) // as a button, and then as a hat
	}
	if hat.kind == KindHat {
		e.Kind, e.Control, e.Hat = EventHat, hat, d.Hat(hat.Index())
	}
	h.send(e)
}

func (h *Hub) send(e Event) {
	e.Tick = h.tick
	for _, l := range h.listeners {
		if l.kinds&e.Kind != 0 {
			l.call(e)
		}
	}
}
