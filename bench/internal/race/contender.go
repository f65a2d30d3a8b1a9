package main

import (
	"fmt"
	"time"

	"github.com/ohashi-go/ohashi/bench/internal/load"
	"github.com/ohashi-go/ohashi/bench/internal/timing"
	"github.com/ohashi-go/ohashi/input"
)

// A contender is one way to write a game's input. Each has its own place on the
// tape, so all meet the same input, and none can tell that the others ran between.
type contender struct {
	name    string
	hooks   []func() error // what its imports make Ebitengine run before Update
	update  func()
	answers []load.Reading // nil if it gives none to check
	slowed  bool
	garbage []byte // puts the injected allocation on the heap

	pads  []*pad
	tape  load.Tape
	at    int
	began time.Time
}

// newContenders needs the pads at rest: a control that is down as its pad gets
// a seat is no press. The hooks are inpututil's.
func newContenders(pads []*pad, hooks []func() error, fault string) (all [timing.Contenders]*contender, err error) {
	game, err := load.NewGame(&input.Ebitengine{}, input.Gamepad, load.NewScheme(load.Actions), load.Players)
	if err != nil {
		return all, err
	}
	direct := newByHand()
	all = [...]*contender{
		timing.Ohashi: {update: game.Tick, answers: game.Readings, slowed: fault == "slowdown"},
		timing.Direct: {update: direct.askAll, answers: direct, hooks: hooks},
		timing.Floor:  {update: newByHand().readOnce},
	}
	if fault == "allocation" {
		c := all[timing.Ohashi]
		c.update = func() { game.Tick(); c.garbage = make([]byte, 1) }
	}
	tape := load.NewTape(load.Players)
	for player := range tape {
		tape[player][0] = load.Pose{}
	}
	for i, c := range all {
		c.name, c.pads, c.tape = timing.Names[i], pads, tape
		c.update()
	}
	return all, nil
}

// rejoin is for Ohashi after others have had their turns. It takes such a gap for a
// change of scene, and ignores what is held, so its buttons go down anew.
func (c *contender) rejoin() {
	const gap = 200 * time.Millisecond
	if c.name != timing.Names[timing.Ohashi] || time.Since(c.began) < gap {
		return
	}
	for _, pad := range c.pads {
		pad.move(&load.Pose{})
	}
	c.update()
	for player, pad := range c.pads {
		pad.move(c.tape.At(player, c.at))
	}
	c.update()
}

// begin moves the pads, starts the clock, and does the part of a tick that
// comes before Update.
func (c *contender) begin() error {
	c.at++
	for player, pad := range c.pads {
		pad.move(c.tape.At(player, c.at))
	}
	c.began = time.Now()
	for _, hook := range c.hooks {
		if err := hook(); err != nil {
			return err
		}
	}
	return nil
}

// finish does the rest of the tick, and returns the nanoseconds of all of it.
func (c *contender) finish() float64 {
	c.update()
	took := time.Since(c.began)
	if c.slowed {
		for longer := took + took/3; took < longer; {
			took = time.Since(c.began)
		}
	}
	return float64(took)
}

// check returns how many presses began on the last tick, or an error for a wrong answer.
func (c *contender) check() (presses int, err error) {
	for player, got := range c.answers {
		n, err := check(got, c.tape.At(player, c.at-1), c.tape.At(player, c.at))
		if err != nil {
			return 0, fmt.Errorf("%s, tick %d, player %d: %w", c.name, c.at, player, err)
		}
		presses += n
	}
	return presses, nil
}
