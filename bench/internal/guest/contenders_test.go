package main_test

import (
	"math"
	"strings"
	"testing"

	guest "github.com/ohashi-go/ohashi/bench/internal/guest"
	"github.com/ohashi-go/ohashi/bench/internal/load"
)

func onePress() []load.Reading {
	readings := load.NewReadings(load.Players, len(load.Buttons), len(load.Sticks))
	readings[3].Buttons[1] = load.Press{Pressed: true, JustPressed: true}
	return readings
}

func TestEqualAnswersCountTheirPresses(t *testing.T) {
	if presses, err := guest.Compare(onePress(), onePress()); presses != 1 || err != nil {
		t.Errorf("got %d presses and %v, want 1", presses, err)
	}
}

func TestDifferentAnswersNameTheControl(t *testing.T) {
	for control, spoil := range map[string]func(load.Reading){
		"Pad.East":       func(r load.Reading) { r.Buttons[1].JustPressed = false },
		"Pad.South":      func(r load.Reading) { r.Buttons[0].JustReleased = true },
		"Pad.LeftStick":  func(r load.Reading) { r.Sticks[0].Y = 0.01 },
		"Pad.RightStick": func(r load.Reading) { r.Sticks[1].X = math.NaN() },
	} {
		ohashi := onePress()
		spoil(ohashi[3])
		if _, err := guest.Compare(ohashi, onePress()); err == nil || !strings.Contains(err.Error(), "player 3, "+control) {
			t.Errorf("a difference in %s gave %v", control, err)
		}
	}
}
