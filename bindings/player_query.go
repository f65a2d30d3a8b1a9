package bindings

import (
	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/actions"
)

// atRest is the state of a player who has gone. No query changes it.
var atRest actions.State

func (p *Player) asked() *actions.State {
	if state := component(p, actions.StateComponent); state != nil {
		return state
	}
	return &atRest
}

// Pressed is [actions.State.Pressed].
func (p *Player) Pressed(b actions.Button) bool { return p.asked().Pressed(b) }

// JustPressed is [actions.State.JustPressed].
func (p *Player) JustPressed(b actions.Button) bool { return p.asked().JustPressed(b) }

// JustReleased is [actions.State.JustReleased].
func (p *Player) JustReleased(b actions.Button) bool { return p.asked().JustReleased(b) }

// Canceled is [actions.State.Canceled].
func (p *Player) Canceled(b actions.Button) bool { return p.asked().Canceled(b) }

// Value is [actions.State.Value].
func (p *Player) Value(b actions.Button) float64 { return p.asked().Value(b) }

// TicksHeld is [actions.State.TicksHeld].
func (p *Player) TicksHeld(b actions.Button) int { return p.asked().TicksHeld(b) }

// Progress is [actions.State.Progress].
func (p *Player) Progress(b actions.Button) float64 { return p.asked().Progress(b) }

// Axis is [actions.State.Axis].
func (p *Player) Axis(a actions.Axis) float64 { return p.asked().Axis(a) }

// Vector is [actions.State.Vector].
func (p *Player) Vector(v actions.Vector) dmath.Vec2 { return p.asked().Vector(v) }

// IsDistance is [actions.State.IsDistance].
func (p *Player) IsDistance(a actions.Action) bool { return p.asked().IsDistance(a) }

// PressedWithin is [actions.State.PressedWithin].
func (p *Player) PressedWithin(b actions.Button, d actions.Duration) bool {
	return p.asked().PressedWithin(b, d)
}

// Consume is [actions.State.Consume].
func (p *Player) Consume(b actions.Button, d actions.Duration) bool { return p.asked().Consume(b, d) }

// Status is [actions.State.Status].
func (p *Player) Status(a actions.Action) actions.Status { return p.asked().Status(a) }

// Direction is [actions.State.Direction].
func (p *Player) Direction(v actions.Vector) actions.Direction { return p.asked().Direction(v) }

// Performed is [actions.State.Performed].
func (p *Player) Performed(q actions.Sequence) bool { return p.asked().Performed(q) }

// Enabled is [actions.State.Enabled].
func (p *Player) Enabled(set *actions.Set) bool { return p.asked().Enabled(set) }

// Enable is [actions.State.Enable].
func (p *Player) Enable(set *actions.Set) { p.State().Enable(set) }

// Disable is [actions.State.Disable].
func (p *Player) Disable(set *actions.Set) { p.State().Disable(set) }

// SetEnabled is [actions.State.SetEnabled].
func (p *Player) SetEnabled(set *actions.Set, enabled bool) { p.State().SetEnabled(set, enabled) }
