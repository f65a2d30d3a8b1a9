package input_test

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/input"
)

var (
	keyA  = input.Key(ebiten.KeyA)
	axis0 = input.JoyAxis(0)
	stick = input.Info{Name: "Flight Stick", Vendor: 0x044f, Product: 0xb10a, Axes: 3, Buttons: 8, Hats: 1, Balls: 1}
	keys  = input.Info{Name: "Keys", Class: input.Keyboard}
	pad   = input.Info{Name: "Pad", Standard: true, Features: input.FeatureRumble | input.FeatureTriggerRumble}
)

// desk is a hub with virtual devices.
type desk struct {
	*input.Hub
	virtual input.Virtual
	t       *testing.T
}

func newDesk(t *testing.T) *desk {
	d := &desk{t: t}
	d.Hub = input.NewHub(nil, &input.Options{Backends: []input.Backend{&d.virtual}})
	return d
}

// plug attaches a device, and runs the tick on which it appears.
func (d *desk) plug(info input.Info) (*input.VirtualDevice, *input.Device) {
	d.t.Helper()
	v, err := d.virtual.Attach(info)
	is(d.t, err, nil)
	d.Update()
	return v, v.Device()
}

// set changes a control, and runs a tick.
func (d *desk) set(v *input.VirtualDevice, c input.Control, value float64) {
	v.Set(c, value)
	d.Update()
}

func presses(d *input.Device) string { return fmt.Sprint(d.AppendPresses(nil)) }

func equal[T comparable](t *testing.T, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func near(t *testing.T, got, want float64) {
	t.Helper()
	if math.IsNaN(got) || math.Abs(got-want) > 1e-3 {
		t.Errorf("got %v, want %v", got, want)
	}
}

func is(t *testing.T, got, want error) {
	t.Helper()
	if !errors.Is(got, want) {
		t.Fatalf("got the error %v, want %v", got, want)
	}
}

func contains(t *testing.T, got string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(got, part) {
			t.Errorf("%q lacks %q", got, part)
		}
	}
}
