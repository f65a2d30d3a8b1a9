package input

import (
	"fmt"
	"math/bits"
	"os"
	"strconv"
	"strings"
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

	absHat0X  = 0x10
	absCount  = 0x40
	evdevHats = 4

	ffRumble = 0x50
)

// askKernel fills in what Ebitengine keeps to itself on Linux: the number of
// hats, whether rumble works, and whether this is a joystick at all. A pad's
// touchpad and motion sensor share its GUID, so the counts tell them apart.
// If the kernel's list cannot be read or has no such device, info stays as it is.
func askKernel(info *Info) {
	list, err := os.ReadFile("/proc/bus/input/devices")
	if err != nil {
		return
	}
	for block := range strings.SplitSeq(string(list), "\n\n") {
		if d := parseEvdev(block); d.is(info) {
			info.Hats, info.Auxiliary = d.hats(), d.auxiliary()
			if !d.ff.has(ffRumble) {
				info.Features &^= FeatureRumble
			}
			return
		}
	}
}

// evdev is one entry of the kernel's list of input devices.
type evdev struct {
	name                          string
	bus, vendor, product, version uint16
	props, keys, abs, ff          bitmap
}

func parseEvdev(block string) evdev {
	var d evdev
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

func (d evdev) is(info *Info) bool {
	guid := info.GUID
	sameIDs := d.vendor == guid.Vendor() && d.product == guid.Product() && d.version == guid.Version()
	if d.vendor == 0 || d.product == 0 || d.version == 0 { // the GUID holds the name instead
		start := make([]byte, 12)
		copy(start, d.name)
		sameIDs = string(start) == string(guid[4:])
	}
	axes := d.abs.count(0, absHat0X) + d.abs.count(absHat0X+2*evdevHats, absCount)
	return sameIDs && byte(d.bus) == guid[0] &&
		axes == info.Axes && d.keys.count(btnMisc, keyCount)+4*d.hats() == info.Buttons
}

func (d evdev) hats() int {
	hats := 0
	for i := range evdevHats {
		hats += min(d.abs.count(absHat0X+2*i, absHat0X+2*i+2), 1)
	}
	return hats
}

func (d evdev) auxiliary() bool {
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
