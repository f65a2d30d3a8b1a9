package sdl

import (
	"fmt"
	"time"
	"unsafe"

	"github.com/ohashi-go/ohashi/input"
)

// A dialect is all that SDL2 and SDL3 do differently, beyond the names of
// [functions]. Its exported fields are bound as those are.
type dialect interface {
	version() version
	succeeded(status) bool
	// eventLayout gives the size of an SDL_Event and of its header, in bytes.
	eventLayout() (size, header int)
	// sensorTick is the unit of a sensor's timestamps.
	sensorTick() time.Duration
	mayHaveSensors(*functions, key) bool
	// list returns the joysticks. Their keys hold while those are locked.
	list(*functions) []listed
	// families is indexed by the type of a gamepad.
	families() []input.Family
	outputs(*functions, handle) input.Features
	battery(handle) (b input.Battery, known bool)
}

// listed is a joystick that SDL has found.
type listed struct {
	id  int32
	key key
}

type version struct{ major, minor, patch int }

func (v version) String() string { return fmt.Sprintf("%d.%d.%d", v.major, v.minor, v.patch) }

const (
	xbox        = input.FamilyXbox
	playStation = input.FamilyPlayStation
	nintendo    = input.FamilyNintendo
)

type sdl3 struct {
	GetVersion            func() int32
	GetJoysticks          func(count *int32) *int32
	GetJoystickProperties func(handle) uint32
	GetBooleanProperty    func(properties uint32, name string, fallback bool) bool
	GetJoystickPowerInfo  func(h handle, percent *int32) int32
}

// SDL3's states of power. Those after powerOnBattery are all on a cable.
const (
	powerOnBattery = 1
	powerCharged   = 4
)

// capabilities names SDL3's properties of a joystick.
var capabilities = map[input.Features]string{
	input.FeatureRumble:        "SDL.joystick.cap.rumble",
	input.FeatureTriggerRumble: "SDL.joystick.cap.trigger_rumble",
	input.FeatureLED:           "SDL.joystick.cap.rgb_led",
}

func (s *sdl3) version() version {
	v := int(s.GetVersion())
	return version{v / 1e6, v / 1e3 % 1e3, v % 1e3}
}

func (*sdl3) succeeded(s status) bool             { return s != 0 }
func (*sdl3) eventLayout() (size, header int)     { return 128, 16 }
func (*sdl3) sensorTick() time.Duration           { return time.Nanosecond }
func (*sdl3) mayHaveSensors(*functions, key) bool { return true }

func (s *sdl3) list(f *functions) (all []listed) {
	var count int32
	ids := s.GetJoysticks(&count)
	defer f.Free(unsafe.Pointer(ids))
	for _, id := range unsafe.Slice(ids, count) {
		all = append(all, listed{id, key(id)})
	}
	return all
}

func (*sdl3) families() []input.Family {
	return []input.Family{2: xbox, xbox, playStation, playStation, playStation, nintendo, nintendo, nintendo, nintendo}
}

func (s *sdl3) outputs(_ *functions, h handle) (features input.Features) {
	for feature, name := range capabilities {
		if s.GetBooleanProperty(s.GetJoystickProperties(h), name, false) {
			features |= feature
		}
	}
	return features
}

func (s *sdl3) battery(h handle) (input.Battery, bool) {
	var percent int32
	state := s.GetJoystickPowerInfo(h, &percent)
	if state > powerOnBattery && state <= powerCharged {
		return input.Battery{Level: 1, Wired: true}, true
	}
	return input.Battery{Level: float64(min(percent, 100)) / 100}, state == powerOnBattery && percent >= 0
}

type sdl2 struct {
	GetVersion                  func(*[3]uint8)
	NumJoysticks                func() int32
	JoystickGetDeviceInstanceID func(key) int32
	JoystickCurrentPowerLevel   func(handle) int32
	JoystickHasRumble           func(handle) bool `since:"2.0.18"`
	JoystickHasRumbleTriggers   func(handle) bool `since:"2.0.18"`
	JoystickHasLED              func(handle) bool `since:"2.0.14"`
}

// powerLevels is indexed by SDL2's levels. Each is the top of its range.
var powerLevels = [...]input.Battery{{Level: 0.05}, {Level: 0.2}, {Level: 0.7}, {Level: 1}, {Level: 1, Wired: true}}

func (s *sdl2) version() version {
	var v [3]uint8
	s.GetVersion(&v)
	return version{int(v[0]), int(v[1]), int(v[2])}
}

func (*sdl2) succeeded(s status) bool         { return s >= 0 }
func (*sdl2) eventLayout() (size, header int) { return 56, 8 }
func (*sdl2) sensorTick() time.Duration       { return time.Microsecond }

// mayHaveSensors leaves out an SDL2 that is too old to give the time of a sample.
func (s *sdl2) mayHaveSensors(f *functions, k key) bool {
	return s.version().minor >= 26 && f.GamepadHasSensor != nil && !f.IsJoystickVirtual(k)
}

func (s *sdl2) list(*functions) (all []listed) {
	for index := range key(s.NumJoysticks()) {
		all = append(all, listed{s.JoystickGetDeviceInstanceID(index), index})
	}
	return all
}

func (*sdl2) families() []input.Family {
	return []input.Family{1: xbox, xbox, playStation, playStation, nintendo, 7: playStation, 11: nintendo, nintendo, nintendo}
}

func (s *sdl2) outputs(f *functions, h handle) (features input.Features) {
	if hasMotors(h, s.JoystickHasRumble, f.RumbleJoystick) {
		features |= input.FeatureRumble
	}
	if hasMotors(h, s.JoystickHasRumbleTriggers, f.RumbleJoystickTriggers) {
		features |= input.FeatureTriggerRumble
	}
	if s.JoystickHasLED != nil && f.SetJoystickLED != nil && s.JoystickHasLED(h) {
		features |= input.FeatureLED
	}
	return features
}

// hasMotors falls back, where SDL2 is too old to say, on trying a rumble too
// faint to feel. A rumble of 0 would not do: SDL skips what changes nothing.
func hasMotors(h handle, has func(handle) bool, rumble rumbler) bool {
	if rumble == nil {
		return false
	}
	if has != nil {
		return has(h)
	}
	return rumble(h, 1, 1, 1) == 0
}

func (s *sdl2) battery(h handle) (input.Battery, bool) {
	if level := uint(s.JoystickCurrentPowerLevel(h)); level < uint(len(powerLevels)) {
		return powerLevels[level], true
	}
	return input.Battery{}, false
}
