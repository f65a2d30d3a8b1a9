package conformance_test

import (
	"errors"
	"image/color"
	"slices"
	"testing"
	"time"

	"github.com/ohashi-go/ohashi/input"
)

// conform runs the suite.
func conform(t *testing.T, s subject) {
	for _, test := range []struct {
		name string
		run  func(*trial)
	}{
		{"a stick has its identity and counts", stickIdentity},
		{"a pad is standard", padIdentity},
		{"raw buttons and axes read alone", rawControls},
		{"standard controls read alone", standardControls},
		{"a hat has eight directions", hatDirections},
		{"missing controls read as rest", missingControls},
		{"an axis keeps its value at connect", initialValue},
		{"a press is reported once", pressOnce},
		{"a tap shorter than a tick lasts one", shortTap},
		{"twins are told apart", twins},
		{"an unplugged device rests and returns with a new id", hotPlug},
		{"a swap within one tick is a new device", swap},
		{"a rescan keeps connections", rescan},
		{"a mapping line makes a stick standard", mappingLine},
		{"missing output is unsupported", unsupportedOutput},
		{"rumble arrives and stops on close", rumble},
	} {
		t.Run(test.name, func(t *testing.T) { test.run(s.start(t)) })
	}
}

func stickIdentity(t *trial) {
	_, d := t.connect(stickInfo)
	got := d.Info()
	if got.FoldedHats {
		got.Buttons -= 4 * got.Hats
	}
	if got.GUID.Vendor() != t.stick.Vendor || got.GUID.Product() != t.stick.Product {
		t.Errorf("the GUID %v lacks the ids", got.GUID)
	}
	want := t.stick
	want.GUID, want.Version, want.Virtual, want.FoldedHats = got.GUID, got.Version, got.Virtual, got.FoldedHats
	if got != want {
		t.Errorf("\n got %+v\nwant %+v", got, want)
	}
}

func padIdentity(t *trial) {
	_, d := t.connect(padInfo)
	got := d.Info()
	if !got.Standard || got.Auxiliary || got.Type != input.TypeGamepad || got.Family != input.FamilyXbox || got.Model() != t.pad.Model() {
		t.Errorf("got %+v", got)
	}
	for _, c := range slices.Concat(padButtons, padAxes) {
		t.want(d, c, 0)
	}
}

func rawControls(t *trial) {
	h, d := t.connect(stickInfo)
	var buttons, axes []input.Control
	for i := range t.stick.Buttons {
		buttons = append(buttons, input.JoyButton(i))
	}
	for i := range t.stick.Axes {
		axes = append(axes, input.JoyAxis(i))
		h.set(input.JoyAxis(i), 0)
	}
	t.wantEachAlone(h, d, buttons, 1)
	for _, value := range []float64{1, -1, 0.5} {
		t.wantEachAlone(h, d, axes, value)
	}
}

func standardControls(t *trial) {
	h, d := t.connect(padInfo)
	buttons := slices.DeleteFunc(slices.Clone(padButtons), func(c input.Control) bool { return t.lacksGuide && c == input.PadGuide })
	t.wantEachAlone(h, d, buttons, 1)
	t.wantEachAlone(h, d, padAxes, 1)
	t.wantEachAlone(h, d, padAxes, 0.25)
	t.wantEachAlone(h, d, padAxes[:4], -1)
}

func hatDirections(t *trial) {
	h, d := t.connect(stickInfo)
	const lean = 0.707
	for _, c := range []struct {
		mask uint8
		x, y float64
	}{{1, 0, -1}, {3, lean, -lean}, {2, 1, 0}, {6, lean, lean}, {4, 0, 1}, {12, -lean, lean}, {8, -1, 0}, {9, -lean, -lean}, {0, 0, 0}} {
		h.setHat(c.mask)
		t.tick()
		if v := d.Vector(input.JoyHat(0)); d.Hat(0) != c.mask || !near(v.X, c.x) || !near(v.Y, c.y) {
			t.Errorf("got %d and %v, want %+v", d.Hat(0), v, c)
		}
	}
}

func missingControls(t *trial) {
	h, d := t.connect(stickInfo)
	h.set(input.JoyButton(0), 1)
	h.set(input.JoyAxis(0), 1)
	h.setHat(1)
	t.tick()
	for _, c := range []input.Control{
		input.JoyButton(d.Info().Buttons), input.JoyAxis(t.stick.Axes), input.JoyAxis(-1),
		input.JoyHat(1), input.JoyBall(0), input.PadSouth, input.LeftStick, input.MouseLeft,
	} {
		t.want(d, c, 0)
	}
}

func initialValue(t *trial) {
	h, pedal := t.bench.plug(t.T, stickInfo), input.JoyAxis(2)
	h.set(pedal, -1)
	d := t.arrival()
	t.want(d, pedal, -1)
	h.set(pedal, 0.5)
	t.tick()
	t.want(d, pedal, 0.5)
	if got := d.Initial(pedal); !near(got, -1) {
		t.Errorf("it connected at %g, want -1", got)
	}
}

func pressOnce(t *trial) {
	h, d := t.connect(stickInfo)
	d.AppendPresses(nil) // asks for every control to be read
	h.set(input.JoyButton(3), 1)
	for _, want := range [][]input.Control{{input.JoyButton(3)}, nil} {
		t.tick()
		if got := d.AppendPresses(nil); !slices.Equal(got, want) {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}

func shortTap(t *trial) {
	if t.losesShortTaps {
		t.Skip("this backend cannot see one")
	}
	for c, info := range map[input.Control]input.Info{input.JoyButton(5): stickInfo, input.PadEast: padInfo, input.RightTrigger: padInfo} {
		h, d := t.connect(info)
		h.set(c, 1)
		h.set(c, 0)
		for _, want := range []float64{1, 0} {
			t.tick()
			t.want(d, c, want)
		}
	}
}

func twins(t *trial) {
	h1, first := t.connect(padInfo)
	h2, second := t.connect(padInfo)
	h1.set(input.PadSouth, 1)
	t.tick()
	t.want(first, input.PadSouth, 1)
	t.want(second, input.PadSouth, 0)

	h1.unplug()
	h2.set(input.PadNorth, 1)
	t.tick()
	t.want(first, input.PadSouth, 0)
	t.want(second, input.PadNorth, 1)
}

func hotPlug(t *trial) {
	var events []input.Event
	var want []input.Event
	queue := t.hub.NewQueue(&input.QueueOptions{Kinds: input.EventAdded | input.EventRemoved})
	for range 2 {
		h, d := t.connect(padInfo) // which insists on a higher id
		want = append(want, input.Event{Kind: input.EventAdded, Device: d.ID(), Tick: t.hub.Tick()})
		t.want(d, input.LeftStick, 0)
		h.set(input.LeftStick.Part(input.X), 1)
		t.tick()
		t.want(d, input.LeftStick, 1)

		h.unplug()
		t.tick()
		want = append(want, input.Event{Kind: input.EventRemoved, Device: d.ID(), Tick: t.hub.Tick()})
		t.want(d, input.LeftStick, 0)
		if err := d.Rumble(input.Rumble{}); d.Attached() || t.hub.Device(d.ID()) != nil || !errors.Is(err, input.ErrDetached) {
			t.Errorf("attached %t, and rumble gives %v", d.Attached(), err)
		}
	}
	for e, ok := queue.Poll(); ok; e, ok = queue.Poll() {
		events = append(events, e)
	}
	if !slices.Equal(events, want) {
		t.Errorf("\n got %+v\nwant %+v", events, want)
	}
}

func swap(t *trial) {
	h, pad := t.connect(padInfo)
	h.unplug()
	if _, stick := t.connect(stickInfo); pad.Attached() || stick.Info().Name != t.stick.Name {
		t.Errorf("the pad is attached: %t; the new device is %q", pad.Attached(), stick.Info().Name)
	}
}

func rescan(t *trial) {
	h, d := t.connect(stickInfo)
	h.set(input.JoyButton(1), 1)
	t.hub.Rescan()
	t.tick()
	t.want(d, input.JoyButton(1), 1)
}

func mappingLine(t *trial) {
	h, d := t.connect(stickInfo)
	if err := d.SetSetup(input.Setup{Mapping: d.Info().GUID.String() + ",Stick,a:b7,leftx:a1~,dpup:h0.1,"}); err != nil {
		t.Fatal(err)
	}
	h.set(input.JoyButton(7), 1)
	h.set(input.JoyAxis(1), 0.5)
	h.setHat(1)
	t.tick()
	t.want(d, input.PadSouth, 1)
	t.want(d, input.LeftStick.Part(input.X), -0.5)
	t.want(d, input.DPad.Part(input.Up), 1)
}

var shake = input.Rumble{Left: 1, Right: 0.5, Duration: time.Minute}

func unsupportedOutput(t *trial) {
	_, d := t.connect(stickInfo)
	_, battery := d.Battery()
	for i, err := range []error{d.Rumble(shake), d.RumbleTriggers(shake), d.SetLED(color.RGBA{R: 255}), battery} {
		if feature := input.Features(1 << i); t.stick.Features&feature == 0 && !errors.Is(err, errors.ErrUnsupported) {
			t.Errorf("%v: got %v", feature, err)
		}
	}
}

func rumble(t *trial) {
	h, d := t.connect(padInfo)
	m, ok := h.(motors)
	if !ok {
		t.Skip("this backend's devices have no motors")
	}
	if err := d.Rumble(shake); err != nil {
		t.Fatal(err)
	}
	if left, right := m.motors(); !near(left, shake.Left) || !near(right, shake.Right) {
		t.Errorf("the motors run at %g and %g", left, right)
	}
	t.close()
	if left, right := m.motors(); left != 0 || right != 0 || d.Attached() {
		t.Errorf("after closing the motors run at %g and %g, and attached is %t", left, right, d.Attached())
	}
}
