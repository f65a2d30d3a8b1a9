package evdev

import (
	"os"
	"path"
	"runtime"
	"slices"
	"strconv"
	"strings"
)

// Device is one entry of the kernel's list. A pad with a touchpad and a motion
// sensor has three.
type Device struct {
	Name   string
	Serial string // or ""
	Node   string // its path under /dev
	// Sysfs is its path under /sys. Unlike Node, no later device gets the same.
	Sysfs string

	ids                  ids
	props, keys, abs, ff bitmap
}

type ids struct{ bus, vendor, product, version uint16 }

// List returns the kernel's input devices in the order that they came, or
// nothing if it does not say.
func List() []Device {
	if runtime.GOOS != "linux" {
		return nil
	}
	text, _ := os.ReadFile("/proc/bus/input/devices")
	return parseList(string(text))
}

func parseList(text string) (all []Device) {
	for entry := range strings.SplitSeq(text, "\n\n") {
		if entry != "" {
			all = append(all, parse(entry))
		}
	}
	return all
}

// parseIDs reads "0003 Vendor=045e Product=028e Version=0114". A line of another
// form leaves ids that match nothing.
func parseIDs(text string) ids {
	var numbers [4]uint16
	for i, field := range strings.SplitN(strings.TrimSpace(text), " ", len(numbers)) {
		n, _ := strconv.ParseUint(field[strings.Index(field, "=")+1:], 16, 16)
		numbers[i] = uint16(n)
	}
	return ids{numbers[0], numbers[1], numbers[2], numbers[3]}
}

func parse(entry string) Device {
	var d Device
	for line := range strings.SplitSeq(entry, "\n") {
		switch key, value, _ := strings.Cut(line, "="); key {
		case "I: Bus":
			d.ids = parseIDs(value)
		case "N: Name":
			d.Name = strings.Trim(value, `"`)
		case "S: Sysfs":
			d.Sysfs = "/sys" + value
		case "U: Uniq":
			d.Serial = strings.TrimSpace(value)
		case "H: Handlers":
			for handler := range strings.FieldsSeq(value) {
				if strings.HasPrefix(handler, "event") {
					d.Node = "/dev/input/" + handler
				}
			}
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

// Is reports whether Ebitengine would give d this GUID and these counts. A
// pad's touchpad and motion sensor share its GUID, so the counts tell them apart.
func (d *Device) Is(guid [16]byte, axes, buttons int) bool {
	word := func(at int) uint16 { return uint16(guid[at]) | uint16(guid[at+1])<<8 }
	sameIDs := d.ids == ids{word(0), word(4), word(8), word(12)}
	if d.ids.vendor == 0 || d.ids.product == 0 || d.ids.version == 0 { // the GUID holds the name instead
		start := make([]byte, 12)
		copy(start, d.Name)
		sameIDs = d.ids.bus == word(0) && string(start) == string(guid[4:])
	}
	return sameIDs && len(d.axes()) == axes && len(d.buttons())+4*d.Hats() == buttons
}

// axes and buttons return the codes of the controls, as Ebitengine numbers them.
func (d *Device) axes() []int {
	return slices.Concat(d.abs.between(0, absHat0X), d.abs.between(absHat0X+2*maxHats, absCount))
}

func (d *Device) buttons() []int { return d.keys.between(btnMisc, keyCount) }

// Hats returns the number of hats.
func (d *Device) Hats() (hats int) {
	for x := absHat0X; x < absHat0X+2*maxHats; x += 2 {
		if d.abs.has(x) || d.abs.has(x+1) {
			hats++
		}
	}
	return hats
}

// Rumbles reports whether it has motors.
func (d *Device) Rumbles() bool { return d.ff.has(ffRumble) }

// Auxiliary reports whether it is a pointer or a sensor, and no joystick.
func (d *Device) Auxiliary() bool {
	if len(d.keys.between(btnJoystick, btnToolPen)) > 0 {
		return false
	}
	return d.props.has(propPointer) || d.props.has(propDirect) || d.props.has(propAccelerometer) ||
		d.keys.has(btnLeft) || d.keys.has(btnToolPen) || d.keys.has(btnTouch)
}

// parent returns the folder under /sys of the hardware that d is a part of. All
// that programs make through uinput have none.
func (d *Device) parent() string {
	if parent := path.Dir(path.Dir(d.Sysfs)); d.Sysfs != "" && parent != "/sys/devices/virtual" {
		return parent
	}
	return ""
}

// findSensor returns the motion sensor that belongs to the pad d, or nil. Where
// the kernel does not say what belongs together, a pad's sensor is taken to have
// come after it, and before the next pad that is like it.
func (d *Device) findSensor(all []Device) *Device {
	at := slices.IndexFunc(all, func(other Device) bool { return other.Sysfs == d.Sysfs })
	if at < 0 || d.Auxiliary() {
		return nil
	}
	for i := at + 1; i < len(all); i++ {
		switch other := &all[i]; {
		case !d.sameHardware(other):
		case other.isSensor():
			return other
		case !other.Auxiliary():
			return nil
		}
	}
	if d.parent() != "" || d.Serial != "" {
		for i := range at {
			if other := &all[i]; d.sameHardware(other) && other.isSensor() {
				return other
			}
		}
	}
	return nil
}

func (d *Device) sameHardware(other *Device) bool {
	return d.ids.vendor == other.ids.vendor && d.ids.product == other.ids.product &&
		d.Serial == other.Serial && d.parent() == other.parent()
}

// isSensor wants a gyro, which a PS3 pad's sensor lacks.
func (d *Device) isSensor() bool {
	return d.props.has(propAccelerometer) && len(d.abs.between(absX, absRZ+1)) == 6
}
