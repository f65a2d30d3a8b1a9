package bindings

import (
	"errors"
	"fmt"
	"image/color"
	"slices"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/input"
)

// Rumble shakes a player's gamepads, as strongly as the player's
// [RumbleStrength] allows. Under [Solo] seating only the pad in use shakes. Pads
// stay still while the player is using the keyboard, and stop when the seat is
// muted. If no device can, the error wraps [errors.ErrUnsupported], which most
// games ignore.
func (p *Player) Rumble(r input.Rumble) error { return p.rumble(r, (*input.Device).Rumble) }

// RumbleTriggers is [Player.Rumble] for the motors in the triggers.
func (p *Player) RumbleTriggers(r input.Rumble) error {
	return p.rumble(r, (*input.Device).RumbleTriggers)
}

// Shake is [Player.Rumble] for an effect, which mixes with those that run.
func (p *Player) Shake(e input.Effect) error {
	pads, strength := p.shaken()
	e.Left, e.Right = e.Left*strength, e.Right*strength
	return p.send(pads, func(d *input.Device) error { return d.Shake(e) })
}

// SetLED sets the colour of the lights on a player's devices. If none has one,
// the error wraps [errors.ErrUnsupported].
func (p *Player) SetLED(c color.RGBA) error {
	return p.send(p.Seat().Devices(), func(d *input.Device) error { return d.SetLED(c) })
}

// Rumble is [Player.Rumble] for a player's entry.
func (s *System) Rumble(player *donburi.Entry, r input.Rumble) error {
	return s.Player(player).Rumble(r)
}

// RumbleTriggers is [Player.RumbleTriggers] for a player's entry.
func (s *System) RumbleTriggers(player *donburi.Entry, r input.Rumble) error {
	return s.Player(player).RumbleTriggers(r)
}

// SetLED is [Player.SetLED] for a player's entry.
func (s *System) SetLED(player *donburi.Entry, c color.RGBA) error { return s.Player(player).SetLED(c) }

func (p *Player) rumble(r input.Rumble, motors func(*input.Device, input.Rumble) error) error {
	pads, strength := p.shaken()
	if r.Left, r.Right = r.Left*strength, r.Right*strength; r.Left == 0 && r.Right == 0 || r.Duration <= 0 {
		pads = p.Seat().Devices() // a pad that was put down may still be shaking
	}
	return p.send(pads, func(d *input.Device) error { return motors(d, r) })
}

// shaken returns the devices that are to shake, and how strongly.
func (p *Player) shaken() (pads []*input.Device, strength float64) {
	seat := p.Seat()
	pads, used := seat.Devices(), seat.holding.Used()
	if used != nil && used.Info().Class != input.Gamepad {
		return pads, 0
	}
	inUse := func(d *input.Device) bool {
		return d == used || !used.Attached() && d.Info().Features&input.FeatureRumble != 0
	}
	if at := slices.IndexFunc(pads, inUse); at >= 0 && seat.holding.Lent() {
		pads = pads[at : at+1]
	}
	return pads, p.Table().Setting(RumbleStrength)
}

var errNoneCan = fmt.Errorf("no device of the player can do that: %w", errors.ErrUnsupported)

func (p *Player) send(devices []*input.Device, output func(*input.Device) error) error {
	if p.driven() == nil {
		return ErrNoPlayer
	}
	var failures error
	able := false
	for _, d := range devices {
		if d.Info().Features == 0 {
			continue
		}
		if err := output(d); !errors.Is(err, errors.ErrUnsupported) {
			able, failures = true, errors.Join(failures, err)
		}
	}
	if !able {
		return errNoneCan
	}
	return failures
}

// mute stops the motors. It drops errors: a device that cannot be reached is not shaking.
func (p *player) mute(muted bool) {
	if p.muted = muted; muted {
		_, _ = p.view.Rumble(input.Rumble{}), p.view.RumbleTriggers(input.Rumble{})
	}
}
