package main

import (
	"github.com/ohashi-go/ohashi/bench/internal/engine"
	"github.com/ohashi-go/ohashi/bench/internal/load"
)

// Where a wired Xbox 360 pad has [load.Buttons] on Linux: first its buttons, and
// then the bits of its hat. Ebitengine's mapping database leads back from these.
var (
	rawButtons = [...]int{0, 1, 2, 3, 4, 5, 6, 7, 9, 10}
	hatBits    = [len(load.Buttons) - len(rawButtons)]int{1, 4, 8, 2}
)

// A pad is an Xbox 360 pad in Ebitengine's Linux backend.
type pad struct {
	axes    [6]float64
	buttons [11]bool
	set     func(axes []float64, buttons []bool, hat int)
}

func plugPad(patch engine.Patch) *pad {
	p := &pad{}
	p.set = patch.PlugPad("Microsoft X-Box 360 pad", "030000005e0400008e02000014010000", len(p.axes), len(p.buttons))
	p.move(&load.Pose{})
	return p
}

func (p *pad) move(pose *load.Pose) {
	const released = -1 // a trigger
	left, right := pose.Sticks[0], pose.Sticks[1]
	p.axes = [...]float64{left.X, left.Y, released, right.X, right.Y, released}
	for i, raw := range rawButtons {
		p.buttons[raw] = pose.Buttons[i]
	}
	hat := 0
	for i, bit := range hatBits {
		if pose.Buttons[len(rawButtons)+i] {
			hat |= bit
		}
	}
	p.set(p.axes[:], p.buttons[:], hat)
}
