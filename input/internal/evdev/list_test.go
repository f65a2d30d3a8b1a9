package evdev

import (
	"math/bits"
	"testing"

	"github.com/ohashi-go/ohashi/input/mapping"
)

// Entries in the form of /proc/bus/input/devices. A pad's three share their ids.
const (
	sonyIDs      = "I: Bus=0003 Vendor=054c Product=09cc Version=8111\n"
	padEntry     = sonyIDs + "N: Name=\"Pad\"\nB: PROP=0\nB: KEY=7fdb000000000000 0 0 0 0\nB: ABS=3003f\nB: FF=107030000 0\n"
	sensorEntry  = sonyIDs + "N: Name=\"Pad Motion Sensors\"\nB: PROP=40\nB: ABS=3f\n"
	surfaceEntry = sonyIDs + "N: Name=\"Pad Touchpad\"\nB: PROP=5\nB: KEY=2420 10000 0 0 0 0\nB: ABS=260800000000003\n"
	pedalsEntry  = "I: Bus=0003 Vendor=0000 Product=0000 Version=0000\nN: Name=\"Home-made pedals\"\nB: PROP=0\nB: ABS=7\n"
)

func TestTheKernelsListTellsDevicesApart(t *testing.T) {
	if bits.UintSize != 64 {
		t.Skip("the entries have 64-bit words")
	}
	sony := mapping.NewGUID(0x054c, 0x09cc, 0x8111)
	named := mapping.GUID{3}
	copy(named[4:], "Home-made pedals")
	devices := []struct {
		entry             string
		guid              mapping.GUID
		axes, buttons     int
		hats              int
		auxiliary, rumble bool
	}{
		{padEntry, sony, 6, 13 + 4, 1, false, true},
		{sensorEntry, sony, 6, 0, 0, true, false},
		{surfaceEntry, sony, 6, 4, 0, true, false},
		{pedalsEntry, named, 3, 0, 0, false, false},
	}
	for i, want := range devices {
		d := parse(want.entry)
		if d.Hats() != want.hats || d.Auxiliary() != want.auxiliary || d.Rumbles() != want.rumble {
			t.Errorf("%s: %d hats, auxiliary %v, rumble %v", d.name, d.Hats(), d.Auxiliary(), d.Rumbles())
		}
		for j, other := range devices {
			if d.is(other.guid, other.axes, other.buttons) != (i == j) {
				t.Errorf("%s against device %d: got %v", d.name, j, i != j)
			}
		}
		if parse("I: Bus=x\nB: KEY=zz\nB: ABS=\n=").is(want.guid, want.axes, want.buttons) {
			t.Errorf("a damaged entry matches %s", d.name)
		}
	}
}
