package screen_test

import (
	"slices"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"
	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/prompt"
	"github.com/ohashi-go/ohashi/input"
)

func (r *rig) wantDeadZone(want float64) {
	r.Helper()
	if got := r.table().Setting(bindings.LeftDeadZone); got != want {
		r.Fatalf("the dead zone is %v, want %v", got, want)
	}
}

func TestEverySettingCanBeChangedByKeys(t *testing.T) {
	r := newRig(t, nil, append(aiming(t), bindings.Bind(move, bindings.Stick(input.JoyAxis(0), input.JoyAxis(1))))...)
	r.open()
	for _, rows := range []int{18, 4, 13} {
		r.keys(nextPage)
		for range rows {
			before := *r.table()
			for _, key := range []input.Control{left, right, enter} {
				if *r.table() == before {
					r.keys(key)
					r.tick(10)
				}
			}
			r.keys(down)
			r.tick(10)
		}
	}
	for _, s := range bindings.Settings() {
		if r.table().Setting(s) == s.Info().Default {
			t.Errorf("%v is still its default", s)
		}
	}
}

func TestASliderStepsDragsAndResets(t *testing.T) {
	r := newRig(t, nil, bindings.Preset(bindings.LeftDeadZone, 0.2))
	r.open()
	r.keys(nextPage, right, right, right)
	r.wantDeadZone(0.23)
	r.find("23%")
	y := r.find("23%").Y
	r.swipe(dmath.NewVec2(250, y), dmath.NewVec2(600, y+20))
	r.wantDeadZone(0.9)
	r.keys(del)
	r.wantDeadZone(0.2)
	r.swipe(dmath.NewVec2(300, y), dmath.NewVec2(302, y-40)) // a scroll
	r.wantDeadZone(0.2)
}

func TestTryingAStickDoesNotMoveItsSliders(t *testing.T) {
	r := newRig(t, nil)
	pad := r.devices.AttachPad()
	r.open()
	r.tap(pad, input.RightShoulder, input.LeftStick.Part(input.Right), input.DPad.Part(input.Right))
	r.wantDeadZone(0.16)
}

func TestAssistsAreSwitchedPerAction(t *testing.T) {
	r := newRig(t, nil)
	r.open()
	r.click("Accessibility")
	r.keys(down, input.Key(ebiten.KeyPageDown), down, down, down, down)
	r.clickAt(dmath.NewVec2(r.find("Auto-repeat").X, r.find("Jump").Y))
	if got := r.table().Assist(jump); got != bindings.AssistRepeat {
		t.Errorf("jump has the assists %b", got)
	}
}

func TestTheSticksPageHasOnlySticksThatAreBound(t *testing.T) {
	r := newRig(t, nil, bindings.Bind(move, bindings.Stick(input.JoyAxis(0), input.JoyAxis(1))))
	r.SetScreenSize(360, 2000)
	r.attach(input.Info{Standard: true, Axes: 4})
	r.open()
	r.keys(nextPage)
	want := func(want ...string) {
		t.Helper()
		got := slices.DeleteFunc([]string{"Left stick", "Right stick", "Joysticks", "No action"}, func(s string) bool { return !says(r.Texts(), s) })
		if !slices.Equal(got, want) {
			t.Errorf("it shows %q, want %q", got, want)
		}
	}
	want("Left stick")
	_ = r.table().SetSetting(bindings.SwapSticks, 1)
	want("Right stick")
	r.attach(input.Info{Axes: 2})
	want("Right stick", "Joysticks")
	_ = r.table().SetBindings(move, input.Gamepad, input.DPad)
	want("No action")
}

func (r *rig) set(s bindings.Setting, value float64) {
	r.Helper()
	if err := r.table().SetSetting(s, value); err != nil {
		r.Fatal(err)
	}
}

func TestTheChosenGlyphFamilyOutranksThePads(t *testing.T) {
	r := newRig(t, nil)
	r.tap(r.attach(input.Info{Standard: true, Family: input.FamilyXbox}), input.PadWest)
	r.open()
	r.wantText("Jump: A")
	r.set(bindings.GlyphFamily, float64(input.FamilyPlayStation+1))
	r.wantText("Jump: Cross")
	if got := prompt.New(nil).Text(r.player, "{}", jump); got != "Cross" {
		t.Errorf("a prompt says %q", got)
	}
}

func TestTheCaptureWaitsAsLongAsThePlayerChose(t *testing.T) {
	r := newRig(t, nil)
	r.set(bindings.CaptureTimeout, 3)
	r.open()
	r.keys(enter)
	r.wantText("Cancels in 15 s")
	r.keys(escape)
	r.set(bindings.CaptureTimeout, 0)
	r.keys(enter)
	if r.tick(4000); !r.HasDialog() || says(r.Texts(), "Cancels in") {
		t.Errorf("with no time-out it shows %v", r.Texts())
	}
}

func TestATremblingHandMovesTheFocusOnce(t *testing.T) {
	r := newRig(t, nil)
	r.set(bindings.Debounce, 0.5)
	r.open()
	r.keys(down, down)
	r.wantText("Fire: F")
	r.tick(30)
	r.keys(down)
	r.wantText("Move: W")
}

func TestLargerTextKeepsItsRowInViewAndClicksLanding(t *testing.T) {
	r := newRig(t, nil)
	r.open()
	r.keys(nextPage, nextPage)
	for i := 0; i < 20 && r.Focus().Name != "Text size"; i++ {
		r.keys(down)
	}
	for range 20 {
		r.keys(right)
	}
	r.find("200%")
	undo := r.find("Undo")
	if r.clickAt(undo.MulScalar(2)); r.table().Setting(bindings.TextScale) != 1 {
		t.Errorf("a click at twice %v missed Undo", undo)
	}
}

func TestTheCursorsSpeedIsOfferedOnlyWhereThereIsOne(t *testing.T) {
	for want, entries := range map[bool][]bindings.Entry{true: aiming(t), false: nil} {
		r := newRig(t, nil, entries...)
		r.open()
		if r.click("Accessibility"); says(r.Texts(), "Cursor speed") != want {
			t.Errorf("want it: %v, in %v", want, r.Texts())
		}
	}
}

func TestATremblingSelectIsNotCapturedAndAMeantOneIs(t *testing.T) {
	for _, c := range []struct {
		opener input.Control
		pause  int
		want   string
	}{{enter, 0, "J"}, {enter, 30, "Enter"}, {input.MouseLeft, 0, "J"}, {input.MouseLeft, 30, "Mouse.Left"}} {
		r := newRig(t, nil)
		r.set(bindings.Debounce, 0.5)
		r.open()
		at := r.slot("Jump", 0)
		r.keyboard.SetVector(input.MousePosition, at.X, at.Y)
		r.keys(c.opener, c.opener)
		r.tick(c.pause)
		r.keys(c.opener, keyJ)
		r.wantBindings(jump, input.Keyboard, c.want)
	}
}
