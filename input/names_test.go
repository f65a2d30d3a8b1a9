package input_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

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

func TestControlsGoByTheirEverydayNames(t *testing.T) {
	for want, names := range map[string]string{
		"ShiftLeft": "LShift,Left Shift,left_shift,L-Shift,Shift_L,left\u00a0shift", "ControlRight": "Right Ctrl,RCtrl,CtrlRight",
		"Meta": "Cmd,Win,Windows key,Super,⌘", "AltRight": "AltGr,Right Option", "Space": "Spacebar,space bar,Key.Space,Keyboard.Space",
		"Delete": "Del", "PageUp": "PgUp,Page Up", "PageDown": "PgDn", "CapsLock": "Caps Lock,caps", "ArrowUp": "Up,Up Arrow,↑",
		"W": "KeyW,W key", "Digit1": "1,!,Key1", "Digit2": "@", "Minus": "-,–,_", "Period": ".,>", "Quote": "',’", "BracketLeft": "[,{",
		"Numpad1": "Numpad 1,KP_1,Keypad 1,num pad 1,Numpad-1", "NumpadSubtract": "Numpad -,Num-,KP_Minus", "NumpadDecimal": "Numpad .",
		"Mouse.Left": "LMB,Left Click,Left Mouse Button,mouse left,M1", "Mouse.Back": "Mouse4,Mouse 4,MB4,Mouse Button 4",
		"Mouse.WheelUp": "WheelUp,Mouse Wheel Up,scroll up,MWHEELUP", "Mouse.Motion.X": "mouse move x",
		"Pad.South": "Pad.A,Pad.Cross,pad_a,Gamepad A,Pad.A button", "Pad.West": "Pad.X,Pad.Square", "Pad.LeftShoulder": "Pad.LB,Pad.L1,Pad.Left Bumper",
		"Pad.RightTrigger": "Pad.RT,Pad.R2,Pad.ZR", "Pad.LeftStickPress": "Pad.L3,Pad.Left Stick Click", "Pad.Back": "Pad.Select,Pad.View,Pad.-",
		"Pad.DPad.Up": "Pad.Up,Pad.D-Pad Up,Pad.DPadUp", "Pad.LeftStick.Up": "Pad.LS.Up,Pad.Left Stick Up", "Pad.RightStick.X": "Pad.RStick.X",
		"Joy.Button12": "Joy Button 12,Joystick.Button12,joy_button_12", "Joy.Axis2.Neg": "Joy.Axis 2 Neg",
	} {
		for name := range strings.SplitSeq(names, ",") {
			if c, err := input.ParseControl(name); err != nil || c.String() != want {
				t.Errorf("%q is %v (%v), want %s", name, c, err, want)
			}
		}
	}
}

func TestEveryNameThatEbitengineReadsMeansTheSame(t *testing.T) {
	names := strings.Fields("apostrophe graveaccent leftbracket rightbracket menu control up down left right")
	for _, suffix := range strings.Fields("0 1 2 3 4 5 6 7 8 9 add decimal divide enter equal multiply subtract") {
		names = append(names, "kp"+suffix)
	}
	for key := range ebiten.KeyMax + 1 {
		names = append(names, key.String(), strings.TrimPrefix(key.String(), "Digit"))
	}
	for _, name := range names {
		var key ebiten.Key
		is(t, key.UnmarshalText([]byte(name)), nil)
		if c, err := input.ParseControl(name); err != nil || c != input.Key(key) {
			t.Errorf("%q is %v (%v), want %v", name, c, err, key)
		}
	}
}

func TestANameWithTwoMeaningsGetsBoth(t *testing.T) {
	for typed, both := range map[string][2]string{
		"Num1": {"Digit1", "Numpad1"}, "num 0": {"Digit0", "Numpad0"}, "*": {"Digit8", "NumpadMultiply"},
		"Mouse1": {"Mouse.Left", "Mouse.Right"}, "Mouse 2": {"Mouse.Right", "Mouse.Middle"},
		"Pad.LS": {"Pad.LeftStickPress", "Pad.LeftStick"}, "Pad.Share": {"Pad.Back", "Pad.Misc1"},
	} {
		_, err := input.ParseControl(typed)
		contains(t, fmt.Sprint(err), both[0]+" in some games and "+both[1]+" in others")
	}
}

func TestASuggestionKeepsToTheClass(t *testing.T) {
	for typed, want := range map[string]string{
		"Pad.Upp": "Pad.DPad.Up", "PagUp": "PageUp", "Gamepad.Crsos": "Pad.South", "Pda.South": "Pad.South", "PadSuoth": "Pad.South",
		"Left Shfit": "ShiftLeft", "Mouse.Lfet": "Mouse.Left", "Pad.LeftStik.Up": "Pad.LeftStick.Up",
		"Pad.Space": "", "Pad.Q": "", "Pad.PgUp": "", "Pause.Up": "", "Mouse.South": "", "Joy.Up": "", "AdStart": "",
	} {
		_, err := input.ParseControl(typed)
		_, suggestion, _ := strings.Cut(fmt.Sprint(err), "did you mean ")
		if err == nil || strings.TrimSuffix(suggestion, "?") != want {
			t.Errorf("%q: error %v, want it to suggest %q", typed, err, want)
		}
	}
}

func TestAWrongNameSaysWhy(t *testing.T) {
	for typed, want := range map[string]string{
		"": "missing", "Spcae": "did you mean Space?", "Pad.Sout": "did you mean Pad.South?",
		"Joy.Buton12": "did you mean Joy.Button12?", "Joy.Button512": "limit of 512", "Joy.Axis99999999999": "limit of 64",
		"Joy.Axis-1": "unknown", "Joy.Axis1.5": "unknown", "F1 2": "unknown", "-Joy.Axis1": "unknown", "Pad.Up.Left": "unknown", "Key": "unknown",
		"Pad.South.Up": "no part Up", "Joy.Axis0.X": "no part X", "Space@046d:c24f": "only Joy", "Joy.Axis0@wheel": "no model",
	} {
		_, err := input.ParseControl(typed)
		contains(t, fmt.Sprint(err), want)
	}
}
