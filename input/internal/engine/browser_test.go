package engine

import "testing"

func TestABrowsersNameHoldsTheIDs(t *testing.T) {
	for name, want := range map[string][2]uint16{
		"Wireless Controller (STANDARD GAMEPAD Vendor: 054c Product: 09cc)": {0x054c, 0x09cc},
		"45e-28e-Xbox 360 Wired Controller":                                 {0x045e, 0x028e},
		"Xbox 360 Controller (XInput STANDARD GAMEPAD)":                     {},
	} {
		if vendor, product := idsInName(name); [2]uint16{vendor, product} != want {
			t.Errorf("%s: got %04x:%04x", name, vendor, product)
		}
	}
}

func TestANotchOfTheWheelIsOneInAnyUnit(t *testing.T) {
	for name, c := range map[string]struct {
		scroll
		notches float64
	}{
		"two notches in Chromium": {scroll{delta: -240, wheelDelta: 240}, -2},
		"sideways in Firefox":     {scroll{delta: 20, wheelDelta: -120}, 1},
		"in lines":                {scroll{delta: 6, mode: 1, wheelDelta: -120}, 1},
		"a fine wheel":            {scroll{delta: 25, wheelDelta: -30}, 0.25},
		"a touchpad":              {scroll{delta: 40, wheelDelta: -120}, 0.4},
		"a touchpad, rounded":     {scroll{delta: -12.5, wheelDelta: 37}, -0.125},
		"a script's lines":        {scroll{delta: 6, mode: 1}, 2},
		"a script's pages":        {scroll{delta: 1, mode: 2}, 1},
	} {
		if got := c.delta / c.notch(); got != c.notches {
			t.Errorf("%s: got %g notches", name, got)
		}
	}
}
