package input_test

import (
	"strings"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/internal/rig/vm"
)

func TestMain(m *testing.M) { vm.Main(m) }

const probeProgram = "./input/testdata/probe"

type probe struct{ *vm.Guest }

func startProbe(t *testing.T, args ...string) probe {
	g := probe{vm.Start(t, probeProgram, &vm.Options{Args: args})}
	g.Tick(1)
	return g
}

// next runs a tick, and returns what the probe printed for it.
func (g probe) next() string {
	g.Tick(1)
	lines := strings.Split(g.Stdout(), "\n")
	return lines[len(lines)-2]
}

func TestEbitengineGivesTheKeyboardMouseAndTouches(t *testing.T) {
	g := startProbe(t)
	contains(t, g.Stdout(), "+1(Keyboard and mouse")

	g.Press(ebiten.KeyA, ebiten.KeyShiftRight)
	equal(t, g.next(), "A=1 ShiftRight=1")
	g.Release(ebiten.KeyA)
	equal(t, g.next(), "A=0")

	g.Press(ebiten.KeyB)
	g.Release(ebiten.KeyB)
	equal(t, g.next(), "B=1")
	equal(t, g.next(), "B=0")

	g.MoveCursor(10, 20)
	g.Tick(2)
	g.MoveCursor(15, 20)
	g.PressMouse(ebiten.MouseButtonRight)
	equal(t, g.next(), "Mouse.Right=1 Mouse.Motion.X=5 Mouse.Position.X=15")

	g.Wheel(0, -2)
	equal(t, g.next(), "Mouse.WheelDown=2")
	g.Type("é!")
	equal(t, g.next(), "'é' '!'")

	g.Touch(4, 30, 40)
	equal(t, g.next(), "touch{4 {30 40}}=1")
	g.ReleaseTouch(4)
	equal(t, g.next(), "touch{4 {30 40}}=0")
}

func TestEbitengineGivesPadsAndRumble(t *testing.T) {
	g := startProbe(t)
	pad := g.PlugPad(nil)
	contains(t, g.next(), "+2(", "gamepad, Xbox)")

	pad.RightStick(0.5, -1)
	pad.Set(ebiten.StandardGamepadButtonFrontBottomLeft, 0.25)
	pad.Press(ebiten.StandardGamepadButtonLeftTop)
	contains(t, g.next(), "Pad.RightStick.X=0.5", "Pad.RightStick.Y=-1", "Pad.LeftTrigger=0.25", "Pad.DPad.Up=1", "Joy.Button11=1")

	pad.Tap(ebiten.StandardGamepadButtonRightBottom)
	rumbles := pad.Rumbles()
	if len(rumbles) != 1 || rumbles[0].StrongMagnitude != 1 || rumbles[0].WeakMagnitude != 0.25 || rumbles[0].Duration != time.Second {
		t.Errorf("rumbles: %+v", rumbles)
	}
	pad.Unplug()
	equal(t, g.next(), "-2")
}

func TestAReusedEngineIDWithAnotherGUIDIsANewDevice(t *testing.T) {
	g := startProbe(t)
	first := g.PlugJoystick(&vm.PadOptions{Name: "Stick", GUID: "03000000341200000100000001000000"})
	equal(t, g.next(), "+2(Stick, unknown, generic)")

	first.Unplug()
	second := g.PlugJoystick(&vm.PadOptions{Name: "Stick", GUID: "03000000341200000200000001000000"})
	equal(t, g.next(), "-2 +3(Stick, unknown, generic)")
	second.SetAxis(3, -0.5)
	equal(t, g.next(), "Joy.Axis3=-0.5")
}

func TestAReusedEngineIDWithAnotherNameIsSoonANewDevice(t *testing.T) {
	g := startProbe(t)
	first := g.PlugJoystick(&vm.PadOptions{Name: "Stick"})
	g.Tick(1)
	first.Unplug()
	g.PlugJoystick(&vm.PadOptions{Name: "Pedals"})
	g.Tick(4)
	contains(t, g.Stdout(), "-2 +3(Pedals")
}

func TestARescanReconnectsOnlyAPadWhoseControlsHaveChanged(t *testing.T) {
	g := startProbe(t)
	g.PlugPad(nil)
	small := g.PlugJoystick(&vm.PadOptions{Name: "Stick", Axes: 2})
	g.Tick(1)
	small.Unplug()
	large := g.PlugJoystick(&vm.PadOptions{Name: "Stick", Axes: 6})
	large.SetAxis(5, 0.5)
	equal(t, g.next(), "")

	g.Press(ebiten.KeyR)
	equal(t, g.next(), "R=1")
	g.Release(ebiten.KeyR)
	contains(t, g.next(), "-3 +4(Stick")
	large.SetAxis(5, 1)
	equal(t, g.next(), "Joy.Axis5=1")
	equal(t, strings.Count(g.Stdout(), "-2"), 0)
}

func TestEbitengineIsReadOnDemandWhileNothingListens(t *testing.T) {
	g := startProbe(t, "quiet")
	pad := g.PlugPad(nil)
	g.Tick(2)
	g.Press(ebiten.KeyA)
	pad.Set(ebiten.StandardGamepadButtonFrontBottomRight, 0.75)
	pad.Press(ebiten.StandardGamepadButtonRightRight)
	equal(t, g.next(), "A=1 Pad.RightTrigger=0.75 Joy.Button1=1")
	g.Release(ebiten.KeyA)
	equal(t, g.next(), "Pad.RightTrigger=0.75 Joy.Button1=1")
}
