package bindings_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

// written gives each form and step as text and in Go.
var written = map[string]bindings.Binding{
	"Mouse.Right+Mouse.Motion | scale(2)":                bindings.Chord(input.MouseRight, input.MouseMotion).Scale(2),
	"Pad.RightStick | cursor(600)":                       bindings.From(input.RightStick).Cursor(600),
	"Pointer.Position | toward":                          bindings.From(input.PointerPosition).Toward(),
	"Pad.RightStick.X | speed(180)":                      bindings.From(input.RightStick.Part(input.X)).Speed(180),
	"Pad.RightStick | flick":                             bindings.From(input.RightStick).Flick(),
	"Space":                                              bindings.From(input.Key(ebiten.KeySpace)),
	"Ctrl+ShiftLeft+Mouse.Left":                          bindings.Chord(input.Key(ebiten.KeyControl), input.Key(ebiten.KeyShiftLeft), input.MouseLeft),
	"dpad(W, S, A, D) | socd(last) | scale(1e+30)":       bindings.WASD.SOCD(bindings.LastWins).Scale(1e30),
	"axis(none, Pad.DPad.Up) | socd(first) | invert":     bindings.Axis(input.Control{}, input.DPad.Part(input.Up)).SOCD(bindings.FirstWins).Invert(),
	"stick(Joy.Axis0, Joy.Axis1) | axial(0.1, 1)":        bindings.Stick(input.JoyAxis(0), input.JoyAxis(1)).Axial(0.1, 1),
	"Pad.LeftStick | deadzone(0.25) | curve(1.5)":        bindings.From(input.LeftStick).DeadZone(0.25, 0.95).Curve(1.5),
	"Joy.Hat1 | invert(x) | invert(y) | socd(neutral)":   bindings.From(input.JoyHat(1)).InvertX().InvertY().SOCD(bindings.NeitherWins),
	"Joy.Axis2@046d:c24f | range(1, -1) | deadzone(0.1)": bindings.From(input.JoyAxis(2).On(input.NewModel(0x46d, 0xc24f))).Range(1, -1).DeadZone(0.1, 0.95),
}

func TestGoAndTextBuildTheSameBindings(t *testing.T) {
	spaced := strings.NewReplacer("(", " ( ", ", ", " ,", ")", " )", " | ", "|", "@", " @ ", "Ctrl+", " ctrl + ")
	for text, built := range written {
		typed := strings.ToUpper(spaced.Replace(text))
		if parsed, err := bindings.Parse(typed); err != nil || !parsed.Equal(built) || built.String() != text {
			t.Errorf("%q parses as %v (%v), and Go builds %v", typed, parsed, err, built)
		}
	}
}

func TestHyphensJoinModifiersAndPunctuationNamesKeys(t *testing.T) {
	for typed, want := range map[string]string{
		"Ctrl-S": "Ctrl+S", "ctrl - alt - del": "Ctrl+Alt+Delete", "Cmd–Z": "Meta+Z", "Ctrl-Shift+Page-Up": "Ctrl+Shift+PageUp",
		"Left-Shift": "ShiftLeft", "Left-Shift-S": "ShiftLeft+S", "Shift-Left": "Shift+ArrowLeft", "Ctrl-LMB": "Ctrl+Mouse.Left",
		"-": "Minus", "Ctrl--": "Ctrl+Minus", "Ctrl+-": "Ctrl+Minus", "Ctrl-+": "Ctrl+Equal", "Ctrl + +": "Ctrl+Equal", "++A": "Equal+A",
		"+": "Equal", ",": "Comma", "|": "Backslash", "(": "Digit9", ")": "Digit0", "Shift+@": "Shift+Digit2", "Alt+(": "Alt+Digit9",
		"Ctrl+Numpad +": "Ctrl+NumpadAdd", "Numpad++Numpad-": "NumpadAdd+NumpadSubtract", "Pad.+ + Pad.-": "Pad.Start+Pad.Back",
		"axis(,, .)": "axis(Comma, Period)", "axis(., ,)": "axis(Period, Comma)", "axis(-, +) | scale(-2)": "axis(Minus, Equal) | scale(-2)",
		"axis((, ))": "axis(Digit9, Digit0)", "axis(|, [)|invert": "axis(Backslash, BracketLeft) | invert", "| | scale(+2)": "Backslash | scale(2)",
		"dpad(Up, Down, Left Arrow, →)": "dpad(ArrowUp, ArrowDown, ArrowLeft, ArrowRight)",
	} {
		if b, err := bindings.Parse(typed); err != nil || b.String() != want {
			t.Errorf("%q parses as %v (%v), want %s", typed, b, err, want)
		}
	}
}

func TestABadBindingSaysWhy(t *testing.T) {
	for text, want := range map[string]string{
		"":                            "name is missing",
		"none":                        "no control",
		"Ctrl+":                       "name is missing",
		"Ctrl-":                       "name is missing",
		"axis(A,)":                    "name is missing",
		"A-B":                         "unknown control",
		"Ctrl+Num1":                   "Digit1 in some games and Numpad1",
		"Pad.Sotuh":                   "did you mean Pad.South?",
		"dpda(W, S, A, D)":            "did you mean dpad?",
		"dpad(W, S)":                  "dpad(up, down, left, right)",
		"axis(A, D":                   "closing bracket",
		"stick(Joy.Axis0, none)":      "no control",
		"axis(A, Pad.South)":          "cannot mix keyboard and gamepad",
		"axis(Pad.DPad, none)":        "take a part of it",
		"A+A":                         "twice",
		"A+B+C+D+E+F+G+H+I":           "limit of 8",
		"Joy.Button512":               "limit of 512 buttons",
		"A |":                         "step is missing",
		"A | scael(2)":                "did you mean scale?",
		"A | scale(two)":              "like scale(0.5)",
		"A | scale(Inf)":              "finite",
		"A | invert(z)":               "like invert or invert(x) or invert(y)",
		"A | invert(y)":               "only a vector",
		"A | socd(last)":              "opposite directions",
		"A | curve(0)":                "above 0",
		"A | range(1, 1)":             "must differ",
		"Pad.DPad | range(0, 1)":      "a vector has no range",
		"Pad.LeftStick | deadzone(1)": "less than outer",
	} {
		if _, err := bindings.Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: error %v lacks %q", text, err, want)
		}
	}
}

func TestABadTableNamesTheBindingAndTheAction(t *testing.T) {
	play, huge := actions.NewSet("play"), actions.NewSet("huge")
	jump, steer, move := play.Button("jump"), play.Axis("steer"), play.Vector("move")
	for i := range 4096 {
		huge.Button(fmt.Sprint("b", i))
	}
	for want, entry := range map[string]bindings.Entry{
		"W cannot drive play.move: a vector needs two dimensions, as from a stick, dpad(": bindings.Bind(move, input.Key(ebiten.KeyW)),
		"Pad.LeftStick cannot drive play.steer":                                           bindings.Bind(steer, input.LeftStick),
		"Mouse.Position cannot drive play.jump":                                           bindings.Bind(jump, input.MousePosition),
		"Pad.South has no part Up":                                                        bindings.Bind(jump, input.PadSouth.Part(input.Up)),
		"none cannot drive play.jump":                                                     bindings.Bind(jump, nil),
		"never declared":                                                                  bindings.Bind(actions.Button{}, input.PadSouth),
		"play.jump is past the limit of 64":                                               bindings.Bind(jump, sourcesOf(strings.Repeat("Q;", 65))...),
		"limit of 4,096":                                                                  bindings.Bind(huge.Action("b0")),
		"two sets are named PLAY":                                                         bindings.Bind(actions.NewSet("PLAY").Button("x")),
		"time_scale must be":                                                              bindings.Preset(bindings.TimeScale, 0),
	} {
		if _, err := bindings.NewTable(bindings.Bind(jump), entry); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v lacks %q", err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	for text := range written {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		b, err := bindings.Parse(text)
		if err != nil {
			return
		}
		if again, err := bindings.Parse(b.String()); err != nil || !again.Equal(b) {
			t.Fatalf("%q prints as %q, which parses as %v (%v)", text, b, again, err)
		}
	})
}
