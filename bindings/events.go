package bindings

import (
	"github.com/yohamta/donburi"
	"github.com/yohamta/donburi/features/events"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/seating"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/enum"
)

// Events is a set of donburi event types, for [Options.Events].
type Events uint8

// The event types that a system can publish.
const (
	PublishActions Events = 1 << iota // to [ActionEvents]
	PublishDevices                    // to [DeviceEvents]
	PublishSeats                      // to [SeatEvents]
)

// The event types. Subscribe to them, and process them after [System.Update].
// donburi does not lock them, so worlds that use events must not update at once.
var (
	ActionEvents = events.NewEventType[ActionEvent]()
	DeviceEvents = events.NewEventType[DeviceEvent]()
	SeatEvents   = events.NewEventType[SeatEvent]()
)

// ActionEvent is a press or a release. If both fall on one tick, the release comes first.
type ActionEvent struct {
	Player   donburi.Entity
	Action   actions.Action
	Pressed  bool
	Canceled bool
}

// DeviceEvent is a device coming or going.
type DeviceEvent struct {
	Device    *input.Device
	Connected bool
}

// SeatEvent is a seat getting or losing a device, other than by the game's own hand.
type SeatEvent struct {
	Player donburi.Entity
	Change SeatChange
	Device *input.Device
}

// SeatChange is what happened to a seat.
type SeatChange uint8

// The changes.
const (
	SeatJoined   = SeatChange(seating.Joined)   // a device took it
	SeatLost     = SeatChange(seating.Lost)     // its device left
	SeatRegained = SeatChange(seating.Regained) // a device came in place of the one that left
)

// String returns the value in lower-case words.
func (c SeatChange) String() string {
	return enum.Name(c, "joined", "lost", "regained")
}

func (s *System) publishDevice(d *input.Device) {
	if s.events&PublishDevices != 0 {
		DeviceEvents.Publish(s.world, DeviceEvent{d, d.Attached()})
	}
}

func (s *System) seatChanged(seat *seating.Seat, change seating.Change, d *input.Device) {
	s.unsettled = true
	if s.events&PublishSeats != 0 {
		SeatEvents.Publish(s.world, SeatEvent{seat.Entity, SeatChange(change), d})
	}
}

func (s *System) publishActions(p *player) {
	for action := range p.resolver.Actions() {
		status := p.state.Status(action)
		if status.JustReleased {
			ActionEvents.Publish(s.world, ActionEvent{Player: p.place.Entity, Action: action, Canceled: status.Canceled})
		}
		if status.JustPressed {
			ActionEvents.Publish(s.world, ActionEvent{Player: p.place.Entity, Action: action, Pressed: true})
		}
	}
}
