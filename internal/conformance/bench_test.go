package conformance_test

import (
	"cmp"
	"math"
	"testing"

	"github.com/ohashi-go/ohashi/input"
)

// A bench is a backend together with the means to plug devices into it.
type bench interface {
	backend() input.Backend
	// plug takes stickInfo or padInfo.
	plug(t *testing.T, info input.Info) hardware
	// tick calls update once the backend can see all that was done so far.
	tick(t *testing.T, update func())
}

// hardware is the player's side of a device.
type hardware interface {
	// set takes a raw button or axis of the stick, or one of padButtons and padAxes.
	set(c input.Control, value float64)
	setHat(mask uint8)
	unplug()
}

// motors is hardware whose rumble can be seen.
type motors interface {
	// motors returns the strengths of the latest order.
	motors() (left, right float64)
}

// A subject is a backend under test, with the limits that it admits to.
type subject struct {
	open           func(t *testing.T) bench
	losesShortTaps bool
	// stick and pad are what stickInfo and padInfo turn into, where devices cannot
	// be made to order.
	stick, pad input.Info
	lacksGuide bool
}

var (
	stickInfo = input.Info{Name: "Test Flight Stick", Vendor: 0x1209, Product: 0x0001, Axes: 4, Buttons: 12, Hats: 1}
	padInfo   = input.Info{Name: "Test Pad", Vendor: 0x045e, Product: 0x028e, Standard: true, Features: input.FeatureRumble}
)

// The controls that every standard pad has, in the order of SDL's enums.
var (
	padButtons = []input.Control{
		input.PadSouth, input.PadEast, input.PadWest, input.PadNorth, input.PadBack, input.PadGuide, input.PadStart,
		input.LeftStickPress, input.RightStickPress, input.LeftShoulder, input.RightShoulder,
		input.DPad.Part(input.Up), input.DPad.Part(input.Down), input.DPad.Part(input.Left), input.DPad.Part(input.Right),
	}
	padAxes = []input.Control{
		input.LeftStick.Part(input.X), input.LeftStick.Part(input.Y),
		input.RightStick.Part(input.X), input.RightStick.Part(input.Y),
		input.LeftTrigger, input.RightTrigger,
	}
)

// rawPosition returns where the axis behind one of padAxes is for a value.
func rawPosition(c input.Control, value float64) float64 {
	if c.Kind() == input.KindTrigger {
		return 2*value - 1
	}
	return value
}

// A trial is one test's hub on a bench.
type trial struct {
	*testing.T
	subject
	bench  bench
	hub    *input.Hub
	before input.DeviceID // the last of the devices that the machine itself has
}

func (s subject) start(t *testing.T) *trial {
	s.stick, s.pad = cmp.Or(s.stick, stickInfo), cmp.Or(s.pad, padInfo)
	b := s.open(t)
	tr := &trial{T: t, subject: s, bench: b, hub: input.NewHub(nil, &input.Options{Backends: []input.Backend{b.backend()}})}
	t.Cleanup(tr.close)
	tr.tick()
	for _, d := range tr.hub.Devices() {
		tr.before = d.ID()
	}
	return tr
}

func (t *trial) tick() { t.bench.tick(t.T, t.hub.Update) }

func (t *trial) close() {
	if err := t.hub.Close(); err != nil {
		t.Error(err)
	}
}

// connect plugs a device in, and returns both of its sides.
func (t *trial) connect(info input.Info) (hardware, *input.Device) {
	t.Helper()
	h := t.bench.plug(t.T, info)
	return h, t.arrival()
}

// arrival ticks, and returns the one device that is new.
func (t *trial) arrival() *input.Device {
	t.Helper()
	t.tick()
	var fresh []*input.Device
	for _, d := range t.hub.Devices() {
		if d.ID() > t.before {
			fresh = append(fresh, d)
		}
	}
	if len(fresh) != 1 {
		t.Fatalf("%d devices have an id above %d, want 1", len(fresh), t.before)
	}
	t.before = fresh[0].ID()
	return fresh[0]
}

// near allows for an axis of eight bits.
func near(a, b float64) bool { return math.Abs(a-b) < 0.01 }

func (t *trial) want(d *input.Device, c input.Control, want float64) {
	t.Helper()
	if got := d.Value(c); !near(got, want) {
		t.Errorf("%v is %.3f, want %g", c, got, want)
	}
}

// wantEachAlone sets each control in turn, and checks that no other one moves.
func (t *trial) wantEachAlone(h hardware, d *input.Device, controls []input.Control, value float64) {
	t.Helper()
	for _, moved := range controls {
		h.set(moved, value)
		t.tick()
		t.want(d, moved, value)
		for _, c := range controls {
			if c != moved {
				t.want(d, c, 0)
			}
		}
		h.set(moved, 0)
		t.tick()
		t.want(d, moved, 0)
	}
}
