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
