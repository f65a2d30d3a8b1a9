package uhid

import (
	"testing"

	"golang.org/x/sys/unix"
)

var stickDescriptor = []byte{
	0x05, 0x01, 0x09, 0x04, 0xa1, 0x01, // a joystick,
	0x09, 0x30, 0x09, 0x31, 0x15, 0x81, 0x25, 0x7f, 0x75, 0x08, 0x95, 0x02, 0x81, 0x02, // with x and y, a byte each,
	0x05, 0x09, 0x19, 0x01, 0x29, 0x08, 0x15, 0x00, 0x25, 0x01, 0x75, 0x01, 0x95, 0x08, 0x81, 0x02, // and eight buttons
	0xc0,
}

// A Stick has no driver of its own. Unlike a device of package uinput, it has a serial.
type Stick struct{ *device }

// PlugStick plugs a stick, and waits until the kernel has it. It is unplugged when the test ends.
func PlugStick(tb testing.TB, serial string) Stick {
	tb.Helper()
	c := &creation{Bus: unix.BUS_USB, Vendor: 0x1209, Product: 0x0005, Version: 0x0111}
	copy(c.Name[:], "Test Stick With A Serial")
	copy(c.Uniq[:], serial)
	c.DescriptorSize = uint16(copy(c.Descriptor[:], stickDescriptor))
	return Stick{plug(tb, c, nil)}
}

// SetButtons puts down the buttons that have their bits set, and lets the others up.
func (s Stick) SetButtons(bits uint8) {
	s.tb.Helper()
	s.report([]byte{0, 0, bits})
}
