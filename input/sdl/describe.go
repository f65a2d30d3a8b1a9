package sdl

import (
	"encoding/binary"

	"github.com/ohashi-go/ohashi/input"
)

// A device is cut to the limits of [input.Info], and to the buttons that SDL's
// events can number.
const (
	maxAxes    = 64
	maxButtons = 256
	maxHats    = 8
	maxBalls   = 8
)

// families is indexed by SDL_GameControllerType.
var families = [...]input.Family{
	1: input.FamilyXbox, 2: input.FamilyXbox,
	3: input.FamilyPlayStation, 4: input.FamilyPlayStation, 7: input.FamilyPlayStation,
	5: input.FamilyNintendo, 11: input.FamilyNintendo, 12: input.FamilyNintendo, 13: input.FamilyNintendo,
}

// description is all that SDL says about an open joystick.
type description struct {
	info input.Info
	line string // SDL's mapping, or "" if it is no game controller
}

// describe takes the joystick's index in SDL's list too.
func (l *library) describe(h handle, index int32) description {
	count := func(n int32, limit int) int { return max(0, min(int(n), limit)) }
	info := input.Info{
		Name:    l.JoystickName(h),
		Vendor:  l.JoystickGetVendor(h),
		Product: l.JoystickGetProduct(h),
		Version: l.JoystickGetProductVersion(h),
		Axes:    count(l.JoystickNumAxes(h), maxAxes),
		Buttons: count(l.JoystickNumButtons(h), maxButtons),
		Hats:    count(l.JoystickNumHats(h), maxHats),
		Balls:   count(l.JoystickNumBalls(h), maxBalls),
		Virtual: l.JoystickIsVirtual != nil && l.JoystickIsVirtual(index) != 0,
	}
	id := l.JoystickGetGUID(h)
	binary.NativeEndian.PutUint64(info.GUID[:8], id.Low)
	binary.NativeEndian.PutUint64(info.GUID[8:], id.High)
	if t := uint32(l.JoystickGetType(h)); t <= uint32(input.TypeThrottle) {
		info.Type = input.Type(t) // the two count alike
	}
	if l.JoystickGetSerial != nil {
		info.Serial = l.JoystickGetSerial(h)
	}
	if l.GameControllerTypeForIndex != nil {
		if t := uint(l.GameControllerTypeForIndex(index)); t < uint(len(families)) {
			info.Family = families[t]
		}
	}
	info.Features = l.features(h, &info)
	return description{info, l.takeString(l.GameControllerMappingForDeviceIndex(index))}
}

func (l *library) features(h handle, info *input.Info) input.Features {
	var features input.Features
	if l.hasMotors(h, l.JoystickHasRumble, l.JoystickRumble) {
		features |= input.FeatureRumble
	}
	if l.hasMotors(h, l.JoystickHasRumbleTriggers, l.JoystickRumbleTriggers) {
		features |= input.FeatureTriggerRumble
	}
	if l.JoystickHasLED != nil && l.JoystickSetLED != nil && l.JoystickHasLED(h) != 0 {
		features |= input.FeatureLED
	}
	// SDL's own HID drivers learn the level only from a later report.
	const driverAt, driverHID = 14, 'h'
	if l.JoystickCurrentPowerLevel(h) != powerUnknown || info.GUID[driverAt] == driverHID {
		features |= input.FeatureBattery
	}
	return features
}

// hasMotors falls back, where SDL is too old to say, on trying a rumble too
// faint to feel. A rumble of 0 would not do: SDL skips what changes nothing.
func (*library) hasMotors(h handle, has func(handle) int32, rumble rumbler) bool {
	if rumble == nil {
		return false
	}
	if has != nil {
		return has(h) != 0
	}
	return rumble(h, 1, 1, 1) == 0
}
