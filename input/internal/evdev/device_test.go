package evdev

import (
	"fmt"
	"math/bits"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// Entries in the form of /proc/bus/input/devices. A pad's three share their ids.
const (
	sonyIDs      = "I: Bus=0003 Vendor=054c Product=09cc Version=8111\n"
	padEntry     = sonyIDs + "N: Name=\"Pad\"\nB: PROP=0\nB: KEY=7fdb000000000000 0 0 0 0\nB: ABS=3003f\nB: FF=107030000 0\n"
	sensorEntry  = sonyIDs + "N: Name=\"Pad Motion Sensors\"\nB: PROP=40\nB: ABS=3f\n"
	surfaceEntry = sonyIDs + "N: Name=\"Pad Touchpad\"\nB: PROP=5\nB: KEY=2420 10000 0 0 0 0\nB: ABS=260800000000003\n"
	pedalsEntry  = "I: Bus=0003 Vendor=0000 Product=0000 Version=0000\nN: Name=\"Home-made pedals\"\nB: PROP=0\nB: ABS=7\n"
)

func needWideWords(t *testing.T) {
	if bits.UintSize != 64 {
		t.Skip("the entries have 64-bit words")
	}
}

func TestTheListTellsDevicesApart(t *testing.T) {
	needWideWords(t)
	sony := [16]byte{3, 0, 0, 0, 0x4c, 0x05, 0, 0, 0xcc, 0x09, 0, 0, 0x11, 0x81}
	named := [16]byte{3}
	copy(named[4:], "Home-made pedals")
	devices := []struct {
		entry               string
		guid                [16]byte
		axes, buttons, hats int
		auxiliary, rumble   bool
	}{
		{padEntry, sony, 6, 13 + 4, 1, false, true},
		{sensorEntry, sony, 6, 0, 0, true, false},
		{surfaceEntry, sony, 6, 4, 0, true, false},
		{pedalsEntry, named, 3, 0, 0, false, false},
	}
	damaged := parse("I: Bus=x\nB: KEY=zz\nB: ABS=\n=")
	for i, want := range devices {
		d := parse(want.entry)
		if d.Hats() != want.hats || d.Auxiliary() != want.auxiliary || d.Rumbles() != want.rumble {
			t.Errorf("%s: %d hats, auxiliary %v, rumble %v", d.Name, d.Hats(), d.Auxiliary(), d.Rumbles())
		}
		for j, other := range devices {
			if d.Is(other.guid, other.axes, other.buttons) != (i == j) {
				t.Errorf("%s against device %d: got %v", d.Name, j, i != j)
			}
		}
		if damaged.Is(want.guid, want.axes, want.buttons) {
			t.Errorf("a damaged entry matches %s", d.Name)
		}
	}
}

func TestEachPadGetsItsOwnSensor(t *testing.T) {
	needWideWords(t)
	type part struct{ entry, parent, serial string }
	const usb1, usb2, none = "usb/1", "usb/2", "virtual"
	for name, c := range map[string]struct {
		parts []part
		want  map[int]int
	}{
		"by hardware": {[]part{{sensorEntry, usb2, ""}, {padEntry, usb1, ""}, {padEntry, usb2, ""}, {sensorEntry, usb1, ""}}, map[int]int{1: 3, 2: 0}},
		"by serial":   {[]part{{padEntry, none, "a"}, {padEntry, none, "b"}, {sensorEntry, none, "b"}, {surfaceEntry, none, "b"}}, map[int]int{1: 2}},
		"by order": {
			[]part{{padEntry, none, ""}, {padEntry, none, ""}, {surfaceEntry, none, ""}, {sensorEntry, none, ""}, {padEntry, none, ""}},
			map[int]int{1: 3},
		},
		"with no gyro": {[]part{{padEntry, usb1, ""}, {strings.Replace(sensorEntry, "ABS=3f", "ABS=7", 1), usb1, ""}}, nil},
	} {
		text := ""
		for i, p := range c.parts {
			text += fmt.Sprintf("%sS: Sysfs=/devices/%s/input/input%d\nU: Uniq=%s\nH: Handlers=js0 event%[3]d \n\n", p.entry, p.parent, i, p.serial)
		}
		all := parseList(text)
		for i := range all {
			got, want := "", ""
			if sensor := all[i].findSensor(all); sensor != nil {
				got = sensor.Node
			}
			if at, ok := c.want[i]; ok {
				want = fmt.Sprint("/dev/input/event", at)
			}
			if got != want {
				t.Errorf("%s: device %d has the sensor %q, want %q", name, i, got, want)
			}
		}
	}
}

func TestTheBatteryAsDriversDescribeIt(t *testing.T) {
	for _, c := range []struct {
		status, capacity, coarse string
		level                    float64
		wired, known             bool
	}{
		{"Discharging", "45", "", 0.45, false, true},
		{"Discharging", "255", "", 1, false, true},
		{"Discharging", "", "Low", 0.2, false, true},
		{"Discharging", "", "Unknown", 0, false, false},
		{"Charging", "45", "", 1, true, true},
		{"Unknown", "100", "", 0, false, false},
	} {
		dir := t.TempDir()
		for name, text := range map[string]string{"status": c.status, "capacity": c.capacity, "capacity_level": c.coarse} {
			if err := os.WriteFile(filepath.Join(dir, name), []byte(text+"\n"), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if level, wired, known := Battery(dir).Read(); level != c.level || wired != c.wired || known != c.known {
			t.Errorf("%+v: got %g, %t, %t", c, level, wired, known)
		}
	}
}
