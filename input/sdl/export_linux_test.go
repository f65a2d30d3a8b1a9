package sdl

import (
	"reflect"
	"slices"
	"unsafe"

	"github.com/ohashi-go/ohashi/input"
)

// DedicateThread makes b call SDL as it does on Windows and macOS.
func (b *Backend) DedicateThread() { b.thread.dedicate() }

// Function is one of SDL's functions, as this package declares it.
type Function struct {
	Symbol, Since string
	Type          reflect.Type
}

// Status is the type of a result that tells of success.
var Status = reflect.TypeFor[status]()

func Functions(three bool) []Function {
	b, own := binder{tag: "sdl2"}, reflect.TypeFor[sdl2]()
	if three {
		b, own = binder{tag: "sdl3"}, reflect.TypeFor[sdl3]()
	}
	var all []Function
	for _, field := range slices.Concat(reflect.VisibleFields(reflect.TypeFor[functions]()), reflect.VisibleFields(own)) {
		all = append(all, Function{b.symbol(field), field.Tag.Get("since"), field.Type})
	}
	return all
}

// Assumptions gives what this package takes each C expression to be.
func Assumptions(three bool) map[string]int {
	var d dialect = &sdl2{}
	if three {
		d = &sdl3{}
	}
	var c controlEvent
	var s sensorEvent
	size, header := d.eventLayout()
	at := func(offset uintptr) int { return header + int(offset) }
	which, index, state := at(unsafe.Offsetof(c.which)), at(unsafe.Offsetof(c.index)), at(unsafe.Offsetof(c.state))
	x, y := at(unsafe.Offsetof(c.x)), at(unsafe.Offsetof(c.y))
	first := func(f input.Family) int { return slices.Index(d.families(), f) }

	values := map[string]int{
		"SDL_INIT_JOYSTICK": initJoystick, "SDL_GETEVENT": getEvent, "SDL_JOYSTICK_AXIS_MAX": axisMax,
		"SDL_SENSOR_ACCEL": sensorAccel, "SDL_SENSOR_GYRO": sensorGyro,

		"SDL_JOYSTICK_TYPE_WHEEL":        int(input.TypeWheel),
		"SDL_JOYSTICK_TYPE_ARCADE_STICK": int(input.TypeArcadeStick), "SDL_JOYSTICK_TYPE_FLIGHT_STICK": int(input.TypeFlightStick),
		"SDL_JOYSTICK_TYPE_DANCE_PAD": int(input.TypeDancePad), "SDL_JOYSTICK_TYPE_GUITAR": int(input.TypeGuitar),
		"SDL_JOYSTICK_TYPE_DRUM_KIT": int(input.TypeDrumKit), "SDL_JOYSTICK_TYPE_ARCADE_PAD": int(input.TypeArcadePad),
		"SDL_JOYSTICK_TYPE_THROTTLE": int(input.TypeThrottle),

		"sizeof(SDL_Event)": size, "_Alignof(SDL_Event)": int(unsafe.Alignof(uint64(0))), "AT(type)": 0,
		"AT(jaxis.which)": which, "AT(jaxis.axis)": index, "AT(jaxis.value)": x,
		"AT(jball.which)": which, "AT(jball.ball)": index, "AT(jball.xrel)": x, "AT(jball.yrel)": y,
		"AT(jhat.which)": which, "AT(jhat.hat)": index, "AT(jhat.value)": state,
		"AT(jbutton.which)": which, "AT(jbutton.button)": index,
	}
	for _, a := range []struct {
		two, three string
		value      int
	}{
		{"SDL_INIT_GAMECONTROLLER", "SDL_INIT_GAMEPAD", initGamepad},
		{"SDL_JOYAXISMOTION", "SDL_EVENT_JOYSTICK_AXIS_MOTION", joyAxisMotion},
		{"SDL_JOYBALLMOTION", "SDL_EVENT_JOYSTICK_BALL_MOTION", joyBallMotion},
		{"SDL_JOYHATMOTION", "SDL_EVENT_JOYSTICK_HAT_MOTION", joyHatMotion},
		{"SDL_JOYBUTTONDOWN", "SDL_EVENT_JOYSTICK_BUTTON_DOWN", joyButtonDown},
		{"SDL_JOYBUTTONUP", "SDL_EVENT_JOYSTICK_BUTTON_UP", joyButtonUp},
		{"SDL_JOYDEVICEADDED", "SDL_EVENT_JOYSTICK_ADDED", joyDeviceAdded},
		{"SDL_JOYDEVICEREMOVED", "SDL_EVENT_JOYSTICK_REMOVED", joyDeviceRemoved},
		{"SDL_CONTROLLERSENSORUPDATE", "SDL_EVENT_GAMEPAD_SENSOR_UPDATE", sensorUpdate},
		{"SDL_FINGERDOWN - 1", "SDL_EVENT_FINGER_DOWN - 1", lastGamepadEvent},
		{"SDL_JOYSTICK_TYPE_GAMECONTROLLER", "SDL_JOYSTICK_TYPE_GAMEPAD", int(input.TypeGamepad)},
		{"SDL_CONTROLLER_TYPE_XBOX360", "SDL_GAMEPAD_TYPE_XBOX360", first(xbox)},
		{"SDL_CONTROLLER_TYPE_PS3", "SDL_GAMEPAD_TYPE_PS3", first(playStation)},
		{"SDL_CONTROLLER_TYPE_NINTENDO_SWITCH_PRO", "SDL_GAMEPAD_TYPE_NINTENDO_SWITCH_PRO", first(nintendo)},
		{"SDL_CONTROLLER_TYPE_NINTENDO_SWITCH_JOYCON_PAIR", "SDL_GAMEPAD_TYPE_NINTENDO_SWITCH_JOYCON_PAIR", len(d.families()) - 1},
		{"AT(jbutton.state)", "AT(jbutton.down)", state},
		{"AT(csensor.which)", "AT(gsensor.which)", which},
		{"AT(csensor.sensor)", "AT(gsensor.sensor)", at(unsafe.Offsetof(s.sensor))},
		{"AT(csensor.data)", "AT(gsensor.data)", at(unsafe.Offsetof(s.data))},
		{"AT(csensor.timestamp_us)", "AT(gsensor.sensor_timestamp)", at(unsafe.Offsetof(s.stamp))},
		{"SDL_JOYSTICK_POWER_WIRED", "", len(powerLevels) - 1},
		{"", "SDL_POWERSTATE_ON_BATTERY", powerOnBattery},
		{"", "SDL_POWERSTATE_CHARGED", powerCharged},
		{"", `__builtin_strcmp(SDL_PROP_JOYSTICK_CAP_RUMBLE_BOOLEAN, "` + capabilities[input.FeatureRumble] + `")`, 0},
		{"", `__builtin_strcmp(SDL_PROP_JOYSTICK_CAP_TRIGGER_RUMBLE_BOOLEAN, "` + capabilities[input.FeatureTriggerRumble] + `")`, 0},
		{"", `__builtin_strcmp(SDL_PROP_JOYSTICK_CAP_RGB_LED_BOOLEAN, "` + capabilities[input.FeatureLED] + `")`, 0},
	} {
		if three {
			values[a.three] = a.value
		} else {
			values[a.two] = a.value
		}
	}
	delete(values, "")
	return values
}
