package input

import (
	"errors"
	"slices"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/input/mapping"
)

// Options configures a [Hub]. The zero value reads Ebitengine.
type Options struct {
	// Backends are polled in this order. The default is one [Ebitengine].
	Backends []Backend
	// Mappings give devices the standard layout, and win over a backend's own.
	Mappings *mapping.DB
	// IgnoreFocus keeps input and rumble going while the window lacks the focus.
	IgnoreFocus bool
	// IgnoreSteam shows the pads as the system lists them. By default the hub
	// follows the variables that Steam sets for SDL: it leaves out the real pads
	// that Steam Input stands in for, and gives each virtual pad the name, ids and
	// family of the one behind it.
	IgnoreSteam bool
}

// Hub polls backends and keeps their devices. It and its devices belong to the
// goroutine that calls [Hub.Update]; only a [Queue] is safe beyond that.
type Hub struct {
	world       donburi.World
	ports       []*Port
	mappings    *mapping.DB
	ignoreFocus bool
	steam       *steamPads // or nil

	feeds     []*Feed
	devices   []*Device // in the order they connected
	lastID    DeviceID
	replugged bool // the devices may not match the feeds
	claimed   bool // see Port.ClaimGamepads

	tick      int
	tps       int
	revision  int
	unfocused bool
	rest      float64 // always 0, for readers

	events
}

// NewHub returns a hub that keeps an entity in world for each device. Both
// arguments may be nil. Devices appear with the first [Hub.Update].
func NewHub(world donburi.World, options *Options) *Hub {
	if options == nil {
		options = &Options{}
	}
	h := &Hub{world: world, mappings: options.Mappings, ignoreFocus: options.IgnoreFocus, tick: -1, tps: 60}
	if !options.IgnoreSteam {
		h.steam = newSteamPads()
	}
	for _, backend := range options.Backends {
		h.AddBackend(backend)
	}
	if len(options.Backends) == 0 {
		h.AddBackend(&Ebitengine{})
	}
	return h
}

// AddBackend adds a backend, to be polled after the others.
func (h *Hub) AddBackend(backend Backend) {
	h.ports = append(h.ports, &Port{hub: h, backend: backend})
}

// Update polls the backends and moves every device on by one tick.
func (h *Hub) Update() {
	h.tick++
	unfocused := false
	for _, port := range h.ports {
		port.backend.Poll(port)
		unfocused = unfocused || port.unfocused
	}
	h.setFocus(!unfocused || h.ignoreFocus)
	if h.steam != nil {
		h.steam.update(h)
	}
	if h.replugged {
		h.replug()
	}
	for _, f := range h.feeds {
		f.commit()
	}
	if h.listening() {
		h.deliver()
	}
}

// Close stops all rumble, disconnects every device, and closes the queues and
// the backends.
func (h *Hub) Close() error {
	for _, f := range h.feeds {
		f.unplugged = true
	}
	h.replug()
	h.deliver()
	for _, l := range h.listeners {
		if l.hubEnd != nil {
			l.hubEnd()
		}
	}
	var errs []error
	for _, port := range h.ports {
		errs = append(errs, port.backend.Close())
	}
	h.ports, h.feeds = nil, nil
	return errors.Join(errs...)
}

// Tick returns the number of the latest update, counted from 0, or -1 before the first.
func (h *Hub) Tick() int { return h.tick }

// TPS returns the ticks in a second, as a backend gave them, or 60.
func (h *Hub) TPS() int { return h.tps }

// Focused reports whether the window has the focus, or the hub ignores that.
func (h *Hub) Focused() bool { return !h.unfocused }

// Revision changes whenever a device comes or goes, or gets another layout or
// calibration. Code that keeps something about the devices can watch it.
func (h *Hub) Revision() int { return h.revision }

// AppendTouches appends the fingers that are on the screen. Without focus there are none.
func (h *Hub) AppendTouches(touches []Touch) []Touch {
	for _, port := range h.ports {
		if port.unfocused && !h.ignoreFocus {
			return touches
		}
	}
	for _, port := range h.ports {
		port.wantTouches()
		touches = append(touches, port.touches...)
	}
	return touches
}

// SetMappings replaces [Options.Mappings], for connected devices too. Call it
// again after adding to the same database.
func (h *Hub) SetMappings(db *mapping.DB) {
	h.mappings = db
	for _, d := range h.devices {
		d.reshape()
	}
}

// Rescan has the backends look at their devices anew on the next update.
// Hot-plug needs no such call.
func (h *Hub) Rescan() {
	for _, port := range h.ports {
		if scanner, ok := port.backend.(interface{ Rescan() }); ok {
			scanner.Rescan()
		}
	}
}

// Unplug makes a device act as unplugged from the next update, to try how a
// game takes that.
func (h *Hub) Unplug(d *Device) { h.setUnplugged(d, true) }

// Replug undoes [Hub.Unplug]. The device returns as a new connection with a
// new id, if its backend still has it.
func (h *Hub) Replug(d *Device) { h.setUnplugged(d, false) }

func (h *Hub) setUnplugged(d *Device, unplugged bool) {
	if d != nil && slices.Contains(h.feeds, d.feed) {
		d.feed.unplugged, h.replugged = unplugged, true
	}
}

func (h *Hub) setFocus(focused bool) {
	if focused == h.Focused() {
		return
	}
	h.unfocused = !focused
	for _, d := range h.devices {
		d.stopRumble()
	}
	h.emit(Event{Kind: EventFocus, Value: truth(focused)})
}
