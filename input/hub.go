package input

import (
	"errors"
	"slices"
	"time"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/input/internal/axis"
	"github.com/ohashi-go/ohashi/input/mapping"
	"github.com/ohashi-go/ohashi/internal/clock"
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
	// Axes holds the numbers by which raw axes are judged: see [Device.Rest].
	Axes AxisRule
}

// Hub polls backends and keeps their devices. It and its devices belong to the
// goroutine that calls [Hub.Update]; only a [Queue] is safe beyond that.
type Hub struct {
	world       donburi.World
	ports       []*Port `tick:"hot"`
	mappings    *mapping.DB
	ignoreFocus bool
	steam       *steamPads // or nil

	feeds     []*Feed   `tick:"hot"`
	devices   []*Device // in the order they connected
	lastID    DeviceID
	replugged bool // the devices may not match the feeds
	claimed   bool // see Port.ClaimGamepads

	tick      int
	tps       int
	revision  int
	clock     clock.Clock
	elapsed   time.Duration // of this tick, if a backend gave it
	resumed   bool
	focusAt   int // the tick on which the focus last came or went
	unfocused bool
	shaking   bool    // a device may have effects to mix
	rest      float64 // always 0, for readers

	events

	pointing       bool // touches or the scale have been asked for
	claimedTouches []int
	scale          float64
	axisRule       axis.Rule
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
	h.scale, h.focusAt, h.axisRule = 1, -1, options.Axes.withDefaults()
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

// Elapsed returns how long the latest tick was, if ticks do not come at a fixed
// rate, as under [ebiten.SyncWithFPS]. At a fixed rate it is 0.
func (h *Hub) Elapsed() time.Duration { return h.elapsed }

// Resumed reports whether what is down on this tick was pressed for something
// else: see [Port.Resume].
func (h *Hub) Resumed() bool { return h.resumed }

// justReturned reports whether this tick's movement was made while the player was away.
func (h *Hub) justReturned() bool { return h.resumed || h.focusAt == h.tick && !h.unfocused }

// Focused reports whether the window has the focus, or the hub ignores that.
func (h *Hub) Focused() bool { return !h.unfocused }

// Revision changes whenever a device comes or goes, or gets another layout or
// calibration. Code that keeps something about the devices can watch it.
func (h *Hub) Revision() int { return h.revision }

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
	h.unfocused, h.focusAt = !focused, h.tick
	h.stopRumble()
	for _, d := range h.devices {
		if d.info.Class == Keyboard {
			d.position = d.vector(MousePosition, (*Device).lastValueAt)
		}
	}
	h.emit(Event{Kind: EventFocus, Value: truth(focused)})
}
