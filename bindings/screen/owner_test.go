package screen_test

import (
	"math/rand/v2"
	"testing"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/screen"
	"github.com/ohashi-go/ohashi/input"
)

func TestNoPressLeaksOnOpeningOrClosing(t *testing.T) {
	r := newRig(t, nil)
	title := bindings.AddPlayer(r.system.World(), defaults())
	bindings.SeatComponent.Get(title).Everyone = true

	r.keyboard.Set(escape, 1)
	r.open()
	if r.tick(30); !r.IsOpen() {
		t.Fatal("the press that opened the screen also closed it")
	}
	r.keyboard.Set(escape, 0)
	r.tick(1)
	r.keyboard.Set(escape, 1)
	for range 30 {
		r.tick(1)
		for _, listener := range []*donburi.Entry{r.player, title} {
			if actions.StateComponent.Get(listener).Pressed(pause) {
				t.Fatal("the press that closed the screen reached the game")
			}
		}
	}
	r.keyboard.Set(escape, 0)
	r.tick(1)
	r.keyboard.Set(escape, 1)
	if r.tick(1); r.IsOpen() || !actions.StateComponent.Get(title).Pressed(pause) {
		t.Error("the next press must be the game's")
	}
}

func TestMashingEverythingNeverReachesTheGameOrLocksThePlayerIn(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	r := newRig(t, &screen.Options{Presets: presets(t), Narrate: func(string) {}}, aiming(t)...)
	r.addTouchPad()
	sizes, size := [][2]int{{640, 360}, {360, 640}, {240, 180}, {1, 1}, {3000, 200}}, [2]int{640, 360}
	stick := input.Info{Vendor: 1, Product: 2, Axes: 3, Buttons: 12, FoldedHats: true}
	devices := []*input.VirtualDevice{r.keyboard, r.attach(motionPad), r.attach(stick)}
	for range 8000 {
		if !r.IsOpen() {
			r.open()
		}
		d := devices[random.IntN(len(devices))]
		controls := d.Device().AppendControls(nil)
		c := controls[random.IntN(len(controls))]
		if d == r.keyboard && random.IntN(4) > 0 {
			c = input.MouseLeft
			d.SetVector(input.MousePosition, float64(size[0])*random.Float64(), float64(size[1])*random.Float64())
		} else if c.IsVector() {
			c = c.Part(input.Up + input.Part(random.IntN(4)))
		}
		if random.IntN(100) == 0 {
			size = sizes[random.IntN(len(sizes))]
			r.SetScreenSize(size[0], size[1])
		}
		if random.IntN(500) == 0 {
			devices[2].Disconnect()
			devices[2] = r.attach(stick)
		}
		for _, value := range []float64{1, 0} {
			d.Set(c, value)
			r.tick(1)
			for _, action := range play.Actions() {
				if r.IsOpen() && actions.StateComponent.Get(r.player).Status(action).Pressed {
					t.Fatalf("%v reached %v", c, action)
				}
			}
		}
	}
	r.set(bindings.Debounce, 0)
	if r.keys(escape, escape); r.IsOpen() {
		t.Errorf("Escape twice did not close it: %v", r.Texts())
	}
}

func TestOtherPlayersCannotWorkItAndPlayOn(t *testing.T) {
	r := newRig(t, nil)
	r.system.SetSeating(bindings.Manual)
	pad, other := r.devices.AttachPad(), bindings.AddPlayer(r.system.World(), defaults())
	r.tick(1)
	bindings.SeatComponent.Get(r.player).Add(pad.Device())
	bindings.SeatComponent.Get(other).Add(r.keyboard.Device())
	r.open()
	r.wantText("Player 1")

	r.clickAt(r.slot("Jump", 0))
	r.keys(enter, escape)
	r.keyboard.Set(keyF, 1)
	if r.tick(1); !r.IsOpen() || r.HasDialog() || !actions.StateComponent.Get(other).Pressed(fire) {
		t.Fatal("the other player's keyboard and mouse must work the game, and not the screen")
	}
	if r.tap(pad, input.PadEast); r.IsOpen() {
		t.Error("the owner could not close it")
	}
}

func TestTakingTheKeyOfAPlayerOnTheSameKeyboardGivesAWarning(t *testing.T) {
	for name, c := range map[string]struct {
		theirs string
		place  func(*bindings.Seat)
		warns  bool
	}{
		"their key":           {"J", (*bindings.Seat).ShareKeyboard, true},
		"a part of their own": {"dpad(I, K, J, L)", (*bindings.Seat).ShareKeyboard, true},
		"another key":         {"K", (*bindings.Seat).ShareKeyboard, false},
		"half of their chord": {"Ctrl+J", (*bindings.Seat).ShareKeyboard, false},
		"not on the keyboard": {"J", (*bindings.Seat).Leave, false},
		"no player":           {"J", func(s *bindings.Seat) { s.Everyone = true }, false},
	} {
		t.Run(name, func(t *testing.T) {
			theirs, err := bindings.Parse(c.theirs)
			if err != nil {
				t.Fatal(err)
			}
			r := newRig(t, nil)
			r.system.SetSeating(bindings.Manual)
			other := bindings.AddPlayer(r.system.World(), bindings.MustTable(bindings.Bind(fire, theirs)))
			c.place(bindings.SeatComponent.Get(other))
			bindings.SeatComponent.Get(r.player).ShareKeyboard()
			r.open()
			r.keys(enter, keyJ)
			r.wantBindings(jump, input.Keyboard, "J")
			if says(r.Texts(), "Player 2 shares this device, and uses J for Fire") != c.warns {
				t.Errorf("want a warning: %v, in %v", c.warns, r.Texts())
			}
		})
	}
}

func TestClosingLeavesTheWorldAsItWas(t *testing.T) {
	for _, muted := range []bool{false, true} {
		r := newRig(t, nil)
		bindings.SeatComponent.Get(r.player).Muted = muted
		entities := r.system.World().Len()
		r.open()
		r.keys(enter)
		r.Close()
		r.keys(keyJ)
		r.wantBindings(jump, input.Keyboard, "Space")
		if r.system.World().Len() != entities || bindings.SeatComponent.Get(r.player).Muted != muted {
			t.Errorf("an entity was left, or Muted is no longer %v", muted)
		}
	}
}

func TestItClosesWhenItsPlayerIsRemoved(t *testing.T) {
	r := newRig(t, nil)
	r.open()
	r.keys(enter)
	r.player.Remove()
	r.tick(1)
	if r.Open(nil); r.IsOpen() {
		t.Error("it is open for nobody")
	}
}

func TestLosingTheFocusInMidClickPressesNothing(t *testing.T) {
	r := newRig(t, nil)
	r.open()
	at := r.slot("Jump", 0)
	r.devices.SetTouches(input.Touch{Position: at})
	r.tick(1)
	r.devices.SetFocus(false)
	if r.tick(3); r.HasDialog() {
		t.Error("the slot was pressed")
	}
}

func TestEveryOddPadCanRebind(t *testing.T) {
	b, x := input.JoyButton, input.JoyAxis(0).Part(input.Pos)
	for name, pad := range map[string]struct {
		info  input.Info
		right input.Control
	}{
		"axes":         {input.Info{Axes: 2, Buttons: 4}, x},
		"hat":          {input.Info{Hats: 1, Buttons: 4}, input.JoyHat(0).Part(input.Right)},
		"folded hat":   {input.Info{Axes: 2, Buttons: 14, FoldedHats: true}, b(11)},
		"buttons only": {input.Info{Buttons: 8}, b(5)},
		"four buttons": {input.Info{Buttons: 4}, b(3)},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, nil)
			pad.info.Vendor, pad.info.Product = 1, 2
			d := r.attach(pad.info)
			r.open()
			r.tap(d, pad.right, pad.right, pad.right, b(0), b(1)) // from the empty slot round to the first
			r.wantBindings(jump, input.Gamepad, "Joy.Button1@0001:0002")
			if r.tap(d, b(1)); r.IsOpen() {
				t.Error("it did not close")
			}
		})
	}
}
