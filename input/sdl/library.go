package sdl

import (
	"fmt"
	"structs"
	"unsafe"
)

// Constants that SDL2 and SDL3 share.
const (
	initJoystick = 0x0200
	initGamepad  = 0x2000

	getEvent = 2

	axisMax = 32767

	sensorAccel = 1
	sensorGyro  = 2
)

type (
	// handle is a pointer to an SDL_Joystick.
	handle uintptr
	// gamepad is a pointer to an SDL_Gamepad, through which sensors are reached.
	gamepad uintptr
	// key picks a joystick that need not be open: see [dialect].
	key int32
	// status is the low byte of a result that tells of success: see [dialect].
	status int8
)

// guid is SDL_GUID, which SDL returns by value.
type guid struct {
	_         structs.HostLayout
	Low, High uint64
}

// library is a loaded SDL, of either version.
type library struct {
	functions
	dialect
}

// functions holds what both versions have, under SDL3's names without "SDL_".
// The tag sdl2 gives SDL2's name, where that differs. A function that is tagged
// with the version that brought it is nil in an older SDL2.
type functions struct {
	SetHint       func(name, value string) bool
	WasInit       func(flags uint32) uint32
	InitSubSystem func(flags uint32) status
	QuitSubSystem func(flags uint32)
	GetError      func() string
	Free          func(memory unsafe.Pointer) `sdl2:"free" sdl3:"free"`

	UpdateJoysticks func() `sdl2:"JoystickUpdate"`
	PeepEvents      func(events *uint64, count, action int32, from, to uint32) int32

	LockJoysticks   func()
	UnlockJoysticks func()
	OpenJoystick    func(key) handle `sdl2:"JoystickOpen"`
	CloseJoystick   func(handle)     `sdl2:"JoystickClose"`

	GetJoystickName           func(handle) string `sdl2:"JoystickName"`
	GetJoystickPath           func(handle) string `sdl2:"JoystickPath" since:"2.24"`
	GetJoystickGUID           func(handle) guid   `sdl2:"JoystickGetGUID"`
	GetJoystickVendor         func(handle) uint16 `sdl2:"JoystickGetVendor"`
	GetJoystickProduct        func(handle) uint16 `sdl2:"JoystickGetProduct"`
	GetJoystickProductVersion func(handle) uint16 `sdl2:"JoystickGetProductVersion"`
	GetJoystickType           func(handle) int32  `sdl2:"JoystickGetType"`
	GetJoystickSerial         func(handle) string `sdl2:"JoystickGetSerial" since:"2.0.14"`
	IsJoystickVirtual         func(key) bool      `sdl2:"JoystickIsVirtual" since:"2.0.14"`
	GetGamepadTypeForID       func(key) int32     `sdl2:"GameControllerTypeForIndex" since:"2.0.12"`
	GetGamepadMappingForID    func(key) *byte     `sdl2:"GameControllerMappingForDeviceIndex"`

	GetNumJoystickAxes    func(handle) int32                 `sdl2:"JoystickNumAxes"`
	GetNumJoystickButtons func(handle) int32                 `sdl2:"JoystickNumButtons"`
	GetNumJoystickHats    func(handle) int32                 `sdl2:"JoystickNumHats"`
	GetNumJoystickBalls   func(handle) int32                 `sdl2:"JoystickNumBalls"`
	GetJoystickAxis       func(h handle, axis int32) int16   `sdl2:"JoystickGetAxis"`
	GetJoystickButton     func(h handle, button int32) uint8 `sdl2:"JoystickGetButton"`
	GetJoystickHat        func(h handle, hat int32) uint8    `sdl2:"JoystickGetHat"`

	RumbleJoystick         rumbler                              `sdl2:"JoystickRumble"`
	RumbleJoystickTriggers rumbler                              `sdl2:"JoystickRumbleTriggers" since:"2.0.14"`
	SetJoystickLED         func(h handle, r, g, b uint8) status `sdl2:"JoystickSetLED" since:"2.0.14"`
	SetJoystickPlayerIndex func(h handle, index int32)          `sdl2:"JoystickSetPlayerIndex" since:"2.0.12"`

	OpenGamepad             func(key) gamepad                             `sdl2:"GameControllerOpen"`
	CloseGamepad            func(gamepad)                                 `sdl2:"GameControllerClose"`
	GamepadHasSensor        func(g gamepad, sensor int32) bool            `sdl2:"GameControllerHasSensor" since:"2.0.14"`
	SetGamepadSensorEnabled func(g gamepad, sensor int32, on bool) status `sdl2:"GameControllerSetSensorEnabled" since:"2.0.14"`
}

type rumbler func(h handle, left, right uint16, milliseconds uint32) status

// check turns the status of the latest call on this thread into an error.
func (l *library) check(doing string, s status) error {
	if !l.succeeded(s) {
		return fmt.Errorf("%s: %s", doing, l.GetError())
	}
	return nil
}

// takeString copies and frees a C string that SDL has allocated. nil gives "".
func (l *library) takeString(text *byte) string {
	if text == nil {
		return ""
	}
	defer l.Free(unsafe.Pointer(text))
	n := 0
	for *(*byte)(unsafe.Add(unsafe.Pointer(text), n)) != 0 {
		n++
	}
	return string(unsafe.Slice(text, n))
}
