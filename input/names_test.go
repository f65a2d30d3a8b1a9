package input_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/input"
)

func TestEveryNameReadsBack(t *testing.T) {
	h := newDesk(t)
	_, keyboard := h.plug(keys)
	_, gamepad := h.plug(input.Info{Standard: true, Axes: 64, Buttons: 512, Hats: 8, Balls: 8})
	seen := map[string]bool{}
	for _, whole := range gamepad.AppendControls(keyboard.AppendControls(nil)) {
		is(t, whole.Validate(), nil)
		equal(t, seen[whole.String()], false)
		for part := input.Whole; part <= input.Neg; part++ {
			for _, c := range []input.Control{whole.Part(part), whole.Part(part).On(input.NewModel(0x046d, 0xc24f)), whole.EitherSide()} {
				if c.Validate() != nil {
					continue
				}
				seen[c.String()] = true
				got, err := input.ParseControl(strings.ToUpper(c.String()))
				is(t, err, nil)
				equal(t, got, c)
			}
		}
	}
	for _, name := range strings.Fields(`A Digit1 ShiftLeft Ctrl Mouse.Forward Mouse.WheelRight Mouse.Position.X Pad.Paddle4
		Pad.Misc6 Pad.Touchpad Pad.RightStickPress Pad.DPad.Left Joy.Axis63.Neg@046d:c24f Joy.Ball7.Up`) {
		if !seen[name] {
			t.Errorf("no device lists %s", name)
		}
	}
}

func TestNamesAreReadAsPeopleTypeThem(t *testing.T) {
	for typed, want := range map[string]string{
		"esc": "Escape", "RETURN": "Enter", "control": "Ctrl", "up": "ArrowUp", "1": "Digit1",
		" pad . leftstick . up ": "Pad.LeftStick.Up", "joy.axis2 @ 46D : C24F": "Joy.Axis2@046d:c24f",
		"Joy.Hat0@030000005e0400008e02000014010000": "Joy.Hat0@045e:028e",
	} {
		c, err := input.ParseControl(typed)
		is(t, err, nil)
		equal(t, c.String(), want)
	}
}

func TestAWrongNameSaysWhy(t *testing.T) {
	for typed, want := range map[string]string{
		"": "missing", "Spcae": "did you mean Space?", "Pad.Sout": "did you mean Pad.South?",
		"Joy.Buton12": "did you mean Joy.Button12?", "Joy.Button512": "limit of 512", "Joy.Axis99999999999": "limit of 64",
		"Pad.South.Up": "no part Up", "Joy.Axis0.X": "no part X", "Space@046d:c24f": "only Joy", "Joy.Axis0@wheel": "no model",
	} {
		_, err := input.ParseControl(typed)
		contains(t, fmt.Sprint(err), want)
	}
}
