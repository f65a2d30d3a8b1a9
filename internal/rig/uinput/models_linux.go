package uinput

import "golang.org/x/sys/unix"

// A Model describes a device to the kernel.
type Model struct {
	Name                          string
	Bus, Vendor, Product, Version uint16
	Keys                          []Key
	Axes                          []Axis
	Props                         []Prop
	// Rumble gives the device two motors.
	Rumble bool
	// Ball gives it a trackball.
	Ball bool
}

// An Axis has a range, and rests at a value within it.
type Axis struct {
	Code           Abs
	Min, Max, Rest int32
}

const busI2C = 0x18

// testVendor is the open vendor id of pid.codes, whose first products are kept
// for testing. No mapping database has them.
const testVendor = 0x1209

// Xbox360 is a wired Xbox 360 pad, as the xpad driver presents it.
func Xbox360() Model {
	return Model{
		Name: "Microsoft X-Box 360 pad",
		Bus:  unix.BUS_USB, Vendor: 0x045e, Product: 0x028e, Version: 0x0114,
		Keys: []Key{BtnSouth, BtnEast, BtnX, BtnY, BtnTL, BtnTR, BtnSelect, BtnStart, BtnMode, BtnThumbL, BtnThumbR},
		Axes: []Axis{
			{AbsX, -32768, 32767, 0}, {AbsY, -32768, 32767, 0}, {AbsZ, 0, 255, 0},
			{AbsRX, -32768, 32767, 0}, {AbsRY, -32768, 32767, 0}, {AbsRZ, 0, 255, 0},
			{AbsHat0X, -1, 1, 0}, {AbsHat0Y, -1, 1, 0},
		},
		Rumble: true,
	}
}

// FlightStick has no mapping. It has x, y, twist, a throttle that rests at its
// maximum, a hat, and twelve buttons: see [JoyButton].
func FlightStick() Model {
	return joystick("Test Flight Stick", 0x0001, 12)
}

// FortyButtonStick is a [FlightStick] with more buttons than Ebitengine takes.
func FortyButtonStick() Model {
	return joystick("Test Forty Button Stick", 0x0002, 40)
}

// TrackballStick is a [FlightStick] with a trackball.
func TrackballStick() Model {
	m := joystick("Test Trackball Stick", 0x0004, 12)
	m.Ball = true
	return m
}

func joystick(name string, product uint16, buttons int) Model {
	m := Model{
		Name: name,
		Bus:  unix.BUS_USB, Vendor: testVendor, Product: product, Version: 0x0111,
		Axes: []Axis{
			{AbsX, 0, 1023, 512}, {AbsY, 0, 1023, 512}, {AbsRZ, 0, 255, 128}, {AbsThrottle, 0, 255, 255},
			{AbsHat0X, -1, 1, 0}, {AbsHat0Y, -1, 1, 0},
		},
	}
	for n := range buttons {
		m.Keys = append(m.Keys, JoyButton(n))
	}
	return m
}

// Pedals has no buttons: two toe brakes that rest at their minimum, and a
// rudder that rests in the middle.
func Pedals() Model {
	return Model{
		Name: "Test Rudder Pedals",
		Bus:  unix.BUS_USB, Vendor: testVendor, Product: 0x0003, Version: 0x0111,
		Axes: []Axis{{AbsX, 0, 255, 0}, {AbsY, 0, 255, 0}, {AbsRZ, 0, 1023, 512}},
	}
}

// Touchpad is a laptop's clickable pad for five fingers.
func Touchpad() Model {
	return Model{
		Name: "SYNA8004:00 06CB:CD8B Touchpad",
		Bus:  busI2C, Vendor: 0x06cb, Product: 0xcd8b, Version: 0x0100,
		Keys: []Key{BtnLeft, BtnToolFinger, BtnToolQuintTap, BtnTouch, BtnToolDoubleTap, BtnToolTripleTap, BtnToolQuadTap},
		Axes: []Axis{
			{AbsX, 0, 1162, 0}, {AbsY, 0, 634, 0},
			{AbsMTSlot, 0, 4, 0}, {AbsMTPositionX, 0, 1162, 0}, {AbsMTPositionY, 0, 634, 0},
			{AbsMTToolType, 0, 2, 0}, {AbsMTTrackingID, 0, 65535, 0},
		},
		Props: []Prop{PropPointer, PropButtonPad},
	}
}

// DualShock4 is the first of the three devices that the kernel makes of that
// pad. [DualShock4Touchpad] and [MotionSensor] have the same ids.
func DualShock4() Model {
	m := dualShock4Part("")
	m.Keys = []Key{BtnSouth, BtnEast, BtnX, BtnY, BtnTL, BtnTR, BtnTL2, BtnTR2, BtnSelect, BtnStart, BtnMode, BtnThumbL, BtnThumbR}
	m.Axes = []Axis{
		{AbsX, 0, 255, 128}, {AbsY, 0, 255, 128}, {AbsZ, 0, 255, 0},
		{AbsRX, 0, 255, 128}, {AbsRY, 0, 255, 128}, {AbsRZ, 0, 255, 0},
		{AbsHat0X, -1, 1, 0}, {AbsHat0Y, -1, 1, 0},
	}
	m.Rumble = true
	return m
}

// DualShock4Touchpad is that pad's clickable surface for two fingers.
func DualShock4Touchpad() Model {
	m := dualShock4Part(" Touchpad")
	m.Keys = []Key{BtnLeft, BtnToolFinger, BtnTouch, BtnToolDoubleTap}
	m.Axes = []Axis{
		{AbsX, 0, 1919, 0}, {AbsY, 0, 941, 0},
		{AbsMTSlot, 0, 1, 0}, {AbsMTPositionX, 0, 1919, 0}, {AbsMTPositionY, 0, 941, 0}, {AbsMTTrackingID, 0, 65535, 0},
	}
	m.Props = []Prop{PropPointer, PropButtonPad}
	return m
}

// MotionSensor is a DualShock 4's accelerometer, which feels gravity along y,
// and its gyroscope.
func MotionSensor() Model {
	const gravity, accel, gyro = 8192, 32768, 2097152
	m := dualShock4Part(" Motion Sensors")
	m.Axes = []Axis{
		{AbsX, -accel, accel, 0}, {AbsY, -accel, accel, gravity}, {AbsZ, -accel, accel, 0},
		{AbsRX, -gyro, gyro, 0}, {AbsRY, -gyro, gyro, 0}, {AbsRZ, -gyro, gyro, 0},
	}
	m.Props = []Prop{PropAccelerometer}
	return m
}

func dualShock4Part(suffix string) Model {
	return Model{
		Name: "Sony Interactive Entertainment Wireless Controller" + suffix,
		Bus:  unix.BUS_USB, Vendor: 0x054c, Product: 0x09cc, Version: 0x8111,
	}
}
