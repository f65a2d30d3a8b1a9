// Package evdev asks Linux what Ebitengine keeps to itself.
package evdev

import (
	"fmt"
	"math/bits"
	"os"
	"strconv"
	"strings"

	"github.com/ohashi-go/ohashi/input/mapping"
)

// Codes from Linux's input-event-codes.h and input.h.
const (
	propPointer       = 0x00
	propDirect        = 0x01
	propAccelerometer = 0x06

	btnMisc     = 0x100
	btnLeft     = 0x110
	btnJoystick = 0x120
	btnToolPen  = 0x140
	btnTouch    = 0x14a
	keyCount    = 0x300

	absHat0X = 0x10
	absCount = 0x40
	maxHats  = 4

	ffRumble = 0x50
)

// Find returns the entry of the kernel's list that Ebitengine shows with a GUID and
// some counts. A pad's touchpad and motion sensor share its GUID, so the counts
// tell them apart. ok is false if the list cannot be read or has no such device.
func Find(guid mapping.GUID, axes, buttons int) (d Device, ok bool) {
	list, err := os.ReadFile("/proc/bus/input/devices")
	if err != nil {
		return Device{}, false
	}
	for block := range strings.SplitSeq(string(list), "\n\n") {
		if d := parse(block); d.is(guid, axes, buttons) {
			return d, true
		}
	}
	return Device{}, false
}

// Device is one entry of the kernel's list of input devices.
type Device struct {
	name                          string
	bus, vendor, product, version uint16
	props, keys, abs, ff          bitmap
}

func parse(block string) Device {
	var d Device
	for line := range strings.SplitSeq(block, "\n") {
		switch key, value, _ := strings.Cut(line, "="); key {
		case "I: Bus":
			// A line of another form leaves ids that match nothing.
			_, _ = fmt.Sscanf(value, "%x Vendor=%x Product=%x Version=%x", &d.bus, &d.vendor, &d.product, &d.version)
		case "N: Name":
			d.name = strings.Trim(value, `"`)
		case "B: PROP":
			d.props = strings.Fields(value)
		case "B: KEY":
			d.keys = strings.Fields(value)
		case "B: ABS":
			d.abs = strings.Fields(value)
		case "B: FF":
			d.ff = strings.Fields(value)
		}
	}
	return d
}

func (d Device) is(guid mapping.GUID, axes, buttons int) bool {
	sameIDs := d.vendor == guid.Vendor() && d.product == guid.Product() && d.version == guid.Version()
	if d.vendor == 0 || d.product == 0 || d.version == 0 { // the GUID holds the name instead
		start := make([]byte, 12)
		copy(start, d.name)
		sameIDs = string(start) == string(guid[4:])
	}
	ownAxes := d.abs.count(0, absHat0X) + d.abs.count(absHat0X+2*maxHats, absCount)
	return sameIDs && byte(d.bus) == guid[0] &&
		ownAxes == axes && d.keys.count(btnMisc, keyCount)+4*d.Hats() == buttons
}

// Hats returns the number of hats.
func (d Device) Hats() int {
	hats := 0
	for i := range maxHats {
		hats += min(d.abs.count(absHat0X+2*i, absHat0X+2*i+2), 1)
	}
	return hats
}

// Rumbles reports whether the device has motors.
func (d Device) Rumbles() bool { return d.ff.has(ffRumble) }

// Auxiliary reports whether this is a touchpad, a sensor or the like, and no joystick.
func (d Device) Auxiliary() bool {
	if d.keys.count(btnJoystick, btnToolPen) > 0 {
		return false
	}
	return d.props.has(propPointer) || d.props.has(propDirect) || d.props.has(propAccelerometer) ||
		d.keys.has(btnLeft) || d.keys.has(btnToolPen) || d.keys.has(btnTouch)
}

// bitmap is machine words in hexadecimal, the highest first.
type bitmap []string

func (b bitmap) has(bit int) bool {
	at := len(b) - 1 - bit/bits.UintSize
	if at < 0 {
		return false
	}
	word, _ := strconv.ParseUint(b[at], 16, 64)
	return word>>(bit%bits.UintSize)&1 != 0
}

// count returns the number of set bits from one up to, but not including, another.
func (b bitmap) count(from, to int) int {
	n := 0
	for bit := from; bit < to; bit++ {
		if b.has(bit) {
			n++
		}
	}
	return n
}
