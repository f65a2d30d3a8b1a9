package main_test

import (
	"bytes"
	"errors"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ohashi-go/ohashi/internal/rig"
	"github.com/ohashi-go/ohashi/internal/rig/wine"
)

// desktop is the demo as a Windows program, with the X server's keyboard.
type desktop struct {
	*wine.Machine
	*trace
	game *wine.Program
	pad  *wine.Pad
}

const pause = 20 * time.Millisecond

func launchOnWindows(t *testing.T, m *wine.Machine, program string, pad *wine.Pad) desktop {
	t.Helper()
	game := m.Launch(program, "-trace", "-seed=1")
	d := desktop{m, &trace{t: t, output: game.Output, advance: func() { time.Sleep(pause) }, limit: int(rig.Patience / pause)}, game, pad}
	d.await("scene title")
	d.look("title")
	return d
}

// keys taps each key, by its name in X.
func (d desktop) keys(names ...string) {
	for _, name := range names {
		d.Display.Do(d.t, "key", name)
		d.settle()
	}
}

// settle lets the game see what has been pressed or released.
func (d desktop) settle() { d.pad.AwaitPolls(3) }

func (d desktop) tap(button wine.Button) {
	d.pad.Press(button)
	d.settle()
	d.pad.Release(button)
	d.settle()
}

// look waits for the window to show a scene.
func (d desktop) look(name string) {
	d.t.Helper()
	d.settle()
	if !rig.Eventually(func() bool { return countColors(d.Display.Picture(d.t)) >= fewestColors }) {
		d.t.Fatalf("the scene %q is blank", name)
	}
	if *shots != "" {
		var file bytes.Buffer
		err := png.Encode(&file, d.Display.Picture(d.t))
		if err := errors.Join(err, os.WriteFile(filepath.Join(*shots, "windows-"+name+".png"), file.Bytes(), 0o644)); err != nil {
			d.t.Fatal(err)
		}
	}
}

func TestOnWindowsKeysAndAPadPlayAndABindingOutlastsARestart(t *testing.T) {
	m := wine.Start(t)
	program, pad := m.Build("./demo"), m.Plug(wine.Gamepad)

	d := launchOnWindows(t, m, program, pad)
	d.keys("Return", "Return")
	d.await("P1 joins with Keyboard")
	d.tap(wine.A)
	d.await("P2 joins with XInput Gamepad")
	d.tap(wine.A)
	d.keys("Return")
	d.await("scene play")
	m.Display.Do(t, "keydown", "d")
	d.deedToward("P1 moves", 1, 0)
	d.keys("space")
	d.deedToward("P1 dashes", 1, 0)
	m.Display.Do(t, "keyup", "d")
	pad.Move(1, 1)
	d.deedToward("P2 moves", 0, -1)
	d.look("play")

	pad.Unplug()
	d.await("scene pause")
	d.pad = m.Plug(wine.Gamepad)
	d.settle()
	d.keys("Down", "Return")
	d.await("scene controls of P1")
	for range rowsToDash {
		d.keys("Down")
	}
	d.keys("Return", "j")
	d.look("controls")
	d.keys("Escape")
	d.await("scene pause")
	d.game.Stop()
	if saved := readFile(t, profilePath(m.AppData())); !strings.Contains(saved, `"J"`) {
		t.Errorf("the profile is:\n%s", saved)
	}

	d = launchOnWindows(t, m, program, d.pad)
	d.keys("Return", "Return", "Return")
	d.await("scene play")
	d.keys("space")
	d.refute("P1 dashes")
	d.keys("j")
	d.await("P1 dashes")
}
