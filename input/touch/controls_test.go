package touch_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/profile"
	"github.com/ohashi-go/ohashi/bindings/prompt"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/touch"
)

// Where the default layout is on a screen of 640 by 360.
var (
	leftStick  = dmath.NewVec2(75.6, 291.6)
	rightStick = dmath.NewVec2(564.4, 291.6)
	south      = dmath.NewVec2(564.4, 196.2)
	nowhere    = dmath.NewVec2(320, 50)
)

type phone struct {
	*touch.Controls
	screen input.Virtual
	hub    *input.Hub
}

func newPhone(widgets ...touch.Widget) *phone {
	p := &phone{Controls: touch.New(&touch.Options{Widgets: widgets})}
	p.hub = input.NewHub(nil, &input.Options{Backends: []input.Backend{&p.screen, p.Controls}})
	p.SetScreenSize(640, 360)
	return p
}

// awake returns a phone whose pad has connected.
func awake(widgets ...touch.Widget) *phone {
	p := newPhone(widgets...)
	p.tick(dmath.NewVec2(-500, -500))
	p.tick()
	return p
}

// tick runs one tick with fingers numbered from 0.
func (p *phone) tick(fingers ...dmath.Vec2) {
	var touches []input.Touch
	for id, at := range fingers {
		touches = append(touches, input.Touch{ID: id, Position: at})
	}
	p.screen.SetTouches(touches...)
	p.hub.Update()
}

// want checks every control that is not at rest.
func (p *phone) want(t *testing.T, want string) {
	t.Helper()
	var got []string
	pad := p.Device()
	for _, c := range pad.AppendControls(nil) {
		if v := pad.Vector(c); v.Magnitude() > 0.005 {
			got = append(got, fmt.Sprintf("%v=%.0f,%.0f", c, 100*v.X, 100*v.Y))
		} else if pad.Pressed(c) {
			got = append(got, c.String())
		}
	}
	slices.Sort(got)
	if text := strings.ReplaceAll(strings.Join(got, " "), "-0", "0"); text != want {
		t.Errorf("tick %d: got %q, want %q", p.hub.Tick(), text, want)
	}
}

func beside(at dmath.Vec2, x, y float64) dmath.Vec2 { return at.Add(dmath.NewVec2(x, y)) }

func TestNothingAppearsBeforeATouch(t *testing.T) {
	p := newPhone()
	p.tick()
	if p.Visible() || p.Device() != nil || len(p.hub.Devices()) != 0 {
		t.Fatal("the controls appeared untouched")
	}
	p.tick(nowhere)
	if info := p.Device().Info(); !p.Visible() || !info.Standard || !info.Virtual || info.Auxiliary {
		t.Errorf("after a touch: visible %v, %+v", p.Visible(), info)
	}
}

func TestPromptsNameTheFaceButtonsAsTheyAreLabelled(t *testing.T) {
	prompts, family := prompt.New(nil), awake().Device().Info().Family
	for _, w := range touch.DefaultLayout() {
		if w.Control.IsVector() || w.Control == input.PadStart { // whose label is a picture
			continue
		}
		if name := prompts.Name(w.Control, family); name != w.Label {
			t.Errorf("%v is labelled %q, and prompted as %q", w.Control, w.Label, name)
		}
	}
}

func TestThePadIsToldFromOneOfTheSameName(t *testing.T) {
	p := awake()
	namesake, err := p.screen.Attach(input.Info{Name: p.Device().Info().Name, Standard: true})
	if err != nil {
		t.Fatal(err)
	}
	p.tick()
	if own, other, none := touch.IsPad(p.Device()), touch.IsPad(namesake.Device()), touch.IsPad(nil); !own || other || none {
		t.Errorf("IsPad: its own %v, a namesake %v, nil %v", own, other, none)
	}
}

func TestTheFirstTouchIsAPress(t *testing.T) {
	for name, second := range map[string][]dmath.Vec2{"held": {south}, "lifted at once": nil} {
		t.Run(name, func(t *testing.T) {
			p := newPhone()
			p.tick(south)
			p.want(t, "")
			p.tick(second...)
			if got := p.Device().AppendPresses(nil); !slices.Equal(got, []input.Control{input.PadSouth}) {
				t.Errorf("presses: %v", got)
			}
			p.tick()
			p.want(t, "")
		})
	}
}

func TestSeveralFingersWorkAtOnce(t *testing.T) {
	p := awake()
	left, right := beside(leftStick, 18.2, 0), beside(rightStick, 0, -40)
	p.tick(left, right, south)
	p.want(t, "Pad.LeftStick=50,0 Pad.RightStick=0,-100 Pad.South")
	p.tick(left)
	p.want(t, "Pad.LeftStick=50,0")
}

func TestAFingerKeepsWhatItLandedOn(t *testing.T) {
	p := awake()
	p.tick(leftStick, south, nowhere)
	p.tick(rightStick, nowhere, beside(rightStick, 30, 0))
	p.want(t, "Pad.LeftStick=100,0 Pad.South")
	p.tick()
	p.want(t, "")
}

func TestASecondFingerDoesNotStealAStick(t *testing.T) {
	p := awake()
	p.tick(beside(leftStick, 40, 0))
	p.tick(beside(leftStick, 40, 0), beside(leftStick, -40, 0))
	p.want(t, "Pad.LeftStick=100,0")
}

func TestAButtonIsDownWhileAnyFingerHoldsIt(t *testing.T) {
	p := awake(touch.Widget{Control: input.RightTrigger, Anchor: touch.TopLeft}, touch.Widget{Control: input.RightTrigger, Anchor: touch.TopRight})
	p.tick(dmath.NewVec2(0, 0), dmath.NewVec2(640, 0))
	p.tick(dmath.NewVec2(0, 0))
	p.want(t, "Pad.RightTrigger")
	if got := p.Device().AppendPresses(nil); len(got) > 0 {
		t.Errorf("pressed again: %v", got)
	}
	p.tick()
	p.want(t, "")
}

func TestADPadHasEightDirections(t *testing.T) {
	p := awake(touch.Widget{Control: input.DPad, Anchor: touch.TopLeft})
	for at, want := range map[dmath.Vec2]string{
		{X: 5}: "", {X: 30, Y: 10}: "Pad.DPad=100,0", {X: -20, Y: -15}: "Pad.DPad=-71,-71", {Y: 15}: "Pad.DPad=0,100",
	} {
		p.tick(at)
		p.want(t, want)
	}
}

func TestHiddenControlsRestAndTakeNoFinger(t *testing.T) {
	p := awake()
	p.tick(south)
	p.SetHidden(true)
	p.tick(south, beside(leftStick, 40, 0))
	p.want(t, "")
	if p.Visible() || !p.Device().Attached() {
		t.Error("hidden controls must be invisible and stay connected")
	}
	p.SetHidden(false)
	p.tick(south, beside(leftStick, 40, 0))
	p.want(t, "")
	p.tick()
	p.tick(south)
	p.want(t, "Pad.South")
}

func TestLosingFocusReleases(t *testing.T) {
	p := awake()
	p.tick(south)
	p.screen.SetFocus(false)
	p.tick(south)
	if p.Device().Raw(input.PadSouth) != 0 {
		t.Error("still down")
	}
}

func TestTheDefaultLayoutFitsAnyScreen(t *testing.T) {
	for _, size := range [][2]int{{640, 360}, {360, 800}, {200, 200}, {3440, 1440}} {
		p := awake()
		p.SetScreenSize(size[0], size[1])
		unit := float64(min(size[0], size[1]))
		area := map[input.Control]int{}
		for x := 0.0; x < float64(size[0]); x += unit / 50 {
			for y := 0.0; y < float64(size[1]); y += unit / 50 {
				p.tick(dmath.NewVec2(x, y))
				for _, w := range touch.DefaultLayout() {
					if p.Device().Value(w.Control) > 0 {
						area[w.Control]++
					}
				}
				p.tick()
			}
		}
		for _, w := range touch.DefaultLayout() {
			if area[w.Control] < 40 {
				t.Errorf("%v: only %d probes reach %v", size, area[w.Control], w.Control)
			}
		}
	}
}

func TestAWrongWidgetIsNamedAtOnce(t *testing.T) {
	defer func() {
		if got := fmt.Sprint(recover()); !strings.Contains(got, "Mouse.Left") {
			t.Errorf("got %s", got)
		}
	}()
	touch.New(&touch.Options{Widgets: []touch.Widget{{Control: input.MouseLeft}}})
}

func TestASteadyTickAllocatesNothing(t *testing.T) {
	p := awake()
	p.tick(leftStick, south)
	if n := testing.AllocsPerRun(100, p.hub.Update); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func TestAFingerOnAControlIsNoPointer(t *testing.T) {
	p := newPhone()
	want := func(want ...bool) {
		t.Helper()
		for id, claimed := range want {
			if p.hub.TouchClaimed(id) != claimed {
				t.Errorf("tick %d: finger %d is claimed: %v", p.hub.Tick(), id, !claimed)
			}
		}
	}
	p.tick(leftStick, nowhere)
	want(true, false)
	p.tick(nowhere, south, leftStick)
	want(true, false, true)
	p.tick()
	want(true, false, true) // so that lifting them is no tap
	p.tick(nowhere)
	want(false, false, false)

	p.SetHidden(true)
	p.tick(nowhere, south)
	want(false, false)
}

func TestAFloatingStickAppearsUnderTheThumb(t *testing.T) {
	p := awake(
		touch.Widget{Control: input.LeftStick, Anchor: touch.TopLeft, X: 0.25, Y: 0.5, Float: 0.6},
		touch.Widget{Control: input.PadSouth, Anchor: touch.TopLeft, X: 0.25, Y: 0.1},
	)
	thumb, button := dmath.NewVec2(250, 250), dmath.NewVec2(90, 36)
	p.tick(thumb)
	p.want(t, "")
	p.tick(beside(thumb, -18.2, 0), dmath.NewVec2(90, 300))
	p.want(t, "Pad.LeftStick=-50,0")
	if !p.hub.TouchClaimed(0) || p.hub.TouchClaimed(1) {
		t.Error("only the thumb is the stick's")
	}
	p.tick()
	p.tick(button, dmath.NewVec2(320, 180))
	p.tick(button, dmath.NewVec2(350, 180))
	p.want(t, "Pad.South")
}

func TestControlsKeepClearOfInsets(t *testing.T) {
	p := awake(
		touch.Widget{Control: input.PadSouth, Anchor: touch.TopLeft, X: 0.1, Y: 0.1},
		touch.Widget{Control: input.PadEast, Anchor: touch.BottomRight, X: 0.1, Y: 0.1},
	)
	plain, inset := []dmath.Vec2{{X: 36, Y: 36}, {X: 604, Y: 324}}, []dmath.Vec2{{X: 110, Y: 50}, {X: 550, Y: 290}}
	for _, c := range []struct {
		insets    touch.Insets
		hit, miss []dmath.Vec2
	}{
		{touch.Insets{Left: 80, Top: 20, Right: 60, Bottom: 40}, inset, plain},
		{touch.Insets{Left: 400, Right: 400}, plain, inset},
		{touch.Insets{Left: math.NaN(), Top: -50}, plain, inset},
	} {
		p.SetInsets(c.insets)
		p.tick(c.hit...)
		p.want(t, "Pad.East Pad.South")
		p.tick()
		p.tick(c.miss...)
		p.want(t, "")
		p.tick()
	}
}

func TestControlsStandWhereThePlayersProfileHasThem(t *testing.T) {
	play := actions.NewSet("play")
	jump := play.Button("jump")
	defaults := bindings.MustTable(bindings.Bind(jump, input.PadSouth))
	store, saved := profile.NewStore(profile.Memory()), defaults
	places := map[input.Control]input.Place{input.PadSouth: {X: 0, Y: 0.5, Scale: 2}}
	if err := errors.Join(saved.SetSetup(awake().Device().Model(), input.Setup{Places: places}), store.Save("ann", saved)); err != nil {
		t.Fatal(err)
	}

	screen, controls := &input.Virtual{}, touch.New(nil)
	controls.SetScreenSize(640, 360)
	system := bindings.NewSystem(nil, &bindings.Options{Input: input.Options{Backends: []input.Backend{screen, controls}}})
	loaded, _ := store.Load("ann", defaults)
	player := system.AddPlayer(loaded)
	jumps := func(at dmath.Vec2) bool {
		screen.SetTouches()
		system.Update()
		screen.SetTouches(input.Touch{Position: at})
		system.Update()
		system.Update()
		return player.Pressed(jump)
	}
	// It is twice its size, and wholly on the screen.
	if there := dmath.NewVec2(105, 180); !jumps(there) || jumps(south) {
		t.Error("the button has not moved")
	}
	if n := testing.AllocsPerRun(100, system.Update); n != 0 {
		t.Errorf("%v allocations", n)
	}
	*player.Table() = defaults
	if system.Update(); !jumps(south) {
		t.Error("the button has not come back")
	}
}

func TestThePadTellsWhatItDraws(t *testing.T) {
	p := awake(touch.Widget{Control: input.PadSouth, Label: "A", X: 0.5, Y: 0.25, Radius: 0.1}, touch.Widget{Control: input.PadSouth})
	if got := fmt.Sprint(p.Device().OnScreen()); got != "{{640 360} [{Pad.South A {0.28125 0.75 1} 36}]}" {
		t.Error(got)
	}
	p.SetInsets(touch.Insets{Left: 240, Top: 160})
	if got := fmt.Sprint(p.Device().OnScreen()); got != "{{400 200} [{Pad.South A {0.25 0.75 1} 20}]}" {
		t.Error(got)
	}
}
