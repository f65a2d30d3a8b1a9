package input

import (
	"time"

	"github.com/ohashi-go/ohashi/input/internal/haptics"
)

// Rumble runs a pair of motors. It replaces the rumble before it, so the zero
// Rumble stops them.
type Rumble struct {
	// Left and Right run from 0 to 1. In a pad's body the left motor is the
	// heavy, slow one and the right motor the light, fast one.
	Left, Right float64
	Duration    time.Duration
}

// Effect is a rumble that mixes with others, so that a footstep does not cut an
// explosion short.
type Effect struct {
	Left, Right float64 // as in [Rumble]
	Duration    time.Duration
	// Fade is the last part of Duration, over which it dies away.
	Fade time.Duration
}

// Rumble shakes the device. Without focus it does nothing, and losing the
// focus stops it. Like all output, it returns [errors.ErrUnsupported] if the
// device lacks the feature. Effects go on beside it, unless it is the zero Rumble:
// one with a Duration and no strength ends only the rumble before it.
func (d *Device) Rumble(r Rumble) error {
	if err := d.can(FeatureRumble); err != nil || !d.live() {
		return err
	}
	if r == (Rumble{}) {
		d.mixer.Stop()
	}
	r = r.cleaned()
	d.mixer.Base = d.timed(r, 0)
	if d.mixer.Playing() {
		return d.mix()
	}
	d.rumbling = true
	return d.feed.output.Rumble(r)
}

// Shake starts an effect. It is added to those that run, up to the motors' full
// strength, and follows the hub's ticks. Otherwise it is as [Device.Rumble].
func (d *Device) Shake(e Effect) error {
	r := Rumble{e.Left, e.Right, e.Duration}.cleaned()
	if err := d.can(FeatureRumble); err != nil || !d.live() || r == (Rumble{}) {
		return err
	}
	d.mixer.Add(d.timed(r, min(e.Fade, r.Duration)))
	d.feed.hub.shaking = true
	return d.mix()
}

func (d *Device) timed(r Rumble, fade time.Duration) haptics.Effect {
	const forever = 24 * time.Hour
	return haptics.Effect{Left: r.Left, Right: r.Right, Until: d.feed.hub.clock.Now + min(r.Duration, forever), Fade: fade}
}

func (d *Device) mix() error {
	now := d.feed.hub.clock.Now
	sum, changed := d.mixer.Mix(now)
	if !changed {
		return nil
	}
	d.rumbling = true
	return d.feed.output.Rumble(Rumble{sum.Left, sum.Right, max(sum.Until-now, 0)})
}

// mixEffects moves every device's effects on by a tick. Nobody waits for its errors.
func (h *Hub) mixEffects() {
	h.shaking = false
	for _, d := range h.devices {
		if d.mixer.Playing() {
			_ = d.mix()
			h.shaking = true
		}
	}
}

// RumbleTriggers is [Device.Rumble] for the motors in the triggers.
func (d *Device) RumbleTriggers(r Rumble) error {
	if err := d.can(FeatureTriggerRumble); err != nil || !d.live() {
		return err
	}
	d.rumbling = true
	return d.feed.output.RumbleTriggers(r.cleaned())
}

func (r Rumble) cleaned() Rumble {
	unit := kinds[KindTrigger].holds
	if r.Left, r.Right = unit.Clean(r.Left), unit.Clean(r.Right); r.Duration <= 0 || r.Left+r.Right == 0 {
		return Rumble{}
	}
	return r
}

func (h *Hub) stopRumble() {
	for _, d := range h.devices {
		d.stopRumble()
	}
}

// stopRumble drops errors: a device that cannot be reached is not shaking.
func (d *Device) stopRumble() {
	if d.rumbling && d.info.Features&FeatureRumble != 0 {
		_ = d.feed.output.Rumble(Rumble{})
	}
	if d.rumbling && d.info.Features&FeatureTriggerRumble != 0 {
		_ = d.feed.output.RumbleTriggers(Rumble{})
	}
	d.rumbling = false
	d.mixer.Stop()
}
