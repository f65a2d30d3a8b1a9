package sdl

import (
	"encoding/binary"
	"strings"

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

// A driver is the letter by which SDL marks in a GUID how it reads the device.
type driver byte

const (
	rawInput driver = 'r'
	// lateBatteries are the drivers that learn the level only from a later report:
	// HIDAPI, RawInput, XInput, Windows.Gaming.Input and GameInput.
	lateBatteries = "hrxwg"
)

// description is all that SDL says about an open joystick.
type description struct {
	info input.Info
	line string // SDL's mapping, or "" if it is no gamepad
}

// driver is 0 for a device with no ids, whose GUID holds its name instead.
func (d *description) driver() driver {
	if guid := d.info.GUID; guid.Vendor() != 0 {
		return driver(guid[14])
	}
	return 0
}

func (l *library) describe(h handle, k key, motion bool) description {
	count := func(n int32, limit int) int { return max(0, min(int(n), limit)) }
	d := description{line: l.takeString(l.GetGamepadMappingForID(k)), info: input.Info{
		Name:     l.GetJoystickName(h),
		Vendor:   l.GetJoystickVendor(h),
		Product:  l.GetJoystickProduct(h),
		Version:  l.GetJoystickProductVersion(h),
		Axes:     count(l.GetNumJoystickAxes(h), maxAxes),
		Buttons:  count(l.GetNumJoystickButtons(h), maxButtons),
		Hats:     count(l.GetNumJoystickHats(h), maxHats),
		Balls:    count(l.GetNumJoystickBalls(h), maxBalls),
		Virtual:  l.IsJoystickVirtual != nil && l.IsJoystickVirtual(k),
		Features: l.outputs(&l.functions, h),
	}}
	info, id := &d.info, l.GetJoystickGUID(h)
	binary.NativeEndian.PutUint64(info.GUID[:8], id.Low)
	binary.NativeEndian.PutUint64(info.GUID[8:], id.High)
	if t := uint32(l.GetJoystickType(h)); t <= uint32(input.TypeThrottle) {
		info.Type = input.Type(t) // the two count alike
	}
	if l.GetJoystickSerial != nil {
		info.Serial = l.GetJoystickSerial(h)
	}
	if l.GetGamepadTypeForID != nil {
		if t, families := uint(l.GetGamepadTypeForID(k)), l.families(); t < uint(len(families)) {
			info.Family = families[t]
		}
	}
	if _, known := l.battery(h); known || strings.IndexByte(lateBatteries, byte(d.driver())) >= 0 {
		info.Features |= input.FeatureBattery
	}
	if motion {
		info.Features |= input.FeatureMotion
	}
	return d
}
