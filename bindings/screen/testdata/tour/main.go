// Command tour takes a screenshot of every page, dialog and glyph, at the least
// and at a large size, and with long labels:
//
//	go run ./bindings/screen/testdata/tour FOLDER
package main

import (
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/internal/rig/vm"
)

const game = "./bindings/screen/testdata/game"

type tour struct {
	*vm.Guest
	prefix string
}

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: tour FOLDER")
	}
	err := vm.Run(func(host *vm.Host) error {
		err := os.MkdirAll(os.Args[1], 0o755)
		visit := func(name string, options vm.Options, route func(tour)) {
			g, failure := host.Launch(game, &options)
			if failure == nil {
				g.Tick(2)
				route(tour{g, filepath.Join(os.Args[1], fmt.Sprint(options.Height, name))})
				failure = g.Close()
			}
			err = errors.Join(err, failure)
		}
		for _, size := range [][2]int{{640, 360}, {1920, 1080}} {
			with := func(args ...string) vm.Options { return vm.Options{Width: size[0], Height: size[1], Args: args} }
			visit("", with(), func(t tour) { t.pages(); t.devices(); t.trouble() })
			visit("-long", with("-long"), tour.pages)
			damaged := with()
			damaged.ConfigDir = damagedProfile()
			visit("", damaged, func(t tour) { t.keys(escape); t.shot("load-warnings") })
			err = errors.Join(err, os.RemoveAll(damaged.ConfigDir))
			visit("", with("-shared"), func(t tour) { t.keys(escape, enter, ebiten.KeyJ); t.shot("shared-key") })
			visit("", with("-glyphs"), func(t tour) { t.shot("glyphs") })
			visit("", with("-overlay"), tour.overlay)
		}
		return err
	})
	if err != nil {
		log.Fatal(err)
	}
}

// damagedProfile returns a config folder whose profile gives warnings.
func damagedProfile() string {
	config, err := os.MkdirTemp("", "tour")
	folder := filepath.Join(config, "screen-test", "controls")
	const profile = "version = 1\n[play.jump]\nkeyboard = ['Spcae', 'F']\n[play.move]\ngamepad = ['Pad.South']\n"
	if err = errors.Join(err, os.MkdirAll(folder, 0o755), os.WriteFile(filepath.Join(folder, "player1.toml"), []byte(profile), 0o644)); err != nil {
		log.Fatal(err)
	}
	return config
}

func (t tour) shot(name string) { t.Save(t.prefix + "-" + name + ".png") }

func (t tour) keys(keys ...ebiten.Key) {
	for _, key := range keys {
		t.Tap(key)
		t.Tick(1)
	}
}

const enter, escape, up, down, left, right = ebiten.KeyEnter, ebiten.KeyEscape, ebiten.KeyUp, ebiten.KeyDown, ebiten.KeyLeft, ebiten.KeyRight

func (t tour) pages() {
	pad := t.PlugPad(nil)
	t.keys(escape, enter)
	t.shot("capture")
	t.keys(ebiten.KeyF)
	t.shot("conflict")
	t.keys(down, down, enter, down)
	t.Tick(200)
	t.shot("bindings")
	t.keys(down, enter, ebiten.KeyI, ebiten.KeyK)
	t.shot("capture-vector")
	t.keys(escape, up, up, enter)
	size := t.Frame().Bounds().Size()
	t.Click(float64(size.X)*0.31, float64(size.Y)*0.5+float64(size.Y+180)/7)
	t.shot("picker")
	t.keys(escape, up, up, right, enter)
	t.shot("reset")
	t.keys(escape, ebiten.KeyE, right, right, right)
	pad.LeftStick(0.5, -0.4)
	t.Tick(2)
	t.shot("sticks")
	pad.LeftStick(0, 0)
	t.keys(ebiten.KeyE, enter, ebiten.KeyPageDown, enter)
	t.shot("accessibility")
	t.keys(ebiten.KeyE)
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
	t.keys(enter, right, enter)
	for button := range 8 {
		stick.TapButton(button)
		t.Tick(5)
	}
	t.shot("map")
	for range 13 {
		t.keys(enter)
	}
	t.shot("map-done")
	t.keys(enter)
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
