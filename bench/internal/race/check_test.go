package main_test

import (
	"math"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/bench/internal/load"
	race "github.com/ohashi-go/ohashi/bench/internal/race"
)

// checkOnePress checks the answers to a press of the east button, once spoil has had them.
func checkOnePress(spoil func(load.Reading)) (int, error) {
	var rest, pressed load.Pose
	pressed.Buttons[1] = true
	reading := load.NewReadings(1, len(load.Buttons), len(load.Sticks))[0]
	reading.Buttons[1] = load.Press{Pressed: true, JustPressed: true}
	spoil(reading)
	return race.Check(reading, &rest, &pressed)
}

func TestRightAnswersCountTheirPresses(t *testing.T) {
	if presses, err := checkOnePress(func(load.Reading) {}); presses != 1 || err != nil {
		t.Errorf("got %d presses and %v, want 1", presses, err)
	}
}

func TestWrongAnswersNameTheControl(t *testing.T) {
	for control, spoil := range map[string]func(load.Reading){
		"Pad.East":       func(r load.Reading) { r.Buttons[1].JustPressed = false },
		"Pad.South":      func(r load.Reading) { r.Buttons[0].JustReleased = true },
		"Pad.LeftStick":  func(r load.Reading) { r.Sticks[0].Y = 0.01 },
		"Pad.RightStick": func(r load.Reading) { r.Sticks[1].X = math.NaN() },
	} {
		if _, err := checkOnePress(spoil); err == nil || !strings.Contains(err.Error(), control) {
			t.Errorf("a difference in %s gave %v", control, err)
		}
	}
}
