package conformance_test

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/mapping"
	"github.com/ohashi-go/ohashi/internal/rig"
	"github.com/ohashi-go/ohashi/internal/rig/loop"
	"github.com/ohashi-go/ohashi/internal/rig/wine"
)

func TestEbitengineConformsOnWindows(t *testing.T) {
	if !wine.Inside() {
		wine.Run(t)
		return
	}
	engine, err := loop.Start(loop.Options{})
	if err != nil {
		t.Fatal(err)
	}
	defer engine.Stop()
	conform(t, subject{
		open: func(t *testing.T) bench { return &xinputBench{engine: engine, xinput: wine.OpenXInput(t)} },
		// To XInput all devices have the same controls, and motors.
		stick: input.Info{Name: "Unknown XInput Device", Axes: 6, Buttons: 10, Hats: 1, Features: input.FeatureRumble},
		pad:   input.Info{GUID: mapping.GUID{'x', 'i', 'n', 'p', 'u', 't', byte(wine.Gamepad)}},

		losesShortTaps: true, lacksGuide: true,
	})
	t.Run("Steam's pad has the identity of the one behind it", func(t *testing.T) {
		file := filepath.Join(t.TempDir(), "info")
		if err := os.WriteFile(file, []byte("[slot 0]\r\nname=Other\r\n[slot 2]\r\nname=Pro\r\nVID=0x057e\r\nPID=0x2009\r\n"), 0o644); err != nil {
			t.Fatal(err)
		}
		t.Setenv("SteamVirtualGamepadInfo", file)
		trial := subject{open: func(t *testing.T) bench { return &xinputBench{engine: engine, xinput: wine.OpenXInput(t)} }}.start(t)
		_, plain := trial.connect(padInfo)
		trial.bench.plug(t, padInfo).(xinputHardware).SetSteamSlot(2)
		if got := trial.arrival().Info(); got.Name != "Pro" || got.Family != input.FamilyNintendo || plain.Info().Family != input.FamilyXbox {
			t.Errorf("got %+v, beside %+v", got, plain.Info())
		}
	})
}

type xinputBench struct {
	input.Ebitengine
	engine  *loop.Loop
	xinput  *wine.XInput
	plugged int
}

func (b *xinputBench) backend() input.Backend { return &b.Ebitengine }

// tick waits for the message that tells Ebitengine of a new device.
func (b *xinputBench) tick(t *testing.T, update func()) {
	if !rig.Eventually(func() bool {
		if err := b.engine.Next(); err != nil {
			t.Fatal(err)
		}
		return ebiten.IsFocused() && len(ebiten.AppendGamepadIDs(nil)) == b.plugged
	}) {
		t.Fatalf("Ebitengine never had the focus and %d pads", b.plugged)
	}
	update()
}

func (b *xinputBench) plug(_ *testing.T, info input.Info) hardware {
	b.plugged++
	if info.Standard {
		return xinputHardware{b.xinput.Plug(wine.Gamepad), b}
	}
	return xinputHardware{b.xinput.Plug(wine.ArcadePad), b}
}

// XInput's buttons in the order of padButtons, and in Ebitengine's raw order.
var (
	xinputPadButtons = []wine.Button{
		wine.A, wine.B, wine.X, wine.Y, wine.Back, 0, wine.StartButton, wine.LeftThumb, wine.RightThumb,
		wine.LeftShoulder, wine.RightShoulder, wine.DPadUp, wine.DPadDown, wine.DPadLeft, wine.DPadRight,
	}
	xinputRawButtons = []wine.Button{
		wine.A, wine.B, wine.X, wine.Y, wine.LeftShoulder, wine.RightShoulder, wine.Back, wine.StartButton, wine.LeftThumb, wine.RightThumb,
	}
)

type xinputHardware struct {
	*wine.Pad
	bench *xinputBench
}

func (h xinputHardware) motors() (left, right float64) { return h.Motors() }

func (h xinputHardware) unplug() {
	h.Unplug()
	h.bench.plugged--
}

func (h xinputHardware) setHat(mask uint8) {
	for bit, button := range []wine.Button{wine.DPadUp, wine.DPadRight, wine.DPadDown, wine.DPadLeft} {
		h.setButton(button, mask>>bit&1 != 0)
	}
}

func (h xinputHardware) set(c input.Control, value float64) {
	switch c.Kind() {
	case input.KindJoyButton:
		h.setButton(xinputRawButtons[c.Index()], value != 0)
	case input.KindJoyAxis:
		h.setAxis(c.Index(), value)
	case input.KindStick, input.KindTrigger:
		h.setAxis(slices.Index(padAxes, c), rawPosition(c, value))
	default:
		h.setButton(xinputPadButtons[slices.Index(padButtons, c)], value != 0)
	}
}

func (h xinputHardware) setButton(b wine.Button, down bool) {
	if down {
		h.Press(b)
	} else {
		h.Release(b)
	}
}

// setAxis takes the axes in the order of padAxes, each from -1 to 1.
func (h xinputHardware) setAxis(axis int, position float64) {
	switch {
	case axis >= 4:
		h.Pull(axis-4, (position+1)/2)
	case axis%2 == 1:
		h.Move(axis, -position)
	default:
		h.Move(axis, position)
	}
}
