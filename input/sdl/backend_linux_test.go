package sdl_test

import (
	"errors"
	"image/color"
	"math"
	"regexp"
	"runtime/debug"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/mapping"
	"github.com/ohashi-go/ohashi/input/sdl"
	"github.com/ohashi-go/ohashi/internal/conformance/sdlrig"
)

var (
	stickInfo = input.Info{Name: "Test Stick", Vendor: 0x1209, Product: 2, Type: input.TypeFlightStick, Axes: 4, Buttons: 40, Hats: 2}
	padInfo   = input.Info{
		Name: "Test Pad", Vendor: 0x054c, Product: 0x0ce6, Type: input.TypeGamepad, Axes: 6, Buttons: 21,
		Features: input.FeatureRumble | input.FeatureTriggerRumble | input.FeatureLED,
	}
	shake = input.Rumble{Left: 1, Right: 0.2, Duration: time.Minute}
)

// A desk is a hub on the SDL backend, with one virtual joystick.
type desk struct {
	*sdlrig.Rig
	hub      *input.Hub
	joystick *sdlrig.Joystick
	device   *input.Device
}

func newDesk(tb testing.TB, info input.Info) *desk {
	tb.Helper()
	return newDeskOn(tb, sdlrig.Library(tb), info)
}

func newDeskOn(tb testing.TB, library string, info input.Info) *desk {
	tb.Helper()
	rig := sdlrig.OpenWith(tb, sdl.Options{Library: library})
	d := &desk{Rig: rig, hub: input.NewHub(nil, &input.Options{Backends: []input.Backend{rig.Backend}}), joystick: rig.Attach(info)}
	d.find(tb, info.Name)
	return d
}

func (d *desk) find(tb testing.TB, name string) {
	tb.Helper()
	d.hub.Update()
	var err error
	if d.device, err = d.hub.Find(name); err != nil {
		tb.Fatal(err)
	}
}

func TestTheSameHoldsFor(t *testing.T) { sdlrig.Repeat(t, "^Test") }

func TestTheVersionIsTheLibrarys(t *testing.T) {
	want := map[string]string{"": `^2\.\d+\.\d+$`, sdlrig.SDL3: `^3\.\d+\.\d+$`, sdlrig.Compat: `^2\.32\.[5-9]\d$`}[sdlrig.Chosen()]
	if got := sdlrig.Open(t).Backend.Version(); !regexp.MustCompile(want).MatchString(got) {
		t.Errorf("got %q, want %s", got, want)
	}
}

func TestEnhancedReportsAreOffUnlessAskedFor(t *testing.T) {
	for on, want := range map[bool]string{false: "0", true: "1"} {
		rig := sdlrig.OpenWith(t, sdl.Options{Library: sdlrig.Library(t), EnhancedReports: on})
		hint := "SDL_JOYSTICK_HIDAPI_PS4_RUMBLE"
		if rig.OverThree {
			hint = "SDL_JOYSTICK_ENHANCED_REPORTS"
		}
		if got := rig.Hint(hint); got != want || rig.Backend.Close() != nil {
			t.Errorf("with the option %t, %s is %q", on, hint, got)
		}
	}
}

func TestOnlyOneBackendIsOpenAtATime(t *testing.T) {
	first := sdlrig.Open(t).Backend
	if _, err := sdl.Open(&sdl.Options{Library: sdlrig.Library(t)}); err == nil || !strings.Contains(err.Error(), "already in use") {
		t.Fatalf("got %v", err)
	}
	if err := errors.Join(first.Close(), first.Close()); err != nil {
		t.Fatal(err)
	}
	newDesk(t, stickInfo)
}

func TestEveryTypeIsReported(t *testing.T) {
	d := newDesk(t, stickInfo)
	for want := input.TypeUnknown; want <= input.TypeThrottle; want++ {
		d.Attach(input.Info{Name: "Test " + want.String(), Type: want, Buttons: 1})
		d.find(t, "Test "+want.String())
		if got := d.device.Info(); got.Type != want || !got.Virtual {
			t.Errorf("got %+v, want a virtual %v", got, want)
		}
	}
}

func TestTheFamilyIsSDLsWhereNameAndVendorSayNothing(t *testing.T) {
	d := newDesk(t, stickInfo)
	if d.OverThree && !d.Three {
		t.Skip("sdl2-compat gives every virtual joystick the type SDL_CONTROLLER_TYPE_VIRTUAL")
	}
	for want, ids := range map[input.Family][2]uint16{ // pads by Logitech and Hori
		input.FamilyXbox: {0x046d, 0xc21d}, input.FamilyPlayStation: {0x0f0d, 0x0055}, input.FamilyNintendo: {0x0f0d, 0x00c1},
	} {
		name := "Test " + input.NewModel(ids[0], ids[1]).String()
		d.Attach(input.Info{Name: name, Type: input.TypeGamepad, Vendor: ids[0], Product: ids[1], Buttons: 4})
		if d.find(t, name); d.device.Info().Family != want {
			t.Errorf("%s is of family %v, want %v", name, d.device.Info().Family, want)
		}
	}
}

func TestExtraButtonsAreStandardToo(t *testing.T) {
	d := newDesk(t, padInfo)
	for i, c := range []input.Control{
		input.PadMisc(1), input.PadPaddle(1), input.PadPaddle(2), input.PadPaddle(3), input.PadPaddle(4),
	} {
		before := d.device.Pressed(c)
		d.joystick.SetButton(15+i, 1)
		if d.hub.Update(); before || !d.device.Pressed(c) {
			t.Errorf("button %d does not press %v", 15+i, c)
		}
	}
}

// A pad would lose the controls in the fields that did not parse.
func TestEveryLineBuiltIntoSDLParses(t *testing.T) {
	lines := sdlrig.Open(t).Mappings()
	if len(lines) == 0 {
		t.Fatal("SDL has no lines")
	}
	for _, line := range lines {
		// In SDL 3.4 three lines have run together into that one.
		if _, bad, err := mapping.ParseLenient(line); err != nil || len(bad) > 0 && !strings.Contains(line, "Retro Fighters D6") {
			t.Errorf("%s: %v, %v", line, err, bad)
		}
	}
}

func TestABadFieldCostsOnlyItself(t *testing.T) {
	d := newDesk(t, stickInfo)
	d.AddMapping(d.device.Info().GUID.String() + ",Test Stick,a:b1,y:b00300000079,b:b2,")
	d.joystick.SetButton(1, 1)
	d.joystick.SetButton(2, 1)
	d.hub.Rescan()
	if d.find(t, stickInfo.Name); !d.device.Pressed(input.PadSouth) || !d.device.Pressed(input.PadEast) {
		t.Errorf("got %+v", d.device.Info())
	}
}

func TestADeviceIsCutToTheLimits(t *testing.T) {
	d, buttons := newDesk(t, stickInfo), 300
	if d.OverThree {
		buttons = 255 // more would hang its virtual driver
	}
	d.joystick = d.Attach(input.Info{Name: "Test Cockpit", Axes: 70, Buttons: buttons, Hats: 9})
	d.find(t, "Test Cockpit")
	buttons = min(buttons, 256)
	d.joystick.SetAxis(69, 1)
	d.joystick.SetHat(8, 1)
	d.joystick.SetAxis(63, 1)
	d.joystick.SetHat(7, 4)
	d.joystick.SetButton(buttons-1, 1)
	d.hub.Update()
	if info := d.device.Info(); info.Axes != 64 || info.Buttons != buttons || info.Hats != 8 {
		t.Errorf("got %+v", info)
	}
	if !d.device.Pressed(input.JoyAxis(63)) || !d.device.Pressed(input.JoyButton(buttons-1)) || d.device.Hat(7) != 4 {
		t.Error("the last controls within the limits do not work")
	}
}

func TestABurstOfEventsArrivesInOneTick(t *testing.T) {
	d := newDesk(t, stickInfo)
	for i := range 1000 {
		d.joystick.SetButton(0, float64(i%2))
	}
	d.joystick.SetButton(39, 1)
	if d.hub.Update(); !d.device.Pressed(input.JoyButton(39)) {
		t.Error("the last event was left for later")
	}
}

func TestRescanTakesUpANewMapping(t *testing.T) {
	d := newDesk(t, stickInfo)
	old := d.device
	d.joystick.SetButton(39, 1)
	d.AddMapping(old.Info().GUID.String() + ",Test Stick,a:b39,lefttrigger:a0,")
	d.hub.Update()
	d.hub.Rescan()
	d.find(t, stickInfo.Name)
	if old.Attached() || !d.device.Pressed(input.PadSouth) {
		t.Errorf("the old connection lasts: %t; the new one is %+v", old.Attached(), d.device.Info())
	}
	if got := d.device.Value(input.LeftTrigger); got != 0 {
		t.Errorf("a trigger that has not reported reads %g", got)
	}
}

func TestOutputReachesTheDevice(t *testing.T) {
	d := newDesk(t, padInfo)
	orange := color.RGBA{R: 255, G: 128, B: 1, A: 255}
	d.device.SetPlayerIndex(3)
	if err := errors.Join(d.device.RumbleTriggers(shake), d.device.SetLED(orange)); err != nil {
		t.Fatal(err)
	}
	j := d.joystick.Output()
	if j.TriggerMotors != [2]float64{1, 0.2} || j.Motors != [2]float64{} || j.LED != orange || j.PlayerIndex != 3 {
		t.Errorf("got %+v", j)
	}
}

func TestTheLongestRumbleStarts(t *testing.T) {
	d := newDesk(t, padInfo)
	if err := d.device.Rumble(input.Rumble{Left: 1, Duration: math.MaxInt64}); err != nil || d.joystick.Output().Motors[0] != 1 {
		t.Errorf("the motors run at %v (%v)", d.joystick.Output().Motors, err)
	}
}

// await waits, with no tick, until the motors of the body and the triggers are as wanted.
func (d *desk) await(t *testing.T, body, triggers float64) {
	t.Helper()
	for start := time.Now(); ; time.Sleep(time.Millisecond) {
		got := d.joystick.Output()
		if got.Motors[0] == body && got.TriggerMotors[0] == triggers {
			return
		}
		if time.Since(start) > 20*time.Second {
			t.Fatalf("got %+v, want the motors at %g and %g", got, body, triggers)
		}
	}
}

func TestARumbleEndsWithNoTick(t *testing.T) {
	d := newDesk(t, padInfo)
	for _, duration := range []time.Duration{time.Nanosecond, 30 * time.Millisecond} {
		start, brief := time.Now(), input.Rumble{Left: 1, Duration: duration}
		if err := errors.Join(d.device.Rumble(shake), d.device.RumbleTriggers(shake), d.device.Rumble(brief)); err != nil {
			t.Fatal(err)
		}
		if d.await(t, 0, 1); time.Since(start) < duration {
			t.Errorf("a rumble of %v ended early", duration)
		}
		if err := errors.Join(d.device.Rumble(shake), d.device.RumbleTriggers(brief)); err != nil {
			t.Fatal(err)
		}
		d.await(t, 1, 0)
	}
}

func TestMotorsAreSilentWhileAGameWaitsForTheFocus(t *testing.T) {
	ebiten.SetRunnableOnUnfocused(false)
	defer ebiten.SetRunnableOnUnfocused(true)
	d, start := newDesk(t, padInfo), time.Now()
	if err := d.device.Rumble(input.Rumble{Left: 1, Duration: time.Minute}); err != nil {
		t.Fatal(err)
	}
	if d.await(t, 0, 0); time.Since(start) >= time.Minute {
		t.Fatal("the rumble ran to its end")
	}
	d.hub.Update() // it was only a slow tick
	d.await(t, 1, 0)
}

func TestAReplacedRumbleDoesNotEndTheNext(t *testing.T) {
	d := newDesk(t, padInfo)
	if err := errors.Join(
		d.device.Rumble(input.Rumble{Left: 0.2, Duration: time.Millisecond}), d.device.Rumble(shake),
		d.device.RumbleTriggers(input.Rumble{Left: 1, Duration: 30 * time.Millisecond}),
	); err != nil {
		t.Fatal(err)
	}
	d.await(t, 1, 0)
}

func TestAFailedRumbleIsAnError(t *testing.T) {
	d := newDesk(t, padInfo)
	d.joystick.SetBroken(true)
	if err := d.device.Rumble(shake); err == nil || !strings.HasPrefix(err.Error(), "sdl: rumble") {
		t.Errorf("got %v", err)
	}
}

func TestADedicatedThreadCarriesInputAndOutput(t *testing.T) {
	d := newDesk(t, padInfo)
	d.Backend.DedicateThread()
	d.joystick.SetButton(0, 1)
	d.hub.Update()
	if err := d.device.Rumble(shake); err != nil || d.joystick.Output().Motors[0] != 1 || !d.device.Pressed(input.PadSouth) {
		t.Errorf("south is %g, and the motors run at %v (%v)", d.device.Value(input.PadSouth), d.joystick.Output().Motors, err)
	}
}

func TestASteadyPollAllocatesNothing(t *testing.T) {
	if raceDetector() {
		t.Skip("under the race detector sync.Pool drops what purego keeps in it")
	}
	d := newDesk(t, padInfo)
	borrowed := testing.AllocsPerRun(200, d.hub.Update)
	d.Backend.DedicateThread()
	if dedicated := testing.AllocsPerRun(200, d.hub.Update); borrowed != 0 || dedicated != 0 {
		t.Errorf("%g allocations a tick, and %g with a dedicated thread", borrowed, dedicated)
	}
}

func BenchmarkPoll(b *testing.B) {
	d := newDesk(b, padInfo)
	poll := func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			d.hub.Update()
		}
	}
	b.Run("borrowed thread", poll)
	d.Backend.DedicateThread()
	b.Run("dedicated thread", poll)
}

func raceDetector() bool {
	build, ok := debug.ReadBuildInfo()
	return ok && slices.Contains(build.Settings, debug.BuildSetting{Key: "-race", Value: "true"})
}
