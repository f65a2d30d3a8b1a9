package screen_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/screen"
	"github.com/ohashi-go/ohashi/input"
)

// moves counts how often the focus changes in some ticks.
func (r *rig) moves(ticks int, each func(tick int)) (n int) {
	for tick := range ticks {
		was := r.Focus()
		each(tick)
		r.tick(1)
		if r.Texts(); !r.Focus().Is(was) {
			n++
		}
	}
	return n
}

func TestAPedalAtRestDoesNotScroll(t *testing.T) {
	const line = "03000000010000000200000000000000,Wheel,a:b0,leftx:a0,lefty:a1,dpdown:b3,"
	for name, c := range map[string]struct {
		late    bool
		jitter  float64
		mapping string
		most    int
	}{
		"from the start":          {},
		"reporting late":          {late: true, most: 1},
		"late and never still":    {late: true, jitter: 0.1, most: 1},
		"mapped to a stick":       {mapping: line},
		"mapped, reporting late":  {late: true, mapping: line, most: 1},
		"mapped to a trigger too": {late: true, mapping: line + "righttrigger:a1,", most: 1},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, nil, manyActions()...)
			wheel, _ := r.devices.Attach(input.Info{Vendor: 1, Product: 2, Axes: 2, Buttons: 4})
			if err := r.table().SetSetup(input.NewModel(1, 2), input.Setup{Mapping: c.mapping}); err != nil {
				t.Fatal(err)
			}
			if !c.late {
				wheel.Set(input.JoyAxis(1), 1)
			}
			r.tick(2)
			r.open()
			rest := func(tick int) { wheel.Set(input.JoyAxis(1), 1-c.jitter*float64(tick%2)) }
			if n := r.moves(120, rest); n > c.most {
				t.Errorf("the focus moved %d times", n)
			}
			if n := r.moves(2, func(int) { wheel.Set(input.JoyAxis(0), 1) }); n != 1 {
				t.Errorf("turning the wheel moved it %d times", n)
			}
		})
	}
}

func TestAStickStepsAlongItsLargerPartAndRepeats(t *testing.T) {
	r := newRig(t, nil, manyActions()...)
	pad := r.devices.AttachPad()
	r.open()
	waver := func(tick int) { pad.SetVector(input.LeftStick, 0.6+0.12*float64(tick%2), 0.68) }
	if n := r.moves(20, waver); n != 1 {
		t.Errorf("%d steps before the delay", n)
	}
	if n := r.moves(42, waver); n != 10 && n != 11 || !strings.HasSuffix(r.Focus().Name, "gamepad") {
		t.Errorf("%d more steps in 700 ms, to %q", n, r.Focus().Name)
	}
}

func TestTheDesktopsShortcutsDoNothing(t *testing.T) {
	r := newRig(t, nil)
	r.open()
	r.keyboard.Set(input.Key(ebiten.KeyAltLeft), 1)
	if r.keys(enter, input.Key(ebiten.KeyTab)); r.HasDialog() {
		t.Error("Alt+Enter selected")
	}
	r.wantText("Jump: Space")
}

func TestAStickIsMadeOfAHatBesideAnAxisThatSways(t *testing.T) {
	r := newRig(t, nil)
	stick, b, hat := r.attach(input.Info{Vendor: 1, Product: 2, Axes: 3, Buttons: 4, Hats: 1}), input.JoyButton, input.JoyHat(0)
	wait := func(ticks int) {
		for range ticks {
			stick.Set(input.JoyAxis(2), 0.4*math.Sin(float64(r.system.Hub().Tick())/3))
			r.tick(1)
		}
	}
	answer := func(times int, controls ...input.Control) {
		for _, c := range slices.Repeat(controls, times) {
			stick.Set(c, 1)
			wait(3)
			stick.Set(c, 0)
			wait(6)
		}
	}
	r.open()
	r.click("Devices")
	r.click("Set layout")
	wait(11 * 60)
	r.wantText("Paused") // as the device has been left alone
	answer(1, b(0))
	answer(8, b(0)) // south, which then skips
	answer(1, hat.Part(input.Right))
	r.wantText("Left Stick Left")
	answer(1, hat.Part(input.Left), hat.Part(input.Down), hat.Part(input.Up))
	answer(11, b(0))
	r.wantText("The layout is set")
	stick.Set(hat.Part(input.Up), 1)
	if r.tick(1); fmt.Sprint(stick.Device().Vector(input.LeftStick).XY()) != "0 -1" {
		t.Errorf("up gives %v by %s", stick.Device().Vector(input.LeftStick), stick.Device().Setup().Mapping)
	}
}

// twins are one pad as Steam Input shows it: by itself, and as a virtual one.
type twins struct {
	*rig
	real, copy *input.VirtualDevice
	lead       int // the ticks by which the real one is ahead
}

func (w twins) tap(controls ...input.Control) {
	raw := map[input.Control]int{input.PadSouth: 0, input.PadEast: 1, input.PadWest: 2, input.PadNorth: 3}
	for _, c := range controls {
		own := c
		if !w.real.Device().Info().Standard {
			own = input.JoyButton(raw[c])
		}
		for tick := -3; tick < 20; tick++ {
			down := func(at int) float64 { return map[bool]float64{true: 1}[at >= 0 && at < 6] }
			w.real.Set(own, down(tick+w.lead))
			w.copy.Set(c, down(tick))
			w.tick(1)
		}
	}
}

func TestATwinsEchoIsNeitherCapturedNorClosesTheScreen(t *testing.T) {
	for _, standard := range []bool{true, false} {
		for lead := -3; lead <= 3; lead++ {
			t.Run(fmt.Sprint("standard ", standard, " lead ", lead), func(t *testing.T) {
				r := newRig(t, &screen.Options{Conflicts: []bindings.Policy{bindings.KeepBoth}})
				w := twins{r, r.attach(input.Info{Vendor: 0x054c, Product: 0x09cc, Standard: standard, Buttons: 14}),
					r.attach(input.Info{Vendor: 0x28de, Product: 0x11ff, Standard: true}), lead}
				r.open()
				w.tap(input.PadSouth)
				r.wantText("Press a button")
				if w.tap(input.PadEast); !r.IsOpen() || r.HasDialog() {
					t.Fatal("the echo of the new binding worked the screen")
				}
				// No press has shown them to be twins yet, so a raw one starts on the empty slot.
				r.wantBindings(jump, input.Gamepad, map[bool]string{true: "Pad.East", false: "Pad.South Pad.East"}[standard])
			})
		}
	}
}

func TestTwoSticksOfAKindKeepTheirOwnLayouts(t *testing.T) {
	r := newRig(t, nil)
	var sticks []*input.VirtualDevice
	for _, serial := range []string{"L", "R"} {
		sticks = append(sticks, r.attach(input.Info{Name: "Stick", Vendor: 1, Product: 2, Serial: serial, Buttons: 4}))
	}
	r.open()
	r.click("Devices")
	for i, stick := range sticks {
		r.click("Set layout")
		r.tap(stick, slices.Repeat([]input.Control{input.JoyButton(2 + i)}, 21)...)
		r.click("OK")
		r.click(fmt.Sprintf("Stick  (%d of 3)", i+2))
	}
	for i, stick := range sticks {
		if line := stick.Device().Setup().Mapping; !strings.HasSuffix(line, fmt.Sprintf(",a:b%d,", 2+i)) {
			t.Errorf("stick %d has %q", i, line)
		}
		stick.Disconnect()
	}
	spare := r.attach(input.Info{Vendor: 1, Product: 2, Serial: "new", Buttons: 4})
	r.click("Keyboard and mouse  (1 of 2)")
	r.wantText("Your own layout") // which it has from one that it replaces
	for range sticks {
		r.click("Forget setup")
	}
	if line := spare.Device().Setup().Mapping; line != "" {
		t.Errorf("the spare still has %q", line)
	}
}

func TestARawStickIsCapturedFromTheSentencesAlone(t *testing.T) {
	l := newListener(t, screen.Options{})
	stick, x, y := l.attach(input.Info{Vendor: 1, Product: 2, Axes: 2, Buttons: 4}), input.JoyAxis(0), input.JoyAxis(1)
	stick.Set(x, 0.01)
	stick.Set(y, 0.01)
	l.tick(20)
	l.open()
	l.seek(down, "Move, gamepad")
	l.seek(enter, "Move the stick UP")
	for range 4 {
		for way, half := range map[string]input.Control{"UP": y.Part(input.Neg), "DOWN": y.Part(input.Pos), "LEFT": x.Part(input.Neg), "RIGHT": x.Part(input.Pos)} {
			if l.hears("Move the stick " + way) {
				l.press(stick, half)
				l.tick(15)
				break
			}
		}
	}
	l.wantBindings(move, input.Gamepad, "Pad.LeftStick stick(Joy.Axis0@0001:0002, Joy.Axis1@0001:0002)")
}

func TestTheFocusStartsOnASlotThatSuitsTheDevice(t *testing.T) {
	wheel, pad := input.Info{Vendor: 1, Product: 2, Axes: 2, Buttons: 4}, input.Info{Standard: true}
	for name, c := range map[string]struct {
		device input.Info
		list   []bindings.Source
		want   string
	}{
		"a pad's own":       {pad, []bindings.Source{input.PadSouth, input.JoyButton(0)}, "Jump, gamepad, South Button"},
		"a wheel's own":     {wheel, []bindings.Source{input.PadSouth, input.JoyButton(0)}, "Jump, gamepad 2, Button 1"},
		"else an empty one": {wheel, []bindings.Source{input.PadSouth}, "Jump, gamepad 2, empty"},
		"else the first":    {wheel, []bindings.Source{input.PadSouth, input.JoyButton(9)}, "Jump, gamepad, South Button"},
	} {
		t.Run(name, func(t *testing.T) {
			var said string
			r := newRig(t, &screen.Options{Narrate: func(sentence string) { said = sentence }})
			if err := r.table().SetBindings(jump, input.Gamepad, c.list...); err != nil {
				t.Fatal(err)
			}
			r.attach(c.device)
			if r.open(); !strings.HasPrefix(said, c.want) {
				t.Errorf("the focus is on %q, want %q", said, c.want)
			}
		})
	}
}
