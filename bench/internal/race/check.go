package main

import (
	"fmt"

	"github.com/ohashi-go/ohashi/bench/internal/load"
)

// check returns how many presses began as a pad went from one pose to another,
// or an error if got does not answer to that move.
func check(got load.Reading, from, to *load.Pose) (presses int, err error) {
	const rounding = 1e-3
	for i, down := range to.Buttons {
		was := from.Buttons[i]
		want := load.Press{Pressed: down, JustPressed: down && !was, JustReleased: was && !down}
		if got.Buttons[i] != want {
			return 0, fmt.Errorf("%v is %+v, and should be %+v", load.Buttons[i].Control, got.Buttons[i], want)
		}
		if want.JustPressed {
			presses++
		}
	}
	for i, tilt := range to.Sticks {
		want := deadZone(tilt)
		if near := got.Sticks[i].Distance(want) < rounding; !near {
			return 0, fmt.Errorf("%v is %v, and should be %v", load.Sticks[i].Control, got.Sticks[i], want)
		}
	}
	return presses, nil
}
