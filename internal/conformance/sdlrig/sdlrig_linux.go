package sdlrig

import (
	"image/color"
	"math"
	"structs"
	"testing"

	"github.com/ebitengine/purego"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/sdl"
	"github.com/ohashi-go/ohashi/internal/rig"
)

// Library is the file name of the system's SDL2.
const Library = "libSDL2-2.0.so.0"

// A Rig is an open backend, with a way into the SDL behind it.
type Rig struct {
	Backend *sdl.Backend
	tb      testing.TB
	lib     uintptr
}

// Need calls rig.Missing unless the system has an SDL2 with virtual joysticks.
func Need(tb testing.TB) {
	tb.Helper()
	lib, err := purego.Dlopen(Library, purego.RTLD_NOW)
	if err == nil {
		_, err = purego.Dlsym(lib, "SDL_JoystickAttachVirtualEx")
	}
	if err != nil {
		rig.Missing(tb, "no SDL 2.24 or later (Debian: libsdl2-2.0-0): "+err.Error())
	}
}

// Open opens the backend on a library, such as [Library], until the test ends.
func Open(tb testing.TB, library string) *Rig {
	tb.Helper()
	Need(tb)
	backend, err := sdl.Open(&sdl.Options{Library: library})
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(func() { _ = backend.Close() })
	lib, err := purego.Dlopen(library, purego.RTLD_NOW)
	if err != nil {
		tb.Fatal(err)
	}
	return &Rig{backend, tb, lib}
}

func function[F any](r *Rig, name string) (f F) {
	purego.RegisterLibFunc(&f, r.lib, name)
	return f
}

func (r *Rig) must(status int32) int32 {
	if status < 0 {
		r.tb.Fatalf("SDL refused: %s", function[func() string](r, "SDL_GetError")())
	}
	return status
}

// AddMapping gives SDL a mapping line.
func (r *Rig) AddMapping(line string) {
	r.must(function[func(string) int32](r, "SDL_GameControllerAddMapping")(line))
}

// Mappings returns the lines that SDL knows. It leaks SDL's copy of each.
func (r *Rig) Mappings() []string {
	line := function[func(int32) string](r, "SDL_GameControllerMappingForIndex")
	lines := make([]string, function[func() int32](r, "SDL_GameControllerNumMappings")())
	for i := range lines {
		lines[i] = line(int32(i))
	}
	return lines
}

// description is SDL_VirtualJoystickDesc.
type description struct {
	_                                                      structs.HostLayout
	version, kind, axes, buttons, hats, vendor, product, _ uint16
	_                                                      [2]uint32 // which standard controls it has; 0 for all
	name                                                   *byte
	_                                                      [2]uintptr // user data, and a callback on update
	setPlayerIndex, rumble, rumbleTriggers, setLED, _      uintptr
}

// A Joystick is virtual to SDL, and remembers the output that reaches it.
type Joystick struct {
	Motors, TriggerMotors [2]float64 // left and right, from 0 to 1
	LED                   color.RGBA
	PlayerIndex           int
	// Broken makes the motors fail.
	Broken bool

	rig    *Rig
	handle uintptr
}

// Attach adds a joystick with the name, type, ids, counts and output features of
// info. SDL maps a gamepad's buttons and axes in the order of its own enums.
func (r *Rig) Attach(info input.Info) *Joystick {
	j := &Joystick{rig: r}
	d := &description{
		version: 1, kind: uint16(info.Type), vendor: info.Vendor, product: info.Product,
		axes: uint16(info.Axes), buttons: uint16(info.Buttons), hats: uint16(info.Hats),
		name:           &append([]byte(info.Name), 0)[0],
		setPlayerIndex: purego.NewCallback(func(_ uintptr, index int32) { j.PlayerIndex = int(index) }),
	}
	if info.Features&input.FeatureRumble != 0 {
		d.rumble = j.drive(&j.Motors)
	}
	if info.Features&input.FeatureTriggerRumble != 0 {
		d.rumbleTriggers = j.drive(&j.TriggerMotors)
	}
	if info.Features&input.FeatureLED != 0 {
		d.setLED = purego.NewCallback(func(_ uintptr, r, g, b uint8) int32 {
			j.LED = color.RGBA{R: r, G: g, B: b, A: 255}
			return 0
		})
	}
	index := r.must(function[func(*description) int32](r, "SDL_JoystickAttachVirtualEx")(d))
	j.handle = function[func(int32) uintptr](r, "SDL_JoystickOpen")(index)
	return j
}

func (j *Joystick) drive(motors *[2]float64) uintptr {
	return purego.NewCallback(func(_ uintptr, left, right uint16) int32 {
		if j.Broken {
			return -1
		}
		*motors = [2]float64{float64(left) / math.MaxUint16, float64(right) / math.MaxUint16}
		return 0
	})
}

// SetAxis sets an axis, from -1 to 1.
func (j *Joystick) SetAxis(index int, value float64) {
	j.set("SDL_JoystickSetVirtualAxis", index, int32(math.Round(value*math.MaxInt16)))
}

// SetButton sets a button to 0 or 1.
func (j *Joystick) SetButton(index int, value float64) {
	j.set("SDL_JoystickSetVirtualButton", index, int32(value))
}

// SetHat sets a hat to a sum of 1 up, 2 right, 4 down and 8 left.
func (j *Joystick) SetHat(index int, mask uint8) {
	j.set("SDL_JoystickSetVirtualHat", index, int32(mask))
}

// set has SDL take the change at once, as it would a report from a real device.
func (j *Joystick) set(setter string, index int, value int32) {
	j.rig.must(function[func(uintptr, int32, int32) int32](j.rig, setter)(j.handle, int32(index), value))
	function[func()](j.rig, "SDL_JoystickUpdate")()
}

// Detach removes the joystick.
func (j *Joystick) Detach() {
	id := function[func(uintptr) int32](j.rig, "SDL_JoystickInstanceID")(j.handle)
	for index := range function[func() int32](j.rig, "SDL_NumJoysticks")() {
		if function[func(int32) int32](j.rig, "SDL_JoystickGetDeviceInstanceID")(index) == id {
			j.rig.must(function[func(int32) int32](j.rig, "SDL_JoystickDetachVirtual")(index))
			break
		}
	}
	function[func(uintptr)](j.rig, "SDL_JoystickClose")(j.handle)
}
