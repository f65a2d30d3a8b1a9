package uinput

import (
	"encoding/binary"
	"errors"
	"math"
	"os"
	"slices"
	"testing"

	"golang.org/x/sys/unix"
)

// A Device is plugged into the kernel. A failure to drive it ends the test.
type Device struct {
	tb     testing.TB
	model  Model
	file   *os.File // nil once unplugged
	motors *motors
}

// Plug creates a device, at rest. It is unplugged when the test ends.
func Plug(tb testing.TB, model Model) *Device {
	tb.Helper()
	file, err := os.OpenFile("/dev/uinput", os.O_RDWR, 0)
	if err != nil {
		tb.Fatalf("%v (is the test inside kernel.Run?)", err)
	}
	if err := create(file, model); err != nil {
		tb.Fatalf("creating %s: %v", model.Name, errors.Join(err, file.Close()))
	}
	d := &Device{tb: tb, model: model, file: file, motors: startMotors(file)}
	tb.Cleanup(d.Unplug)
	return d
}

func create(file *os.File, m Model) error {
	var errs []error
	enable := func(request uint, code int) { errs = append(errs, ioctlValue(file, request, code)) }
	for _, key := range m.Keys {
		enable(uiSetEvBit, unix.EV_KEY)
		enable(uiSetKeyBit, int(key))
	}
	for _, a := range m.Axes {
		enable(uiSetEvBit, unix.EV_ABS)
		errs = append(errs, ioctlStruct(file, uiAbsSetup, &absSetup{Code: a.Code, Value: a.Rest, Min: a.Min, Max: a.Max}))
	}
	for _, prop := range m.Props {
		enable(uiSetPropBit, int(prop))
	}
	if m.Ball {
		enable(uiSetEvBit, unix.EV_REL)
		enable(uiSetRelBit, relX)
		enable(uiSetRelBit, relY)
	}
	setup := deviceSetup{Bus: m.Bus, Vendor: m.Vendor, Product: m.Product, Version: m.Version}
	copy(setup.Name[:len(setup.Name)-1], m.Name)
	if m.Rumble {
		enable(uiSetEvBit, unix.EV_FF)
		enable(uiSetFFBit, ffRumble)
		setup.Effects = maxEffects
	}
	return errors.Join(errors.Join(errs...), ioctlStruct(file, uiDevSetup, &setup), ioctlValue(file, uiDevCreate, 0))
}

// Unplug destroys the device, with its controls wherever they are. To plug it
// back in, call [Plug] again.
func (d *Device) Unplug() {
	d.tb.Helper()
	if d.file == nil {
		return
	}
	err := d.file.Close()
	d.file = nil
	if err := errors.Join(err, d.motors.wait()); err != nil {
		d.tb.Errorf("%s: %v", d.model.Name, err)
	}
}

// BeginUnplug has the kernel release the device's buttons, as it does just before
// it removes one, and stop there. The device reports nothing from then on.
func (d *Device) BeginUnplug() {
	d.tb.Helper()
	var name [64]byte
	err := ioctlStruct(d.file, uiGetSysname, &name)
	if err == nil {
		err = os.WriteFile("/sys/class/input/"+unix.ByteSliceToString(name[:])+"/inhibited", []byte("1"), 0)
	}
	if err != nil {
		d.tb.Fatalf("%s: %v", d.model.Name, err)
	}
}

// Press puts a button down.
func (d *Device) Press(key Key) {
	d.tb.Helper()
	d.setKey(key, 1)
}

// Release lets a button up.
func (d *Device) Release(key Key) {
	d.tb.Helper()
	d.setKey(key, 0)
}

func (d *Device) setKey(key Key, value int32) {
	d.tb.Helper()
	if !slices.Contains(d.model.Keys, key) {
		d.tb.Fatalf("%s has no button %#x", d.model.Name, key)
	}
	d.send(event{Type: unix.EV_KEY, Code: uint16(key), Value: value})
}

// Move sets an axis, from -1 at its minimum to 1 at its maximum. A trigger
// rests at -1.
func (d *Device) Move(code Abs, position float64) {
	d.tb.Helper()
	i := slices.IndexFunc(d.model.Axes, func(a Axis) bool { return a.Code == code })
	if i < 0 {
		d.tb.Fatalf("%s has no axis %#x", d.model.Name, code)
	}
	a := d.model.Axes[i]
	value := a.Min + int32(math.Round((position+1)/2*float64(a.Max-a.Min)))
	d.send(event{Type: unix.EV_ABS, Code: uint16(code), Value: value})
}

// Hat points the hat: x and y are -1, 0 or 1, and -1 is left or up.
func (d *Device) Hat(x, y int) {
	d.tb.Helper()
	d.Move(AbsHat0X, float64(x))
	d.Move(AbsHat0Y, float64(y))
}

// Roll turns the trackball by some steps, to the right and down.
func (d *Device) Roll(x, y int32) {
	d.tb.Helper()
	d.send(event{Type: unix.EV_REL, Code: relX, Value: x})
	d.send(event{Type: unix.EV_REL, Code: relY, Value: y})
}

func (d *Device) send(e event) {
	d.tb.Helper()
	if d.file == nil {
		d.tb.Fatalf("%s is unplugged", d.model.Name)
	}
	if err := binary.Write(d.file, binary.NativeEndian, []event{e, {Type: unix.EV_SYN}}); err != nil {
		d.tb.Fatalf("%s: %v", d.model.Name, err)
	}
}
