package input

import (
	"errors"
	"fmt"
	"image/color"
	"time"

	"github.com/ohashi-go/ohashi/internal/enum"
)

// ErrDetached is returned for a device that is nil or has left.
var ErrDetached = errors.New("the device is not attached")

// Features is a set of things that a device can do besides being read.
type Features uint8

// The features.
const (
	FeatureRumble Features = 1 << iota
	FeatureTriggerRumble
	FeatureLED
	FeatureBattery
)

// String lists the features in words, or returns "none".
func (f Features) String() string {
	return enum.Bits(f, ", ", "rumble", "trigger rumble", "LED", "battery")
}

// Rumble runs a pair of motors. It replaces the rumble before it, so the zero
// Rumble stops them.
type Rumble struct {
	// Left and Right run from 0 to 1. In a pad's body the left motor is the
	// heavy, slow one and the right motor the light, fast one.
	Left, Right float64
	Duration    time.Duration
}

// Battery is the state of a device's power.
type Battery struct {
	Level float64 // from 0 to 1, in steps as coarse as the device's
	Wired bool    // it draws from a cable, and Level is 1
}

// Output is how a backend acts on one device. The hub calls only the methods
// that [Info.Features] lists.
//
// An Output that also has a method SetPlayerIndex(index int) is told of
// [Device.SetPlayerIndex]. Further kinds of output will be optional in that way.
type Output interface {
	Rumble(r Rumble) error
	RumbleTriggers(r Rumble) error
	SetLED(c color.RGBA) error
	Battery() (Battery, error)
}

// Rumble shakes the device. Without focus it does nothing, and losing the
// focus stops it. Like all output, it returns [errors.ErrUnsupported] if the
// device lacks the feature.
func (d *Device) Rumble(r Rumble) error { return d.shake(FeatureRumble, Output.Rumble, r) }

// RumbleTriggers is [Device.Rumble] for the motors in the triggers.
func (d *Device) RumbleTriggers(r Rumble) error {
	return d.shake(FeatureTriggerRumble, Output.RumbleTriggers, r)
}

// SetLED sets the colour of the device's light.
func (d *Device) SetLED(c color.RGBA) error {
	if err := d.can(FeatureLED); err != nil {
		return err
	}
	return d.feed.output.SetLED(c)
}

// Battery returns the state of the device's power.
func (d *Device) Battery() (Battery, error) {
	if err := d.can(FeatureBattery); err != nil {
		return Battery{}, err
	}
	return d.feed.output.Battery()
}

func (d *Device) can(feature Features) error {
	if !d.Attached() {
		return ErrDetached
	}
	if d.info.Features&feature == 0 {
		return fmt.Errorf("%q has no %v: %w", d.info.Name, feature, errors.ErrUnsupported)
	}
	return nil
}

func (d *Device) shake(feature Features, send func(Output, Rumble) error, r Rumble) error {
	if err := d.can(feature); err != nil || !d.live() {
		return err
	}
	unit := kinds[KindTrigger].holds
	r.Left, r.Right = unit.Clean(r.Left), unit.Clean(r.Right)
	if r.Duration <= 0 || r.Left+r.Right == 0 {
		r = Rumble{}
	}
	d.rumbling = true
	return send(d.feed.output, r)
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
}
