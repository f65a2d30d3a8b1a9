package sdl

import (
	"fmt"
	"structs"
	"unsafe"
)

// Constants from SDL.h, SDL_events.h and SDL_joystick.h.
const (
	initJoystick       = 0x0200
	initGameController = 0x2000

	getEvent = 2

	joyAxisMotion       = 0x600
	joyBallMotion       = 0x601
	joyHatMotion        = 0x602
	joyButtonDown       = 0x603
	joyButtonUp         = 0x604
	joyDeviceAdded      = 0x605
	joyDeviceRemoved    = 0x606
	lastControllerEvent = 0x6ff

	axisMax = 32767

	powerUnknown = -1
	powerWired   = 4
)

// event is SDL_Event, with the fields that its joystick events have in common.
type event struct {
	_     structs.HostLayout
	_     [0]uint64 // the union's alignment
	kind  uint32
	_     uint32
	which int32 // the joystick's instance id
	index uint8 // of the axis, ball, hat or button
	state uint8 // of a hat or button
	_     uint16
	x, y  int16 // an axis's value, or a ball's movement
	_     [36]byte
}

// handle is a pointer to an SDL_Joystick.
type handle uintptr

// guid is SDL_JoystickGUID, which SDL returns by value.
type guid struct {
	_         structs.HostLayout
	Low, High uint64
}

// library holds SDL's functions, each under its name without "SDL_". One that is
// tagged with the version that brought it is nil in an older SDL.
type library struct {
	SetHint       func(name, value string) int32
	WasInit       func(flags uint32) uint32
	InitSubSystem func(flags uint32) int32
	QuitSubSystem func(flags uint32)
	GetError      func() string
	Free          func(memory *byte) `symbol:"SDL_free"`

	JoystickUpdate func()
	PeepEvents     func(events *event, count, action int32, from, to uint32) int32

	LockJoysticks               func()
	UnlockJoysticks             func()
	NumJoysticks                func() int32
	JoystickGetDeviceInstanceID func(index int32) int32
	JoystickOpen                func(index int32) handle
	JoystickClose               func(handle)

	JoystickName                        func(handle) string
	JoystickGetGUID                     func(handle) guid
	JoystickGetVendor                   func(handle) uint16
	JoystickGetProduct                  func(handle) uint16
	JoystickGetProductVersion           func(handle) uint16
	JoystickGetType                     func(handle) int32
	JoystickGetSerial                   func(handle) string     `since:"2.0.14"`
	JoystickIsVirtual                   func(index int32) int32 `since:"2.0.14"`
	GameControllerTypeForIndex          func(index int32) int32 `since:"2.0.12"`
	GameControllerMappingForDeviceIndex func(index int32) *byte

	JoystickNumAxes    func(handle) int32
	JoystickNumButtons func(handle) int32
	JoystickNumHats    func(handle) int32
	JoystickNumBalls   func(handle) int32
	JoystickGetAxis    func(h handle, axis int32) int16
	JoystickGetButton  func(h handle, button int32) uint8
	JoystickGetHat     func(h handle, hat int32) uint8

	JoystickCurrentPowerLevel func(handle) int32
	JoystickRumble            rumbler
	JoystickRumbleTriggers    rumbler                             `since:"2.0.14"`
	JoystickSetLED            func(h handle, r, g, b uint8) int32 `since:"2.0.14"`
	JoystickSetPlayerIndex    func(h handle, index int32)         `since:"2.0.12"`
	JoystickHasRumble         func(handle) int32                  `since:"2.0.18"`
	JoystickHasRumbleTriggers func(handle) int32                  `since:"2.0.18"`
	JoystickHasLED            func(handle) int32                  `since:"2.0.14"`
}

type rumbler func(h handle, left, right uint16, milliseconds uint32) int32

// check turns the status of the latest call on this thread into an error.
func (l *library) check(doing string, status int32) error {
	if status < 0 {
		return fmt.Errorf("%s: %s", doing, l.GetError())
	}
	return nil
}

// takeString copies and frees a C string that SDL has allocated. nil gives "".
func (l *library) takeString(text *byte) string {
	if text == nil {
		return ""
	}
	defer l.Free(text)
	n := 0
	for *(*byte)(unsafe.Add(unsafe.Pointer(text), n)) != 0 {
		n++
	}
	return string(unsafe.Slice(text, n))
}
