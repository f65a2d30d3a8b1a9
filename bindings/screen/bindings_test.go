package screen_test

import (
	"reflect"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"
	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/screen"
	"github.com/ohashi-go/ohashi/input"
)

func TestItOpensOnTheColumnOfTheDeviceLastUsed(t *testing.T) {
	const onKey, onPad = "Space", "South Button"
	for name, c := range map[string]struct {
		options screen.Options
		padLast bool
		then    []input.Control
		want    string
	}{
		"keyboard":             {want: onKey},
		"pad":                  {padLast: true, want: onPad},
		"one keyboard slot":    {options: screen.Options{KeyboardSlots: 1}, padLast: true, want: onPad},
		"no keyboard column":   {options: screen.Options{KeyboardSlots: -1}, padLast: true, want: onPad},
		"no gamepad column":    {options: screen.Options{GamepadSlots: -1}, padLast: true, want: onKey},
		"back from a page":     {padLast: true, then: []input.Control{input.RightShoulder, input.LeftShoulder}, want: onPad},
		"down from a new page": {padLast: true, then: []input.Control{padUp, input.RightShoulder, input.LeftShoulder, padDown}, want: onPad},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, &c.options)
			pad := r.attach(input.Info{Standard: true})
			if r.keys(keyF); c.padLast {
				r.tap(pad, input.PadWest)
			}
			r.open()
			r.tap(pad, c.then...)
			r.wantText(c.want)
		})
	}
}

func TestClicksLandAtTheSizeThatIsSetThoughNothingIsDrawn(t *testing.T) {
	r := newRig(t, nil)
	r.SetScreenSize(1920, 1080)
	r.SetScreenSize(0, -1)
	r.open()
	if r.clickAt(dmath.NewVec2(1858, 48)); r.IsOpen() {
		t.Error("the click missed the cross")
	}
}

func TestAConflictNamesTheOtherActionAndEachAnswerDoesWhatItSays(t *testing.T) {
	for answer, want := range map[string][2]string{
		"Swap": {"F", "Space"}, "Keep both": {"F", "F"}, "Cancel": {"Space", "F"},
	} {
		t.Run(answer, func(t *testing.T) {
			r := newRig(t, nil)
			r.open()
			r.keys(enter, keyF)
			r.wantText("F is already used for Fire")
			r.wantText("Fire will be on Space")
			r.click(answer)
			r.wantBindings(jump, input.Keyboard, want[0])
			r.wantBindings(fire, input.Keyboard, want[1])
		})
	}
}

func TestAnAnswerThatWouldUnbindARequiredActionIsNotOffered(t *testing.T) {
	r := newRig(t, nil)
	r.open()
	r.keys(enter, keyF)
	r.wantText("Fire must keep a binding.")
	r.click("Replace")
	r.wantText("Already in use")
	r.wantBindings(fire, input.Keyboard, "F")
}

func TestASinglePolicyIsAppliedWithoutAsking(t *testing.T) {
	for policy, want := range map[bindings.Policy]string{bindings.Swap: "Jump is now on F.", bindings.Refuse: "F is already used for Fire."} {
		r := newRig(t, &screen.Options{Conflicts: []bindings.Policy{policy}})
		r.open()
		if r.keys(enter, keyF); r.HasDialog() {
			t.Fatalf("policy %v asked", policy)
		}
		r.wantText(want)
	}
}

func TestClearUndoAndResetAreAtHand(t *testing.T) {
	r := newRig(t, nil)
	r.open()
	r.keys(del)
	r.wantBindings(jump, input.Keyboard, "")
	r.keys(input.Key(ebiten.KeyZ))
	r.wantBindings(jump, input.Keyboard, "Space")

	r.keys(enter, keyJ, left) // around the end of the row, to its reset button
	r.wantText("Jump has been changed.")
	r.keys(enter)
	r.wantBindings(jump, input.Keyboard, "Space")

	r.keys(left, del)
	r.wantBindings(jump, input.Gamepad, "")
	r.click("Reset…")
	r.click("Gamepad")
	r.wantBindings(jump, input.Gamepad, "Pad.South")
}

func TestHiddenActionsAreLeftOutAndLockedOnesStay(t *testing.T) {
	r := newRig(t, nil)
	r.open()
	if says(r.Texts(), "Cheat") {
		t.Error("the hidden action shows")
	}
	r.clickAt(r.slot("Pause", 0))
	r.keys(keyJ, del)
	r.wantText("Pause cannot be changed.")
	r.wantBindings(pause, input.Keyboard, "Escape")
}

func TestAVectorAsksForEachPart(t *testing.T) {
	r := newRig(t, nil)
	r.open()
	r.keys(down, down, enter)
	for i, way := range []string{"UP", "DOWN", "LEFT", "RIGHT"} {
		r.wantText("Press the control for " + way)
		r.keys([]input.Control{up, down, left, right}[i])
	}
	r.wantBindings(move, input.Keyboard, bindings.Arrows.String())
}

func TestAClickOnCancelCancelsAndAnyOtherClickBinds(t *testing.T) {
	r := newRig(t, nil)
	r.open()
	r.clickAt(r.slot("Jump", 0))
	r.click("Cancel")
	if r.HasDialog() || r.table().CanUndo() {
		t.Fatal("the click on Cancel did more than cancel")
	}
	r.clickAt(r.slot("Jump", 0))
	r.clickAt(r.slot("Jump", 0))
	r.wantBindings(jump, input.Keyboard, "Mouse.Left")
	if r.HasDialog() {
		t.Error("the captured click also pressed the slot beneath it")
	}
}

func TestAFingerAloneClearsAndPicks(t *testing.T) {
	r := newRig(t, nil)
	r.open()
	r.swipe(r.slot("Jump", 0))
	r.swipe(r.find("Clear"))
	r.wantBindings(jump, input.Keyboard, "")

	r.swipe(r.slot("Jump", 2)) // though no pad is connected
	r.wantText("Not connected: Gamepad")
	r.swipe(r.find("Pick from a list"))
	r.swipe(dmath.NewVec2(441, 142)) // the uppermost face button on the picture
	r.wantBindings(jump, input.Gamepad, "Pad.North")
}

func TestAPadGetsOutOfAKeyboardCapture(t *testing.T) {
	r := newRig(t, nil)
	pad := r.devices.AttachPad()
	r.open()
	r.tap(pad, input.DPad.Part(input.Left), input.PadSouth)
	r.wantText("Press a key")
	if r.tap(pad, input.PadEast); !r.IsOpen() || r.HasDialog() {
		t.Error("east must close the capture, and only that")
	}
}

func TestACaptureTimesOut(t *testing.T) {
	r := newRig(t, &screen.Options{CaptureTimeout: 2 * actions.Second})
	r.open()
	r.keys(enter)
	r.wantText("Cancels in 2 s")
	r.tick(120)
	r.wantText("Nothing was pressed")
}

func TestAHundredActionsScrollByEveryMeans(t *testing.T) {
	for means, scroll := range map[string]func(*rig){
		"keys": func(r *rig) { r.keys(up, up, up) },
		"wheel": func(r *rig) {
			r.keyboard.Set(input.WheelDown, 100)
			r.tick(1)
		},
		"bar": func(r *rig) { r.swipe(dmath.NewVec2(624, 70), dmath.NewVec2(624, 300)) },
		"drag": func(r *rig) {
			for range 14 {
				r.swipe(dmath.NewVec2(250, 290), dmath.NewVec2(250, 70))
			}
		},
	} {
		t.Run(means, func(t *testing.T) {
			r := newRig(t, nil, manyActions()...)
			r.open()
			scroll(r)
			r.find("Station 95")
			if texts := r.Texts(); len(texts) > 30 || r.HasDialog() {
				t.Errorf("want only the last rows, and no dialog: %v", texts)
			}
		})
	}
}

func TestEveryStringCanBeReplaced(t *testing.T) {
	var replaced screen.Strings
	fields := reflect.ValueOf(&replaced).Elem()
	for i := range fields.NumField() {
		if fields.Field(i).SetString("#"); fields.Type().Field(i).Tag.Get("en") == "" {
			t.Errorf("%s has no English", fields.Type().Field(i).Name)
		}
	}
	r := newRig(t, &screen.Options{Strings: replaced})
	r.devices.AttachPad()
	r.keys(keyF) // so that it opens on the keyboard's column
	r.open()
	for _, key := range []input.Control{enter, keyF, escape, nextPage, nextPage, nextPage, down, enter} {
		r.keys(key)
		for _, text := range r.Texts() {
			rest := strings.NewReplacer("Play", "", "Jump", "", "Fire", "", "Move", "", "Pause", "", r.system.Hub().Devices()[1].Info().Name, "").Replace(text.Says)
			if strings.ContainsAny(rest, "aeiouy") {
				t.Errorf("%q was not replaced", text.Says)
			}
		}
	}
}

func TestAKeyIsPickedFromItsPlaceOnAKeyboard(t *testing.T) {
	r := newRig(t, nil)
	r.open()
	r.keys(enter)
	r.click("Pick from a list")
	if q, w, a := r.find("Q"), r.find("W"), r.find("A"); q.Y != w.Y || a.Y <= q.Y || a.X <= q.X || a.X >= w.X {
		t.Errorf("Q, W and A are at %v, %v and %v", q, w, a)
	}
	r.click("H")
	r.wantBindings(jump, input.Keyboard, "H")

	r.clickAt(r.slot("Jump", 0))
	r.click("Pick from a list")
	r.keys(down, down, down, right, enter) // from the mouse by Escape and ` to Tab
	r.wantBindings(jump, input.Keyboard, "Q")
}

func TestFallbacksShowOnlyWhileAPadCanUseThem(t *testing.T) {
	r := newRig(t, nil, bindings.Bind(jump, input.JoyButton(0), input.PadNorth))
	r.attach(input.Info{Standard: true, Buttons: 12})
	r.open()
	r.keys(right)
	r.wantText("Jump: North Button")
	r.keys(enter, escape, del)
	r.wantBindings(jump, input.Gamepad, "Pad.South Joy.Button0")
	r.wantText("Jump is no longer on North Button")
	r.tick(200)
	r.wantText("Jump: add a binding")
	r.attach(input.Info{Buttons: 4})
	r.wantText("Jump: Button 1")
}

func TestATapAndAHoldMoveTogetherUntilTheyAreParted(t *testing.T) {
	bag, keyG, keyH := actions.NewSet("bag"), input.Key(ebiten.KeyG), input.Key(ebiten.KeyH)
	use := bag.Button("use", actions.Options{When: actions.Tap(200 * actions.Millisecond)})
	drop := bag.Button("drop", actions.Options{When: actions.Hold(400 * actions.Millisecond)})
	r := newRig(t, nil, bindings.Bind(use, keyG), bindings.Bind(drop, keyG), bindings.Bind(bag.Button("sort"), keyH))
	want := func(onUse, onDrop string) {
		t.Helper()
		r.wantBindings(use, input.Keyboard, onUse)
		r.wantBindings(drop, input.Keyboard, onDrop)
	}
	r.open()
	r.keys(down, down, down, down, enter)
	r.wantText("Moves together with Drop")
	r.keys(keyJ)
	r.wantText("Use is now on J. Drop is now on J.")
	want("J", "J")
	r.keys(input.Key(ebiten.KeyZ))
	want("G", "G")

	r.keys(enter, keyH) // by way of a conflict
	r.click("Swap")
	want("H", "H")
	r.keys(input.Key(ebiten.KeyZ), left)
	r.wantText("Select to part them")
	r.keys(enter, right, enter, keyJ)
	want("J", "G")
}
