package prompt_test

import (
	"testing"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/yohamta/donburi"
	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/prompt"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/touch"
)

var (
	play       = actions.NewSet("play")
	jump, move = play.Button("jump"), play.Vector("move")
	unbound    = play.Button("unbound")

	defaults = bindings.MustTable(
		bindings.Bind(jump, input.Key(ebiten.KeySpace), input.JoyButton(0), input.PadSouth),
		bindings.Bind(move, bindings.WASD, input.LeftStick),
	)
)

func TestBindingsAreNamedAsPlayersSayThem(t *testing.T) {
	prompts := prompt.New(&prompt.Options{Words: map[string]string{"Space": "Espace"}})
	for text, want := range map[string]string{
		"Space": "Espace", "Digit1": "1", "Numpad7": "Num 7", "Comma": ",", "NumLock": "Num Lock",
		"Ctrl+S": "Ctrl + S", "dpad(W, S, A, D)": "W / A / S / D", "axis(none, D)": "Unbound / D",
		"Pad.LeftStick.Up": "Left Stick Up", "Pad.RightStick | curve(2)": "Right Stick", "Pad.Paddle2": "Paddle 2",
		"dpad(Pad.DPad.Up, Pad.DPad.Down, Pad.DPad.Left, Pad.DPad.Right)": "D-Pad",
		"Pad.RightStick | flick": "Right Stick (Flick)", "Pad.RightStick | cursor(600)": "Right Stick", "Pointer.Position | toward": "Cursor",
		"Mouse.Right+Mouse.Look": "Right Click + Mouse Look", "Pad.Gyro.X": "Gyro X", "Joy.Accel.Z": "Accelerometer Z", "Pointer.Swipe.Up": "Swipe Up",
		"Joy.Button0@046d:c24f": "Button 1", "Joy.Axis2.Neg": "Axis 3−", "Joy.Hat0.Left": "Hat 1 Left",
	} {
		b, err := bindings.Parse(text)
		if got := prompts.Name(b, input.FamilyGeneric); got != want || err != nil {
			t.Errorf("%s is named %q, want %q (%v)", text, got, want, err)
		}
	}
}

func TestNoTwoControlsOfADeviceShareAName(t *testing.T) {
	var devices input.Virtual
	devices.AttachKeyboard()
	for family := range input.FamilyNintendo + 1 {
		_, _ = devices.Attach(input.Info{Standard: true, Family: family, Axes: 2, Buttons: 40, Hats: 1, Balls: 1})
	}
	hub, prompts := input.NewHub(nil, &input.Options{Backends: []input.Backend{&devices}}), prompt.New(nil)
	hub.Update()
	for _, d := range hub.Devices() {
		named := map[string]input.Control{"": {}}
		for _, c := range d.AppendControls(nil) {
			name := prompts.Name(c, d.Info().Family)
			if other, taken := named[name]; taken || prompts.Glyph(c, d.Info().Family).Width(20) < 10 {
				t.Errorf("%v has no glyph, or is named %q like %v", c, name, other)
			}
			named[name] = c
		}
	}
}

func TestPromptsFollowTheLastDeviceAndTheTable(t *testing.T) {
	var devices input.Virtual
	keyboard := devices.AttachKeyboard()
	pad, _ := devices.Attach(input.Info{Standard: true, Family: input.FamilyPlayStation, Buttons: 12})
	stick, _ := devices.Attach(input.Info{Buttons: 4})
	system := bindings.NewSystem(donburi.NewWorld(), &bindings.Options{Input: input.Options{Backends: []input.Backend{&devices}}})
	player, prompts := bindings.AddPlayer(system.World(), defaults), prompt.New(nil)
	want := func(want string) {
		t.Helper()
		if got := prompts.Text(player, "{}, {}, {}, {}", jump, move, unbound); got != want+", Unbound, {}" {
			t.Errorf("got %q, want it to start with %q", got, want)
		}
	}
	use := func(d *input.VirtualDevice, c input.Control) {
		system.Update()
		d.Set(c, 1)
		system.Update()
	}
	want("Space, W / A / S / D")
	use(stick, input.JoyButton(0))
	want("Button 1, W / A / S / D")
	use(keyboard, input.Key(ebiten.KeySpace))
	want("Space, W / A / S / D")
	use(pad, input.PadSouth)
	want("Cross, Left Stick")
	_ = bindings.TableComponent.Get(player).SetSetting(bindings.SwapSticks, 1)
	want("Cross, Right Stick")
	player.Remove()
	want("Unbound, Unbound")
}

func TestArtReplacesAGlyphAndIsMeasured(t *testing.T) {
	art := ebiten.NewImage(30, 10)
	prompts := prompt.New(&prompt.Options{Art: func(c input.Control, _ input.Family) *ebiten.Image {
		return map[input.Control]*ebiten.Image{input.Key(ebiten.KeySpace): art}[c]
	}})
	player := bindings.AddPlayer(donburi.NewWorld(), defaults)
	if w, h := prompts.Measure(&prompt.Style{Size: 20}, player, "{}", jump); w != 90 || h != 30 {
		t.Errorf("the line is %v by %v, want 90 by 30", w, h)
	}
	if w := prompts.Glyph(input.Key(ebiten.KeyA), input.FamilyGeneric).Width(30); w != 30 {
		t.Errorf("a key without art is %v wide, want 30", w)
	}
}

func TestPromptsFollowTheMouseAndTheFingers(t *testing.T) {
	set := actions.NewSet("map")
	choose, zoom, quit := set.Button("choose"), set.Axis("zoom"), set.Button("quit")
	var devices input.Virtual
	mouse, controls := devices.AttachKeyboard(), touch.New(nil)
	system := bindings.NewSystem(nil, &bindings.Options{Input: input.Options{Backends: []input.Backend{&devices, controls}}})
	player, prompts := system.AddPlayer(bindings.MustTable(
		bindings.Bind(choose, input.PointerTap),
		bindings.Bind(zoom, input.PointerPinch, bindings.Axis(input.WheelDown, input.WheelUp)),
		bindings.Bind(quit, input.Key(ebiten.KeyEscape), input.PadStart),
		bindings.Bind(move, input.LeftStick),
	)), prompt.New(nil)
	controls.SetScreenSize(640, 360)
	want := func(want string) {
		t.Helper()
		for range 3 {
			system.Update()
		}
		if got := prompts.Text(player.Entry(), "{}, {}, {}", choose, zoom, quit); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
		devices.SetTouches()
		system.Update()
	}
	want("Click, Wheel Down / Wheel Up, Escape")
	devices.SetTouches(input.Touch{Position: dmath.NewVec2(320, 100)})
	want("Tap, Pinch, Menu")
	devices.SetTouches(input.Touch{Position: dmath.NewVec2(110, 290)}) // on the stick
	want("Tap, Pinch, Menu")
	mouse.Set(input.MouseLeft, 1)
	system.Update()
	mouse.Set(input.MouseLeft, 0)
	want("Click, Wheel Down / Wheel Up, Escape")
}
