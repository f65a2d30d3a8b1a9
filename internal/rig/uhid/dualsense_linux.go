package uhid

import (
	"encoding/binary"
	"math"
	"net"
	"slices"
	"testing"
	"time"

	"golang.org/x/sys/unix"
)

// descriptor gives only the sizes of the reports. The driver knows what is in them.
var descriptor = []byte{
	0x05, 0x01, 0x09, 0x05, 0xa1, 0x01, // a gamepad,
	0x06, 0x00, 0xff, 0x15, 0x00, 0x26, 0xff, 0x00, 0x75, 0x08, // all in bytes of the vendor's:
	0x85, 0x01, 0x09, 0x20, 0x95, 63, 0x81, 0x02, // input 1,
	0x85, 0x02, 0x09, 0x21, 0x95, 62, 0x91, 0x02, // output 2,
	0x85, 0x05, 0x09, 0x22, 0x95, 40, 0xb1, 0x02, // and the features for calibration,
	0x85, 0x09, 0x09, 0x23, 0x95, 19, 0xb1, 0x02, // pairing
	0x85, 0x20, 0x09, 0x24, 0x95, 63, 0xb1, 0x02, // and firmware.
	0xc0,
}

// The steps of the sensors, as the calibration report gives them.
const (
	stepsPerDegree = 16
	stepsPerG      = 8192
)

func features(address net.HardwareAddr) map[byte][]byte {
	const speed, turn, g = 500, 500 * stepsPerDegree, stepsPerG
	calibration, _ := binary.Append([]byte{0x05}, binary.LittleEndian, [20]int16{ // which has a fixed size
		3: turn, -turn, turn, -turn, turn, -turn, speed, speed, g, -g, g, -g, g, -g,
	})
	pairing := make([]byte, 20)
	pairing[0] = 0x09
	slices.Reverse(pairing[1 : 1+copy(pairing[1:], address)])
	return map[byte][]byte{0x05: calibration, 0x09: pairing, 0x20: append([]byte{0x20}, make([]byte, 63)...)}
}

// A DualSense is on a cable. What is set in it reaches the kernel with the next [DualSense.Report].
type DualSense struct {
	Cross       bool
	Gyro, Accel [3]float64 // in degrees a second and g
	Charge      int        // in tenths
	Charging    bool
	Clock       time.Duration // the sensor's, which wraps after some 24 minutes

	*device
}

// PlugDualSense plugs a pad that lies flat, and waits until the driver has it. The
// serial is a Bluetooth address. The pad is unplugged when the test ends.
func PlugDualSense(tb testing.TB, serial string) *DualSense {
	tb.Helper()
	address, err := net.ParseMAC(serial)
	if err != nil {
		tb.Fatal(err)
	}
	c := &creation{Bus: unix.BUS_USB, Vendor: 0x054c, Product: 0x0ce6, Version: 0x0111}
	copy(c.Name[:], "Sony Interactive Entertainment DualSense Wireless Controller")
	c.DescriptorSize = uint16(copy(c.Descriptor[:], descriptor))
	d := &DualSense{Accel: [3]float64{0, 1, 0}, Charge: 10, device: plug(tb, c, features(address))}
	d.Report(0)
	return d
}

// Report moves the clock on, and sends the pad's state.
func (d *DualSense) Report(elapsed time.Duration) {
	d.tb.Helper()
	const buttonsAt, gyroAt, accelAt, clockAt, fingersAt, statusAt = 8, 16, 22, 28, 33, 53
	const centre, hatAtRest, cross, lifted, charging = 0x80, 8, 0x20, 0x80, 0x10
	d.Clock += elapsed
	r := [64]byte{1, centre, centre, centre, centre, buttonsAt: hatAtRest, fingersAt: lifted, fingersAt + 4: lifted, statusAt: byte(d.Charge)}
	if d.Cross {
		r[buttonsAt] |= cross
	}
	if d.Charging {
		r[statusAt] |= charging
	}
	for i := range 3 {
		binary.LittleEndian.PutUint16(r[gyroAt+2*i:], uint16(int16(math.Round(d.Gyro[i]*stepsPerDegree))))
		binary.LittleEndian.PutUint16(r[accelAt+2*i:], uint16(int16(math.Round(d.Accel[i]*stepsPerG))))
	}
	binary.LittleEndian.PutUint32(r[clockAt:], uint32(3*d.Clock.Microseconds()))
	d.report(r[:])
}
