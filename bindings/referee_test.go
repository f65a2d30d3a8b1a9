package bindings_test

import (
	"maps"
	"math"
	"slices"
	"testing"

	"github.com/yohamta/donburi"
	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

// referee checks on each tick what must hold whatever happens.
type referee struct {
	*chaos
	t       testing.TB
	seed    uint64
	pressed [2]map[actions.Action]bool
	entity  [2]donburi.Entity
	presses int
	values  map[reading]dmath.Vec2 // on the last tick
}

type reading struct {
	device  *input.VirtualDevice
	control input.Control
}

func newReferee(t testing.TB, seed uint64) *referee {
	r := &referee{chaos: newChaos(seed), t: t, seed: seed, values: map[reading]dmath.Vec2{}}
	r.suppressed = func(player int, action actions.Action) {
		if r.entity[player] == r.players[player].Entity() {
			r.pressed[player][action] = r.Player(r.players[player]).Status(action).Pressed
		}
	}
	return r
}

// worked returns the whole controls that have changed on this tick, or that are movement.
func (r *referee) worked() map[input.Control]bool {
	worked := map[input.Control]bool{}
	maps.DeleteFunc(r.values, func(key reading, _ dmath.Vec2) bool { return !slices.Contains(r.devices, key.device) })
	for _, d := range r.devices {
		for _, c := range chaosControls {
			key, now := reading{d, c}, dmath.Vec2{X: d.Device().Raw(c)}
			if now != r.values[key] || c.IsMovement() && now.X != 0 {
				worked[c.Part(input.Whole).EitherSide()] = true
			}
			r.values[key] = now
		}
	}
	return worked
}

// checkCause holds a plain button to the rule that a held control never becomes a press.
func (r *referee) checkCause(table bindings.Table, action actions.Action, worked map[input.Control]bool) {
	o := action.Options()
	if action.Kind() != actions.KindButton || o.When != (actions.When{}) || o.Resume || table.Assist(action) != 0 {
		return
	}
	for _, b := range table.AllBindings(action) {
		for _, c := range table.Physical(action, b).Controls() {
			if isGesture := c.Kind() >= input.KindPointerButton && c.Kind() <= input.KindPinch; isGesture || worked[c.Part(input.Whole).On(input.Model{}).EitherSide()] {
				return
			}
		}
	}
	r.t.Fatalf("seed %d, tick %d: %v is pressed, but nothing of %v has moved", r.seed, r.Hub().Tick(), action, table.AllBindings(action))
}

func (r *referee) tick() {
	r.Update()
	worked := r.worked()
	for i, player := range r.players {
		if r.entity[i] != player.Entity() {
			r.entity[i], r.pressed[i] = player.Entity(), map[actions.Action]bool{}
		}
		state := actions.StateComponent.Get(player)
		for _, action := range r.all {
			s, was := state.Status(action), r.pressed[i][action]
			alternates := s.JustReleased == (was && (!s.Pressed || s.JustPressed)) && s.JustPressed == (s.Pressed && (!was || s.JustReleased))
			if !alternates || s.Canceled && !s.JustReleased || math.IsNaN(s.X-s.X+s.Y-s.Y) {
				r.t.Fatalf("seed %d, tick %d: %v was pressed: %v, and is %+v", r.seed, r.Hub().Tick(), action, was, s)
			}
			if s.JustPressed {
				r.checkCause(bindings.TableComponent.GetValue(player), action, worked)
			}
			if s.Pressed != was {
				r.pressed[i][action] = s.Pressed
				r.presses++
			}
		}
	}
}

func (r *referee) play(ticks int) {
	for range ticks {
		r.stirDevices()
		r.stirGame()
		r.tick()
	}
	r.rest(r.tick)
	for _, player := range r.players {
		table := bindings.TableComponent.GetValue(player)
		for _, action := range r.all {
			if s := actions.StateComponent.Get(player).Status(action); (s.Pressed || s.X != 0) && !mayStayDown(table, action) {
				r.t.Fatalf("seed %d, tick %d: %v is stuck at %+v with %v", r.seed, r.Hub().Tick(), action, s, table.AllBindings(action))
			}
		}
	}
}
