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

func Functions() []Function {
	var all []Function
	for _, field := range reflect.VisibleFields(reflect.TypeFor[library]()) {
		all = append(all, Function{symbol(field), field.Tag.Get("since"), field.Type})
	}
	return all
}

// Assumptions gives what this package takes each C expression to be.
func Assumptions() map[string]int {
	var e event
	which, index, state := int(unsafe.Offsetof(e.which)), int(unsafe.Offsetof(e.index)), int(unsafe.Offsetof(e.state))
	x, y := int(unsafe.Offsetof(e.x)), int(unsafe.Offsetof(e.y))
	first := func(f input.Family) int { return slices.Index(families[:], f) }
	return map[string]int{
		"SDL_INIT_JOYSTICK": initJoystick, "SDL_INIT_GAMECONTROLLER": initGameController, "SDL_GETEVENT": getEvent,
		"SDL_JOYAXISMOTION": joyAxisMotion, "SDL_JOYBALLMOTION": joyBallMotion, "SDL_JOYHATMOTION": joyHatMotion,
		"SDL_JOYBUTTONDOWN": joyButtonDown, "SDL_JOYBUTTONUP": joyButtonUp,
		"SDL_JOYDEVICEADDED": joyDeviceAdded, "SDL_JOYDEVICEREMOVED": joyDeviceRemoved, "SDL_FINGERDOWN - 1": lastControllerEvent,
		"SDL_JOYSTICK_AXIS_MAX": axisMax, "SDL_JOYSTICK_POWER_UNKNOWN": powerUnknown, "SDL_JOYSTICK_POWER_WIRED": powerWired,

		"SDL_JOYSTICK_TYPE_GAMECONTROLLER": int(input.TypeGamepad), "SDL_JOYSTICK_TYPE_WHEEL": int(input.TypeWheel),
		"SDL_JOYSTICK_TYPE_ARCADE_STICK": int(input.TypeArcadeStick), "SDL_JOYSTICK_TYPE_FLIGHT_STICK": int(input.TypeFlightStick),
		"SDL_JOYSTICK_TYPE_DANCE_PAD": int(input.TypeDancePad), "SDL_JOYSTICK_TYPE_GUITAR": int(input.TypeGuitar),
		"SDL_JOYSTICK_TYPE_DRUM_KIT": int(input.TypeDrumKit), "SDL_JOYSTICK_TYPE_ARCADE_PAD": int(input.TypeArcadePad),
		"SDL_JOYSTICK_TYPE_THROTTLE": int(input.TypeThrottle),

		"SDL_CONTROLLER_TYPE_XBOX360": first(input.FamilyXbox), "SDL_CONTROLLER_TYPE_PS3": first(input.FamilyPlayStation),
		"SDL_CONTROLLER_TYPE_NINTENDO_SWITCH_PRO":         first(input.FamilyNintendo),
		"SDL_CONTROLLER_TYPE_NINTENDO_SWITCH_JOYCON_PAIR": len(families) - 1,

		"sizeof(SDL_Event)": int(unsafe.Sizeof(e)), "_Alignof(SDL_Event)": int(unsafe.Alignof(e)),
		"AT(type)": int(unsafe.Offsetof(e.kind)),

		"AT(jaxis.which)": which, "AT(jaxis.axis)": index, "AT(jaxis.value)": x,
		"AT(jball.which)": which, "AT(jball.ball)": index, "AT(jball.xrel)": x, "AT(jball.yrel)": y,
		"AT(jhat.which)": which, "AT(jhat.hat)": index, "AT(jhat.value)": state,
		"AT(jbutton.which)": which, "AT(jbutton.button)": index, "AT(jbutton.state)": state,
	}
}
