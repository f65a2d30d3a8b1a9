package main

import (
	"errors"
	"image/color"
	"log"
	"os"
	"path/filepath"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/internal/rig/vm"
)

type tour struct {
	*vm.Guest
	prefix string
	narrow bool
}

func (t tour) shot(name string) { t.Save(t.prefix + "-" + name + ".png") }

func (t tour) keys(keys ...ebiten.Key) {
	for _, key := range keys {
		t.Tap(key)
		t.Tick(1)
	}
}

const enter, escape, up, down, left, right = ebiten.KeyEnter, ebiten.KeyEscape, ebiten.KeyUp, ebiten.KeyDown, ebiten.KeyLeft, ebiten.KeyRight

// clickFirstButton finds a dialog's by its colour, as that is elsewhere at each size.
func (t tour) clickFirstButton() {
	frame, button := t.Frame(), color.RGBA{0x2b, 0x34, 0x49, 0xff}
	for y := frame.Bounds().Dy() - 1; y >= 0; y-- {
		for x := range frame.Bounds().Dx() {
			if frame.At(x, y) == button && frame.At(x+8, y) == button {
				t.Click(float64(x+8), float64(y-8))
				return
			}
		}
	}
}

func (t tour) pages() {
	pad := t.PlugPad(nil)
	t.keys(escape, enter)
	t.shot("capture")
	t.keys(ebiten.KeyF)
	t.shot("conflict")
	t.keys(down, down, enter, down)
	t.Tick(200)
	t.shot("bindings")
	t.keys(down, down, down, down, down, down, down, left)
	t.shot("partners")
	t.keys(right, enter)
	t.shot("capture-partners")
	t.keys(escape, up, up, up, up, up, up, up)
	t.keys(down, enter, ebiten.KeyI, ebiten.KeyK)
	t.shot("capture-vector")
	t.keys(escape, up, up, enter)
	t.clickFirstButton()
	t.shot("picker")
	t.keys(escape, right, right, enter)
	t.clickFirstButton()
	t.shot("picker-pad")
	t.keys(escape, left, left, up, up, right, enter)
	t.shot("reset")
	t.keys(escape, ebiten.KeyE, right, right, right)
	pad.LeftStick(0.5, -0.4)
	t.Tick(2)
	t.shot("sticks")
	pad.LeftStick(0, 0)
	t.keys(ebiten.KeyE, enter)
	t.shot("accessibility")
	t.keys(ebiten.KeyPageDown, down, down, down, down, enter)
	t.shot("assists")
	t.keys(ebiten.KeyE, ebiten.KeyE)
	t.shot("presets")
	t.keys(enter)
	t.shot("preset-preview")
	t.keys(escape, ebiten.KeyQ)
	pad.RightStick(-0.8, 0.3)
	pad.Set(ebiten.StandardGamepadButtonFrontBottomLeft, 0.3)
	t.Tick(2)
	t.shot("devices")
	pad.Unplug()
}

func (t tour) devices() {
	t.keys(down, enter)
	t.Press(ebiten.KeyShiftLeft, ebiten.KeyK)
	t.Tick(2)
	t.shot("tester-keyboard")
	t.Release(ebiten.KeyShiftLeft, ebiten.KeyK)
	t.keys(escape)
	stick := t.PlugJoystick(nil)
	t.keys(up, right, down)
	t.shot("devices-raw")
	t.keys(enter)
	stick.SetAxis(2, 0.6)
	stick.SetButton(5, true)
	t.Tick(50)
	t.shot("tester")
	stick.SetAxis(2, 0)
	stick.SetButton(5, false)
	t.keys(escape, right, right, enter)
	t.Tick(50)
	t.shot("calibrate-rest")
	t.Tick(80)
	for _, value := range []float64{0.9, -0.7, 0} {
		stick.SetAxis(0, value)
		t.Tick(2)
	}
	t.shot("calibrate-sweep")
	if t.keys(enter); t.narrow { // the tools are in two rows
		t.keys(down, left, enter)
	} else {
		t.keys(right, enter)
	}
	for button := range 8 {
		stick.TapButton(button)
		t.Tick(5)
	}
	t.shot("map")
	t.Tick(600)
	t.shot("map-paused")
	t.keys(enter)
	for range 13 {
		t.keys(enter)
	}
	t.shot("map-done")
	t.keys(enter)
}

func (t tour) aiming() {
	t.keys(escape)
	t.shot("bindings")
	t.keys(enter)
	t.clickFirstButton()
	t.keys(up, up)
	t.shot("picker-button")
	t.keys(escape, down, enter)
	t.clickFirstButton()
	t.shot("picker-vector")
	t.keys(escape, ebiten.KeyE, ebiten.KeyE, down)
	t.Tick(30)
	t.shot("motion")
	t.keys(down, down, down, enter)
	t.Tick(50)
	t.shot("calibrate-gyro")
	t.keys(escape, escape)
	t.Frame()
	t.TapAt(100, 30) // which brings the on-screen controls
	t.Tick(3)
	t.keys(escape, ebiten.KeyQ, ebiten.KeyQ, right, down)
	t.shot("devices-touch")
	t.keys(right, enter, right, right, down, left, left, left, left, left, left, down, down, right, right, right)
	t.shot("arrange")
	t.keys(escape, escape)
	t.Frame()
	t.shot("arranged")
}

// trouble puts a file where the profiles' folder was.
func (t tour) trouble() {
	t.Tick(40)
	folder := filepath.Join(t.ConfigDir(), "screen-test")
	if err := errors.Join(os.RemoveAll(folder), os.WriteFile(folder, nil, 0o644)); err != nil {
		log.Print(err)
	}
	t.keys(ebiten.KeyZ, escape)
	t.shot("save-failed")
}

func (t tour) overlay() {
	t.PlugPad(nil).LeftStick(0.7, 0.2)
	t.Press(ebiten.KeySpace)
	t.MoveCursor(60, float64(t.Frame().Bounds().Dy())*0.24)
	t.Tick(10)
	t.shot("overlay")
}
