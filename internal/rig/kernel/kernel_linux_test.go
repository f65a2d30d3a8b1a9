package kernel_test

import (
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/ebitengine/purego"
	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/internal/rig"
	"github.com/ohashi-go/ohashi/internal/rig/kernel"
	"github.com/ohashi-go/ohashi/internal/rig/uinput"
)

func TestInsideTheKernel(t *testing.T) {
	if !kernel.Inside() {
		kernel.Run(t, "./internal/rig/kernel/testdata/hello")
		return
	}
	t.Run("the checkout and built programs are there", checkoutAndPrograms)
	t.Run("the loop ticks once a call, with the focus", loopTicks)
	t.Run("Ebitengine lists each model", modelsAreListed)
	t.Run("a change shows on the next tick", changesShow)
	t.Run("rumble reaches the device", rumbleArrives)
	t.Run("SDL sees a hot-plugged stick", sdlSeesAStick)
}

func checkoutAndPrograms(t *testing.T) {
	if _, err := os.Stat("testdata/hello/main.go"); err != nil {
		t.Error(err)
	}
	if out, err := exec.Command("hello").Output(); string(out) != "hello\n" {
		t.Errorf("the program printed %q (%v)", out, err)
	}
}

func loopTicks(t *testing.T) {
	var first, second int64
	kernel.Tick(t, func() { first = ebiten.Tick() })
	kernel.Tick(t, func() { second = ebiten.Tick() })
	if second != first+1 || !ebiten.IsFocused() {
		t.Errorf("ticks %d and %d, focused %t", first, second, ebiten.IsFocused())
	}
}

// describePads says what Ebitengine reports for every gamepad.
func describePads() string {
	var text strings.Builder
	for _, id := range ebiten.AppendGamepadIDs(nil) {
		axes := make([]float64, ebiten.GamepadAxisCount(id))
		for i := range axes {
			axes[i] = ebiten.GamepadAxisValue(id, i)
		}
		fmt.Fprintf(&text, "%s, %s, standard %t, %d buttons, axes %.2f", ebiten.GamepadName(id), ebiten.GamepadSDLID(id),
			ebiten.IsStandardGamepadLayoutAvailable(id), ebiten.GamepadButtonCount(id), axes)
	}
	return text.String()
}

func modelsAreListed(t *testing.T) {
	for _, c := range []struct {
		model uinput.Model
		want  string
	}{
		{uinput.Xbox360(), "Xbox 360 Controller, 030000005e0400008e02000014010000, standard true, 15 buttons, axes [0.00 0.00 -1.00 0.00 0.00 -1.00]"},
		{uinput.FlightStick(), "Test Flight Stick, 03000000091200000100000011010000, standard false, 16 buttons, axes [0.00 0.00 0.00 1.00]"},
		{uinput.Pedals(), "Test Rudder Pedals, 03000000091200000300000011010000, standard false, 0 buttons, axes [-1.00 -1.00 0.00]"},
		{uinput.Touchpad(), "SYNA8004:00 06CB:CD8B Touchpad, 18000000cb0600008bcd000000010000, standard false, 7 buttons, axes [-1.00 -1.00 -1.00 -1.00 -1.00 -1.00 -1.00]"},
		{uinput.MotionSensor(), "PS4 Controller, 030000004c050000cc09000011810000, standard true, 0 buttons, axes [0.00 0.25 0.00 0.00 0.00 0.00]"},
		{uinput.FortyButtonStick(), ""},
	} {
		device := uinput.Plug(t, c.model)
		kernel.Tick(t, nil)
		if got := describePads(); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.model.Name, got, c.want)
		}
		device.Unplug()
		kernel.Tick(t, nil)
		if got := describePads(); got != "" {
			t.Errorf("after unplugging: %s", got)
		}
	}
}

func changesShow(t *testing.T) {
	pad := uinput.Plug(t, uinput.Xbox360())
	kernel.Tick(t, nil)
	pad.Move(uinput.AbsX, -1)
	pad.Hat(0, -1)
	pad.Press(uinput.BtnSouth)
	kernel.Tick(t, func() {
		x := ebiten.StandardGamepadAxisValue(0, ebiten.StandardGamepadAxisLeftStickHorizontal)
		up := ebiten.IsStandardGamepadButtonPressed(0, ebiten.StandardGamepadButtonLeftTop)
		south := ebiten.IsStandardGamepadButtonPressed(0, ebiten.StandardGamepadButtonRightBottom)
		if x != -1 || !up || !south {
			t.Errorf("x %g, up %t, south %t", x, up, south)
		}
	})
	pad.Release(uinput.BtnSouth)
	kernel.Tick(t, func() {
		if ebiten.IsStandardGamepadButtonPressed(0, ebiten.StandardGamepadButtonRightBottom) {
			t.Error("south is still down")
		}
	})
}

func rumbleArrives(t *testing.T) {
	pad := uinput.Plug(t, uinput.Xbox360())
	kernel.Tick(t, func() {
		ebiten.VibrateGamepad(0, &ebiten.VibrateGamepadOptions{Duration: time.Second, StrongMagnitude: 1})
	})
	if got, want := pad.NextRumble(), (uinput.Rumble{Strong: 1, Duration: time.Second}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func sdlSeesAStick(t *testing.T) {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	lib, err := purego.Dlopen("libSDL2-2.0.so.0", purego.RTLD_NOW)
	if err != nil {
		rig.Missing(t, err.Error())
	}
	var (
		start   func(flags uint32) int32
		update  func()
		open    func(index int32) uintptr
		buttons func(joystick uintptr) int32
		mapped  func(index int32) int32
	)
	purego.RegisterLibFunc(&start, lib, "SDL_Init")
	purego.RegisterLibFunc(&update, lib, "SDL_JoystickUpdate")
	purego.RegisterLibFunc(&open, lib, "SDL_JoystickOpen")
	purego.RegisterLibFunc(&buttons, lib, "SDL_JoystickNumButtons")
	purego.RegisterLibFunc(&mapped, lib, "SDL_IsGameController")
	const initGameController = 0x2000
	if start(initGameController) != 0 {
		t.Fatal("SDL did not start")
	}
	for i, model := range []uinput.Model{uinput.FortyButtonStick(), uinput.FlightStick()} {
		uinput.Plug(t, model)
		update()
		if got := buttons(open(int32(i))); int(got) != len(model.Keys) {
			t.Errorf("%s has %d buttons, want %d", model.Name, got, len(model.Keys))
		}
		if mapped(int32(i)) != 0 {
			t.Errorf("SDL has a mapping for %s", model.Name)
		}
	}
}
