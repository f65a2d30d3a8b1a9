package input

import (
	"cmp"

	"github.com/yohamta/donburi"
	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/input/internal/axis"
	"github.com/ohashi-go/ohashi/input/internal/haptics"
	"github.com/ohashi-go/ohashi/input/internal/slots"
)

// DeviceComponent is on the entity that a [Hub] keeps for each connected device.
var DeviceComponent = donburi.NewComponentType[Device]()

// DeviceID identifies one connection. Ids count up from 1 and are never reused
// by their hub.
type DeviceID int

// Device is one connection of a gamepad, or of a keyboard with its mouse. Its
// state changes only in [Hub.Update].
//
// A nil or disconnected Device is safe to use, and reads as rest.
type Device struct {
	// What each tick needs comes first, and so shares a cache line or two.
	feed        *Feed
	mapper      *mapper      // or nil
	slots       []slots.Slot // the feed's
	presses     []int32      // the slots that went down on this tick
	connectedAt int
	calibration []axis.Calibration // by slot, or nil
	wheel       slots.Wheel

	initial   []float64   // by slot, or nil if all was at 0
	rests     []axis.Rest // by raw axis
	hatAxis   hatAxis
	standsFor *Device    // or nil
	position  dmath.Vec2 // of the mouse, when the focus was lost
	mixer     haptics.Mixer

	reported    uint64 // a bit for each raw axis
	id          DeviceID
	info        Info
	layout      layout
	setup       Setup
	entity      donburi.Entity
	playerIndex int // plus one
	rumbling    bool
}

func newDevice(id DeviceID, f *Feed) *Device {
	d := &Device{id: id, info: f.info, feed: f, layout: f.layout, connectedAt: f.hub.tick, slots: f.state.Slots}
	d.presses = make([]int32, 0, len(d.slots))
	d.rests = make([]axis.Rest, f.info.Axes)
	return d
}

// ID returns the id of this connection, or 0 for a nil device.
func (d *Device) ID() DeviceID {
	if d == nil {
		return 0
	}
	return d.id
}

// Info describes the device as its mapping and setup have made it. It still
// does so after a disconnection.
func (d *Device) Info() Info {
	if d == nil {
		return Info{}
	}
	return d.info
}

// Model returns what a binding or a setup for this device is tied to: its model,
// with its serial while another of that model is connected.
func (d *Device) Model() Model {
	model := d.Info().Model()
	isOther := func(other *Device) bool {
		return !other.info.Auxiliary && other.info.Model() == model && other.info.Serial != d.info.Serial
	}
	if d.Attached() && d.feed.hub.first(isOther) != nil {
		return model.WithSerial(d.info.Serial)
	}
	return model
}

// StandFor says that this pad is a driver's copy of a real one, and so has that
// one's [Family]. nil takes that back. Package bindings does so for the twins it finds.
func (d *Device) StandFor(original *Device) {
	if d.Attached() && d.standsFor != original {
		d.standsFor = original
		d.nameFamily()
	}
}

func (d *Device) nameFamily() {
	d.info.Family = d.feed.info.Family
	if !d.info.Standard {
		return
	}
	original := d.standsFor.Info()
	d.info.Family = cmp.Or(original.Family, original.guessFamily(), d.info.Family, d.info.guessFamily())
}

// Attached reports whether this connection still lasts.
func (d *Device) Attached() bool { return d != nil && d.feed != nil && d.feed.device == d }

// Entity returns the device's entity, or [donburi.Null] if it has none.
func (d *Device) Entity() donburi.Entity {
	if !d.Attached() {
		return donburi.Null
	}
	return d.entity
}

// PlayerIndex returns the player that the device belongs to, counted from 0,
// or -1. Package bindings sets it from the seats.
func (d *Device) PlayerIndex() int {
	if d == nil {
		return -1
	}
	return d.playerIndex - 1
}

// SetPlayerIndex says which player the device belongs to. A negative index
// means none. A pad with player lights shows it.
func (d *Device) SetPlayerIndex(index int) {
	if index = max(index, -1); !d.Attached() || index == d.PlayerIndex() {
		return
	}
	d.playerIndex = index + 1
	if lights, ok := d.feed.output.(interface{ SetPlayerIndex(index int) }); ok {
		lights.SetPlayerIndex(index)
	}
}
