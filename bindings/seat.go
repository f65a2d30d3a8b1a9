package bindings

import (
	"image"

	"github.com/yohamta/donburi"
	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/bindings/internal/pointer"
	"github.com/ohashi-go/ohashi/bindings/internal/seating"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/enum"
)

// SeatComponent holds a player's [Seat].
var SeatComponent = donburi.NewComponentType[Seat]()

// Seat is which devices a player holds. The [System] fills it according to its
// [Seating], and a game can do so by hand. Changes count from the next tick.
type Seat struct {
	// Index is the player's number, from 0. Lower seats are filled first.
	Index int
	// Muted makes all the player's controls read as up, as while a screen is open.
	Muted bool
	// Everyone makes this no player, but a listener to every device under any
	// seating: a title screen, say, that anybody can work.
	Everyone bool
	// Shadow, if set, makes this no player, but a listener to the devices of that
	// entity's seat, even while it is muted. While that seat has none, it hears
	// the devices that nobody holds.
	Shadow donburi.Entity

	holding      seating.Holding
	yielded      Share
	wantsPointer bool
	pointer      *pointer.Tracker // or nil

	// Bounds keeps a [Binding.Cursor] in, far edges included. If it is empty, nothing does.
	Bounds image.Rectangle
	// OverTarget says that the cursor is on something that can be clicked, and slows it.
	OverTarget bool
	// Anchor is the character's place on the screen, for [Binding.Toward].
	Anchor dmath.Vec2
}

// Devices returns the devices that the seat holds. The slice is shared, and
// must not be changed.
func (s *Seat) Devices() []*input.Device { return s.holding.Devices() }

// Joined reports whether the seat has had a device since it was made or left.
func (s *Seat) Joined() bool { return s.holding.Joined() }

// Missing describes the devices that the seat has lost and waits for. Under
// [Solo] seating that is only the device last used, until the player uses
// another. The slice is shared, and must not be changed.
func (s *Seat) Missing() []input.Info { return s.holding.Missing() }

// LastDevice returns the device that the player last used, for prompts. Drift
// and a nudged mouse do not count, nor do controls that the table does not
// bind. Until one is used it is the seat's first gamepad, else its keyboard,
// else nil. It may have been disconnected.
func (s *Seat) LastDevice() *input.Device { return s.holding.Last() }

// Add seats a device by hand. Other seats may hold it too. Under [Solo] seating
// the seat then no longer gets every device, until [Seat.Leave].
func (s *Seat) Add(d *input.Device) { s.holding.Add(d) }

// Remove takes a device from the seat. That is no loss, so the seat does not wait for it.
func (s *Seat) Remove(d *input.Device) { s.holding.Remove(d) }

// ShareKeyboard is [Seat.Add] for every keyboard, those to come included. Give
// each player who shares it a table with other keys. Under [Join] seating a pad
// can still take the seat, once no empty one is left.
func (s *Seat) ShareKeyboard() { s.holding.ShareKeyboard() }

// Leave frees the seat's devices and makes it as new, for the next to join.
func (s *Seat) Leave() { s.holding = seating.Holding{} }

func (s *Seat) role() seating.Role {
	return seating.Role{Index: s.Index, Everyone: s.Everyone, Shadow: s.Shadow}
}

// Seating is how players get their devices. Under any, a device that returns
// finds its own seat again, if exactly one waits for such a device.
type Seating uint8

// The seatings.
const (
	// Solo gives every device to each seat that was not filled by hand.
	Solo = Seating(seating.Solo)
	// Join lets a free device take a seat by a key or a pad button.
	Join = Seating(seating.Join)
	// Manual leaves seats to the game: see [Seat.Add]. It also closes a lobby.
	Manual = Seating(seating.Manual)
)

// String returns the value in lower-case words.
func (s Seating) String() string {
	return enum.Name(s, "solo", "join", "manual")
}

// Seating returns how players get their devices.
func (s *System) Seating() Seating { return Seating(s.lobby.Mode) }

// SetSeating changes how players get their devices. Leaving [Solo] empties the
// seats that it had filled.
func (s *System) SetSeating(mode Seating) {
	s.unsettled = s.unsettled || mode != s.Seating()
	s.lobby.Mode = seating.Mode(mode)
}
