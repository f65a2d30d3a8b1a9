package input_test

import (
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/internal/rig"
	"github.com/ohashi-go/ohashi/internal/rig/wine"
)

const shakerProgram = "./input/testdata/shaker"

// XInput's motors run until they are told otherwise, and Ebitengine tells them in a tick.
func TestOnWindowsMotorsStopInAGameThatGetsNoTicks(t *testing.T) {
	t.Parallel()
	m := wine.Start(t)
	program, pad := m.Build(shakerProgram), m.Plug(wine.Gamepad)
	shaker := m.Launch(program)
	shaker.Await("has rumble")
	shaker.Await("focused")
	awaitMotors := func(running bool, when string) {
		t.Helper()
		if !rig.Eventually(func() bool { left, _ := pad.Motors(); return left > 0 == running }) {
			t.Fatalf("%s, running is not %t. The game printed:\n%s", when, running, shaker.Output())
		}
	}

	pad.Press(wine.B)
	awaitMotors(true, "in a rumble of an hour")
	m.Launch("notepad")
	awaitMotors(false, "with the focus in another window")

	shaker.Stop()
	pad.Release(wine.B)
	shaker = m.Launch(program)
	shaker.Await("has rumble")
	shaker.Await("focused")
	pad.Press(wine.Y)
	shaker.Await("rumbles: <nil>")
	awaitMotors(false, "after a rumble of a second, in a tick that never ends")
}

func TestOnWindowsEbitengineGivesTheKeyboardAndMouse(t *testing.T) {
	t.Parallel()
	m := wine.Start(t)
	probe := m.Launch(m.Build(probeProgram))
	if !rig.Eventually(func() bool {
		m.Display.Do(t, "key", "F1")
		return strings.Contains(probe.Output(), "F1=1")
	}) {
		t.Fatal("no key ever reached the window")
	}
	for _, step := range []struct{ do, want string }{
		{"keydown Shift_L", "ShiftLeft=1"},
		{"key a", "'A'"},
		{"keyup Shift_L", "ShiftLeft=0"},
		{"mousemove 600 300", "Mouse.Position.Y="},
		{"click 3", "Mouse.Right=1"},
		{"click 5", "Mouse.WheelDown=1\n"},
	} {
		m.Display.Do(t, strings.Fields(step.do)...)
		probe.Await(step.want)
	}
}
