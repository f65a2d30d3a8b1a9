package input_test

import (
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/mapping"
)

// line is a mapping for the model of stick.
const line = "030000004f0400000ab1000000000000,Stick,a:b0,paddle1:b1,dpup:h0.1,dpleft:h0.8,leftx:a0,lefttrigger:a2,"

var folded = input.Info{Vendor: 0x044f, Product: 0xb10a, Axes: 3, Buttons: 8, FoldedHats: true}

func database(t *testing.T) *mapping.DB {
	var db mapping.DB
	if warnings, err := db.Load("db", strings.NewReader(line)); err != nil || len(warnings) > 0 {
		t.Fatal(warnings, err)
	}
	return &db
}

func TestAMappingGivesTheStandardLayoutWhileItLasts(t *testing.T) {
	h := newDesk(t)
	v, d := h.plug(stick)
	h.set(v, input.JoyButton(1), 1)
	equal(t, d.Info().Standard, false)

	h.SetMappings(database(t))
	equal(t, d.Info().Standard && d.Info().Mapped, true)
	equal(t, d.Pressed(input.PadPaddle(1)), true)
	v.Set(input.JoyButton(0), 1)
	h.set(v, input.JoyButton(0), 0)
	equal(t, presses(d), "[Joy.Button0 Pad.South]")
	equal(t, d.Covers(input.JoyButton(0)) && d.Covers(input.JoyHat(0)), true)
	equal(t, d.Covers(input.JoyButton(5)) || d.Covers(input.JoyAxis(1)), false)

	h.SetMappings(nil)
	equal(t, d.Info().Standard || d.Pressed(input.PadPaddle(1)), false)
}

func TestAMappingWinsOverTheBackendsLayout(t *testing.T) {
	h := newDesk(t)
	info := stick
	info.Standard = true
	h.SetMappings(database(t))
	v, d := h.plug(info)
	h.set(v, input.PadNorth, 1)
	equal(t, d.Pressed(input.PadNorth), false)
	h.SetMappings(nil)
	equal(t, d.Pressed(input.PadNorth), true)
}

func TestAMappingReadsCalibratedAxes(t *testing.T) {
	h := newDesk(t)
	v, d := h.plug(stick)
	setup := calibrated(axis0, input.Calibration{Min: -0.5, Max: 0.5})
	setup.Mapping = line
	is(t, d.SetSetup(setup), nil)
	h.set(v, axis0, 0.25)
	near(t, d.Vector(input.LeftStick).X, 0.5)
}

func TestFoldedHatsUnfoldOnceTheirCountIsKnown(t *testing.T) {
	for name, tell := range map[string]func(*desk, *input.Device){
		"by a mapping": func(h *desk, _ *input.Device) { h.SetMappings(database(t)) },
		"by a setup":   func(_ *desk, d *input.Device) { is(t, d.SetSetup(input.Setup{Hats: 1}), nil) },
	} {
		t.Run(name, func(t *testing.T) {
			h := newDesk(t)
			v, d := h.plug(folded)
			h.set(v, input.JoyButton(4), 1)
			equal(t, presses(d), "[Joy.Button4]")
			equal(t, d.Hat(0), 0)

			tell(h, d)
			h.set(v, input.JoyButton(7), 1)
			equal(t, d.Hat(0), 1+8)
			contains(t, presses(d), "Joy.Hat0.Left")
			equal(t, d.Pressed(input.JoyButton(7)), true)
			equal(t, d.Pressed(input.DPad.Part(input.Up)) && d.Pressed(input.DPad.Part(input.Left)), d.Info().Mapped)
		})
	}
}
