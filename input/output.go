package input

import (
	"errors"
	"fmt"
	"image/color"

	"github.com/ohashi-go/ohashi/internal/enum"
)

// ErrDetached is returned for a device that is nil or has left.
var ErrDetached = errors.New("the device is not attached")

// Features is a set of things that a device has besides buttons and axes.
type Features uint8

// The features.
const (
	FeatureRumble Features = 1 << iota
	FeatureTriggerRumble
	FeatureLED
	FeatureBattery
	FeatureMotion // a gyro and an accelerometer
)

// String lists the features in words, or returns "none".
func (f Features) String() string {
	return enum.Bits(f, ", ", "rumble", "trigger rumble", "LED", "battery", "motion")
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
