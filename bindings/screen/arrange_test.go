package screen_test

import (
	"math/rand/v2"
	"testing"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/profile"
	"github.com/ohashi-go/ohashi/bindings/screen"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/touch"
)

// addTouchPad connects real on-screen controls, with a first touch in the middle.
func (r *rig) addTouchPad() *touch.Controls {
	controls := touch.New(&touch.Options{Widgets: []touch.Widget{
		{Control: input.LeftStick, Anchor: touch.BottomLeft, X: 0.2, Y: 0.2},
		{Control: input.PadSouth, Label: "A", Anchor: touch.BottomRight, X: 0.2, Y: 0.2},
	}})
	controls.SetScreenSize(640, 360)
	r.system.Hub().AddBackend(controls)
	r.swipe(dmath.NewVec2(320, 100))
	return controls
}

// jumpsAt reports whether a finger there presses the action that A is bound to.
func (r *rig) jumpsAt(x, y float64) bool {
	defer r.swipe()
	r.tick(2)
	r.devices.SetTouches(input.Touch{Position: dmath.NewVec2(x, y)})
	r.tick(2)
	return actions.StateComponent.Get(r.player).Pressed(jump)
}

func TestAnOnScreenButtonIsDraggedAndIsThenPressedThere(t *testing.T) {
	r := newRig(t, nil)
	pad := r.addTouchPad().Device()
	r.open()
	r.swipe(r.find("Devices"))
	r.swipe(r.find("Arrange"))
	area := ui.Rect{X: 18, W: 360, H: 202.5} // the picture, which ends a little above its hint
	area.Y = r.find("Drag a control, or choose one and set its place.").Y - 16 - 15 - area.H
	at := func(x, y float64) dmath.Vec2 { return dmath.NewVec2(area.X+x/640*area.W, area.Y+y/360*area.H) }
	if r.swipe(at(568, 288)); r.table().CanUndo() {
		t.Error("choosing it moved it")
	}
	r.swipe(at(578, 288), at(400, 200), at(330, 90))
	if got, want := pad.Place(input.PadSouth), (input.Place{X: 0.5, Y: 0.25, Scale: 1}); got != want {
		t.Fatalf("it is at %v, want %v", got, want)
	}
	r.Close()
	if r.jumpsAt(568, 288) || !r.jumpsAt(320, 90) {
		t.Error("the button did not move")
	}
	if r.table().Undo(); r.table().CanUndo() || !r.jumpsAt(568, 288) {
		t.Error("one undo did not bring it back")
	}
}

func TestOnScreenControlsAreArrangedByKeysAndSaved(t *testing.T) {
	store := profile.NewStore(profile.Memory())
	l := newListener(t, screen.Options{Store: store})
	model := l.addTouchPad().Device().Model()
	l.open()
	l.seek(nextPage, "Devices")
	l.seek(down, "Test")
	l.seek(right, "Arrange")
	l.after(enter, "Arrange", "Drag a control, or choose one and set its place.", "Left Stick, 1 of 2")
	l.seek(right, "A, 2 of 2")
	l.seek(down, "From the top, 80%")
	l.seek(left, "From the top, 70%")
	l.seek(down, "Size, 100%")
	l.seek(right, "Size, 150%")
	l.keys(escape, escape)

	saved, warnings := store.Load("player1", defaults())
	if got := saved.Setup(model).Places; len(warnings) > 0 || len(got) != 1 || got[input.PadSouth].Y != 0.7 || got[input.PadSouth].Scale != 1.5 {
		t.Errorf("the profile has %v, with the warnings %v", got, warnings)
	}
}

func TestWildFingersNeverLoseAControlAtAnySize(t *testing.T) {
	random, r := rand.New(rand.NewPCG(3, 4)), newRig(t, nil)
	pad, moves := r.addTouchPad().Device(), 0
	for _, size := range [][2]int{{640, 360}, {360, 640}, {240, 180}, {1, 1}, {3000, 200}} {
		anywhere := func() dmath.Vec2 {
			return dmath.NewVec2(float64(size[0])*(1.2*random.Float64()-0.1), float64(size[1])*(1.2*random.Float64()-0.1))
		}
		for range 100 {
			if !r.IsOpen() || !r.HasDialog() {
				r.Close()
				r.SetScreenSize(640, 360)
				r.open()
				r.swipe(r.find("Devices"))
				r.swipe(r.find("Arrange"))
				r.SetScreenSize(size[0], size[1])
			}
			before := pad.Setup()
			if r.swipe(anywhere(), anywhere(), anywhere()); !before.Equal(pad.Setup()) {
				moves++
			}
			if says(r.Texts(), "the place of") {
				t.Fatalf("a place was refused at %v: %v", size, r.Texts())
			}
		}
	}
	if moves < 5 {
		t.Errorf("only %d drags moved anything", moves)
	}
}
