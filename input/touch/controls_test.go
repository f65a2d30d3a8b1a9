package touch_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	dmath "github.com/yohamta/donburi/features/math"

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
