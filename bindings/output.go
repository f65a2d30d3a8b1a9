package bindings

import (
	"errors"
	"fmt"
	"image/color"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/input"
)

// Rumble shakes a player's gamepads, as strongly as the player's
// [RumbleStrength] allows. Pads stay still while the player is using the
// keyboard. If no device can, the error wraps [errors.ErrUnsupported], which
// most games ignore.
func (s *System) Rumble(player *donburi.Entry, r input.Rumble) error {
	return shake(player, r, (*input.Device).Rumble)
}

// RumbleTriggers is [System.Rumble] for the motors in the triggers.
func (s *System) RumbleTriggers(player *donburi.Entry, r input.Rumble) error {
	return shake(player, r, (*input.Device).RumbleTriggers)
}

// SetLED sets the colour of the lights on a player's devices. If none has one,
// the error wraps [errors.ErrUnsupported].
func (s *System) SetLED(player *donburi.Entry, c color.RGBA) error {
	return toDevices(player, func(d *input.Device) error { return d.SetLED(c) })
}

func shake(player *donburi.Entry, r input.Rumble, send func(*input.Device, input.Rumble) error) error {
	if !isPlayer(player) {
		return ErrNoPlayer
	}
	strength := TableComponent.Get(player).Setting(RumbleStrength)
	if last := SeatComponent.Get(player).holding.Used(); last != nil && last.Info().Class != input.Gamepad {
		strength = 0
	}
	r.Left, r.Right = r.Left*strength, r.Right*strength
	return toDevices(player, func(d *input.Device) error { return send(d, r) })
}

var errNoneCan = fmt.Errorf("no device of the player can do that: %w", errors.ErrUnsupported)

func toDevices(player *donburi.Entry, send func(*input.Device) error) error {
	if !isPlayer(player) {
		return ErrNoPlayer
	}
	var failures error
	able := false
	for _, d := range SeatComponent.Get(player).Devices() {
		if d.Info().Features == 0 {
			continue
		}
		if err := send(d); !errors.Is(err, errors.ErrUnsupported) {
			able, failures = true, errors.Join(failures, err)
		}
	}
	if !able {
		return errNoneCan
	}
	return failures
}
