package input_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"
	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/input"
)

func TestAnAxisReadsWholeInHalvesAndScaled(t *testing.T) {
	h := newDesk(t)
	v, _ := h.virtual.Attach(stick)
	h.set(v, axis0, 1)
	h.set(v, axis0, -0.5)
	d := v.Device()
	equal(t, d.Initial(axis0), 1)
	equal(t, d.Value(axis0), -0.5)
	equal(t, d.Value(axis0.Part(input.Neg)), 0.5)
	equal(t, d.Value(axis0.Part(input.Pos)), 0)
	equal(t, d.Scaled(axis0, 255), -128)
	equal(t, d.Value(axis0.On(input.NewModel(0x044f, 0xb10a))), -0.5)
	equal(t, d.Value(axis0.On(input.NewModel(0x044f, 1))), 0)
}

func TestAHatIsAMaskAndAVector(t *testing.T) {
	h := newDesk(t)
	v, d := h.plug(stick)
	hat := input.JoyHat(0)
	v.SetHat(0, 3)
	h.Update()
	equal(t, d.Hat(0), 3)
	near(t, d.Vector(hat).X, math.Sqrt2/2)
	near(t, d.Vector(hat).Y, -math.Sqrt2/2)
	equal(t, d.Value(hat.Part(input.Up)), 1)

	v.SetHat(0, 1+4)
	h.Update()
	equal(t, d.Vector(hat), dmath.Vec2{})
	equal(t, d.Pressed(hat.Part(input.Up)), true)
	equal(t, presses(d), "[Joy.Hat0.Down]")
}

func TestWhatIsMissingReadsAsRest(t *testing.T) {
	h := newDesk(t)
	v, gone := h.plug(stick)
	h.set(v, axis0, 1)
	v.Disconnect()
	_, keyboard := h.plug(keys)
	v, small := h.plug(input.Info{Buttons: 1})
	for _, c := range []input.Control{
		{}, axis0, input.JoyButton(1), input.JoyButton(-1), input.JoyHat(1 << 30), input.JoyBall(0), input.PadSouth,
		input.PadPaddle(9), input.Key(-5), input.Key(9999), keyA.Part(input.Up), input.MouseMotion.Part(200), input.WheelUp,
	} {
		h.set(v, c, 1)
		for _, d := range []*input.Device{nil, {}, gone, keyboard, small} {
			if d.Value(c) != 0 || d.Raw(c) != 0 || d.Initial(c) != 0 || d.Pressed(c) || d.Vector(c) != (dmath.Vec2{}) || d.Hat(9) != 0 || d.Covers(c) {
				t.Errorf("%v of %q is not at rest", c, d.Info().Name)
			}
		}
	}
}

func TestMovementIsUncutAndLastsOneTick(t *testing.T) {
	h := newDesk(t)
	for c, info := range map[input.Control]input.Info{input.MouseMotion: keys, input.JoyBall(0): stick} {
		v, d := h.plug(info)
		for range 2 {
			v.SetVector(c, 30, -4)
			v.SetVector(c, 10, 0)
			h.Update()
			equal(t, d.Vector(c), dmath.NewVec2(40, -4))
		}
		equal(t, d.Value(c.Part(input.Up)), 4)
		h.Update()
		equal(t, d.Vector(c), dmath.Vec2{})
		equal(t, c.IsMovement(), true)
	}
	equal(t, input.LeftStick.IsMovement() || input.MousePosition.IsMovement(), false)
}

func TestAnAxisHasNotReportedUntilItLeavesZero(t *testing.T) {
	h := newDesk(t)
	v, d := h.plug(stick)
	is(t, d.SetSetup(input.Setup{Mapping: line}), nil)
	pedal := input.JoyAxis(2)
	h.Update()
	equal(t, d.Reported(pedal), false)
	equal(t, d.Value(input.LeftTrigger), 0)

	h.set(v, pedal, -1)
	h.set(v, pedal, 0)
	equal(t, d.Reported(pedal), true)
	near(t, d.Value(input.LeftTrigger), 0.5)
}

func TestWildValuesAreTamed(t *testing.T) {
	h := newDesk(t)
	v, d := h.plug(input.Info{Standard: true, Axes: 1})
	for _, c := range []struct {
		control   input.Control
		set, want float64
	}{
		{axis0, -7, -1}, {axis0, math.NaN(), 0}, {input.LeftTrigger, 3, 1}, {input.LeftTrigger, -1, 0},
		{input.LeftStick.Part(input.X), 2, 1}, {input.LeftStick.Part(input.X), math.Inf(1), 0},
	} {
		h.set(v, c.control, c.set)
		equal(t, d.Value(c.control), c.want)
	}
}

func TestAShortTapIsDownForOneTick(t *testing.T) {
	h := newDesk(t)
	for c, info := range map[input.Control]input.Info{
		keyA: keys, input.MouseLeft: keys, input.PadSouth: pad, input.RightTrigger: pad,
		input.DPad.Part(input.Left): pad, input.JoyButton(7): stick, input.JoyHat(0).Part(input.Up): stick,
	} {
		v, d := h.plug(info)
		v.Set(c, 1)
		h.set(v, c, 0)
		equal(t, d.Pressed(c), true)
		equal(t, presses(d), fmt.Sprintf("[%v]", c))
		h.Update()
		equal(t, d.Pressed(c), false)
		equal(t, presses(d), "[]")
	}
}

func TestEachWheelNotchIsAPressAndFractionsAddUp(t *testing.T) {
	h := newDesk(t)
	v, d := h.plug(keys)
	timeline := func(turns ...float64) (text string) {
		for _, turn := range turns {
			v.Set(input.WheelDown, -turn)
			h.set(v, input.WheelUp, turn)
			text += map[bool]string{true: "P", false: "."}[d.Pressed(input.WheelUp)]
			equal(t, presses(d) == "[Mouse.WheelUp]", d.Pressed(input.WheelUp))
		}
		return text
	}
	equal(t, timeline(1, 1, 0, 3), "PP.P")
	equal(t, timeline(0.1, 0.1, 0.1, 0.1, 0.1, 0, 0.1, 0.1, 0.1, 0.1, 0.1), "..........P")
	equal(t, timeline(0.6, -0.1, 0.6, 0.6), "...P")
}

func TestModifiersCountOnEitherSide(t *testing.T) {
	h := newDesk(t)
	v, d := h.plug(keys)
	v.Set(input.Key(ebiten.KeyControl), 1)
	h.set(v, input.Key(ebiten.KeyShiftRight), 1)
	equal(t, d.Modifiers(), input.ModCtrl|input.ModShift)
	equal(t, d.Pressed(input.Key(ebiten.KeyShift)), true)
	equal(t, d.Pressed(input.Key(ebiten.KeyShiftLeft)), false)
	equal(t, presses(d), "[ControlLeft ShiftRight]")
}

func TestWithoutFocusEverythingIsUp(t *testing.T) {
	for _, ignore := range []bool{false, true} {
		h := newDesk(t)
		h.Hub = input.NewHub(nil, &input.Options{Backends: []input.Backend{&h.virtual}, IgnoreFocus: ignore})
		v, d := h.plug(pad)
		h.virtual.SetFocus(false)
		h.virtual.SetTouches(input.Touch{ID: 1})
		h.set(v, input.PadSouth, 1)
		equal(t, h.Focused(), ignore)
		equal(t, d.Pressed(input.PadSouth), ignore)
		equal(t, presses(d) != "[]", ignore)
		equal(t, len(h.AppendTouches(nil)) == 1, ignore)
		equal(t, d.Raw(input.PadSouth), 1)

		h.virtual.SetFocus(true)
		h.Update()
		equal(t, d.Pressed(input.PadSouth), true)
	}
}

func TestAReaderFollowsItsControl(t *testing.T) {
	h := newDesk(t)
	v, d := h.plug(pad)
	reader, _ := d.Reader(input.RightStick)
	v.SetVector(input.RightStick, 0.25, -1)
	h.Update()
	equal(t, dmath.NewVec2(reader.Read()), dmath.NewVec2(0.25, -1))
	for _, c := range []input.Control{input.DPad, keyA, axis0} {
		_, ok := d.Reader(c)
		equal(t, ok, false)
	}
}

func TestAReleaseAndANewPressInOneTickEachShow(t *testing.T) {
	d := newDesk(t)
	v, keyboard := d.plug(keys)
	d.set(v, keyA, 1)
	v.Set(keyA, 0)
	d.set(v, keyA, 1)
	equal(t, keyboard.Pressed(keyA), false)
	d.Update()
	equal(t, presses(keyboard), "[A]")
}
