package input_test

import (
	"errors"
	"image/color"
	"math"
	"testing"
	"time"

	"github.com/ohashi-go/ohashi/input"
)

var thud = input.Rumble{Left: 1, Right: 0.5, Duration: time.Second}

func TestAVirtualDeviceRemembersItsOutput(t *testing.T) {
	h := newDesk(t)
	v := h.virtual.AttachPad()
	h.Update()
	v.Device().SetPlayerIndex(2)
	d, red := h.ForPlayer(2), color.RGBA{R: 255, A: 255}
	is(t, d.Rumble(thud), nil)
	is(t, d.RumbleTriggers(input.Rumble{Left: math.NaN(), Right: 9, Duration: time.Second}), nil)
	is(t, d.SetLED(red), nil)
	equal(t, v.LastRumble, thud)
	equal(t, v.LastTriggerRumble, input.Rumble{Right: 1, Duration: time.Second})
	equal(t, v.LED, red)

	v.Power.Level = 0.25
	battery, err := d.Battery()
	is(t, err, nil)
	equal(t, battery.Level, 0.25)
}

func TestOutputThatCannotWorkSaysWhy(t *testing.T) {
	_, plain := newDesk(t).plug(stick)
	for d, want := range map[*input.Device]error{plain: errors.ErrUnsupported, nil: input.ErrDetached} {
		is(t, d.Rumble(thud), want)
		is(t, d.RumbleTriggers(thud), want)
		is(t, d.SetLED(color.RGBA{}), want)
		_, err := d.Battery()
		is(t, err, want)
	}
}

func TestRumbleStops(t *testing.T) {
	for name, stop := range map[string]func(*desk, *input.Device){
		"on focus loss": func(h *desk, d *input.Device) {
			h.virtual.SetFocus(false)
			h.Update()
			is(t, d.Rumble(thud), nil)
		},
		"on close":  func(h *desk, _ *input.Device) { is(t, h.Close(), nil) },
		"on unplug": func(h *desk, d *input.Device) { h.Unplug(d); h.Update() },
	} {
		h := newDesk(t)
		v, d := h.plug(pad)
		is(t, errors.Join(d.Rumble(thud), d.RumbleTriggers(thud)), nil)
		stop(h, d)
		if v.LastRumble != (input.Rumble{}) || v.LastTriggerRumble != (input.Rumble{}) {
			t.Errorf("%s: %+v, %+v", name, v.LastRumble, v.LastTriggerRumble)
		}
	}
}
