// Package nav is the controls screen's own input: a fixed table on an entity that
// shadows the owner's seat, and a pointer. No rebinding can reach it.
package nav

import (
	"slices"

	"github.com/yohamta/donburi"
	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// leap is how many rows Page Up and Page Down move.
const leap = 8

// Navigator hears one player's devices.
type Navigator struct {
	Actions
	// Pointer is the mouse or the first finger.
	Pointer ui.Pointer

	system   *bindings.System
	entity   donburi.Entity
	devices  []*input.Device // that the table was made for
	idle     []input.Control
	revision int
	hand     hand
	byTouch  bool
}

// New adds a navigator's entity to the world. What is held now counts only once
// it has been let go. byTouch says that a finger has opened the screen.
func New(system *bindings.System, owner donburi.Entity, byTouch bool) *Navigator {
	n := &Navigator{Actions: newActions(), system: system, revision: -1, byTouch: byTouch}
	entry := bindings.AddPlayer(system.World(), n.table(nil, nil))
	*bindings.SeatComponent.Get(entry) = bindings.Seat{Shadow: owner}
	n.entity, n.Pointer.Down = entry.Entity(), true
	return n
}

// Close removes the navigator's entity.
func (n *Navigator) Close() {
	if n.Valid() {
		n.system.World().Remove(n.entity)
	}
}

// Valid reports whether the entity is still there.
func (n *Navigator) Valid() bool { return n.system.World().Valid(n.entity) }

// Entry returns the navigator's entity, for prompts.
func (n *Navigator) Entry() *donburi.Entry { return n.system.World().Entry(n.entity) }

// Seat returns the devices that the navigator hears.
func (n *Navigator) Seat() *bindings.Seat { return bindings.SeatComponent.Get(n.Entry()) }

// Update follows the devices and the pointer. Call it once a tick, with the owner's
// [bindings.Debounce]: a hand that trembles in the game does so here too.
func (n *Navigator) Update(canvas *ui.Canvas, debounce float64) {
	devices, revision := n.Seat().Devices(), n.system.Hub().Revision()
	if idle := idleControls(devices); revision != n.revision || !slices.Equal(devices, n.devices) || !slices.Equal(idle, n.idle) {
		n.devices, n.idle, n.revision = devices, idle, revision
		bindings.TableComponent.SetValue(n.Entry(), n.table(devices, idle))
	}
	_ = bindings.TableComponent.Get(n.Entry()).SetSetting(bindings.Debounce, debounce) // a table has allowed it
	n.point(canvas)
	in := n.Input(true)
	n.byTouch = n.hand.touching || n.byTouch && in.Along == 0 && in.Across == 0 && !in.Confirm && !n.Pointer.Moved
}

// ByTouch reports whether a finger was the last to work the screen.
func (n *Navigator) ByTouch() bool { return n.byTouch }

// Pressed reports whether one of the navigator's buttons went down on this tick.
// A finger on the screen silences them, since it may be on an on-screen pad too.
func (n *Navigator) Pressed(b actions.Button) bool {
	return !n.hand.touching && n.state().JustPressed(b)
}

func (n *Navigator) state() *actions.State { return actions.StateComponent.Get(n.Entry()) }

// Input returns this tick's input for a form. Without tilt, a pad that has a
// d-pad steers by that alone, and leaves its stick free to be tried.
func (n *Navigator) Input(tilt bool) ui.Input {
	count := func(b actions.Button) int {
		if n.Pressed(b) {
			return 1
		}
		return 0
	}
	var step dmath.Vec2
	if state := n.state(); !n.hand.touching {
		if step = state.Vector(n.step); tilt && step.IsZero() {
			step = state.Vector(n.tilt)
		}
	}
	return ui.Input{
		Across:  int(step.X),
		Along:   int(step.Y) + leap*(count(n.leapDown)-count(n.leapUp)),
		Confirm: n.Pressed(n.Confirm), Clear: n.Pressed(n.Clear), Pointer: n.Pointer,
	}
}
