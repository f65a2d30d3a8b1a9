// Package load is the work that the benchmarks time: players with pads, the
// input that they give, and the questions that a game asks on each tick.
package load

import (
	"fmt"

	"github.com/yohamta/donburi"
	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

// A Scheme is a game's actions and their default bindings.
type Scheme struct {
	Buttons []actions.Button
	Sticks  []actions.Vector
	Table   bindings.Table
}

// NewScheme binds a number of actions to a pad. Of every [Actions], 14 are
// buttons and 2 are sticks, so beyond that number actions share controls.
func NewScheme(count int) Scheme {
	var s Scheme
	var entries []bindings.Entry
	set := actions.NewSet("play")
	for i := range count {
		if place := i % Actions; place < len(Buttons) {
			button := set.Button(fmt.Sprint("button", i))
			s.Buttons = append(s.Buttons, button)
			entries = append(entries, bindings.Bind(button, Buttons[place].Control))
		} else {
			stick := set.Vector(fmt.Sprint("stick", i))
			s.Sticks = append(s.Sticks, stick)
			entries = append(entries, bindings.Bind(stick, Sticks[place-len(Buttons)].Control))
		}
	}
	s.Table = bindings.MustTable(entries...)
	return s
}

// A Press is the three answers that a game wants about a button.
type Press struct{ Pressed, JustPressed, JustReleased bool }

// A Reading is one player's answers on one tick. Storing them keeps the
// compiler from dropping the questions, and lets contenders be compared.
type Reading struct {
	Buttons []Press
	Sticks  []dmath.Vec2
}

// NewReadings returns room for the answers of some players.
func NewReadings(players, buttons, sticks int) []Reading {
	readings := make([]Reading, players)
	for i := range readings {
		readings[i] = Reading{make([]Press, buttons), make([]dmath.Vec2, sticks)}
	}
	return readings
}

// A Game is the input side of a game that uses Ohashi.
type Game struct {
	Scheme
	System   *bindings.System
	Players  []*donburi.Entry
	Readings []Reading
}

// NewGame runs a first tick to find a backend's devices, and gives each player
// one of a class. The error is for too few devices.
func NewGame(backend input.Backend, class input.Class, scheme Scheme, players int) (*Game, error) {
	world := donburi.NewWorld()
	g := &Game{
		Scheme:   scheme,
		Readings: NewReadings(players, len(scheme.Buttons), len(scheme.Sticks)),
		System: bindings.NewSystem(world, &bindings.Options{
			Input:   input.Options{Backends: []input.Backend{backend}},
			Seating: bindings.Manual,
		}),
	}
	g.System.Update()
	for _, device := range g.System.Hub().Devices() {
		if device.Info().Class == class && len(g.Players) < players {
			player := bindings.AddPlayer(world, scheme.Table)
			bindings.SeatComponent.Get(player).Add(device)
			g.Players = append(g.Players, player)
		}
	}
	if len(g.Players) < players {
		return nil, fmt.Errorf("%d players need a %v each, and there are %d", players, class, len(g.Players))
	}
	return g, nil
}

// Tick polls, resolves, and asks about every action of every player.
func (g *Game) Tick() {
	g.System.Update()
	for p, player := range g.Players {
		in, out := actions.StateComponent.Get(player), g.Readings[p]
		for i, button := range g.Buttons {
			out.Buttons[i] = Press{in.Pressed(button), in.JustPressed(button), in.JustReleased(button)}
		}
		for i, stick := range g.Sticks {
			out.Sticks[i] = in.Vector(stick)
		}
	}
}
