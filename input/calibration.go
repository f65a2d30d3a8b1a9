package input

import "github.com/ohashi-go/ohashi/input/internal/axis"

// Calibration corrects one axis. The zero Calibration changes nothing.
type Calibration struct {
	// Min, Center and Max are the raw values that become -1, 0 and 1. If Min
	// and Max are both 0, they are -1 and 1. A trigger rests at Center.
	Min, Center, Max float64
	// DeadBand is the share of the travel from Center that reads as 0.
	DeadBand float64
	// Saturation is the share of that travel from which it reads as full. 0 means 1.
	Saturation float64
	// Invert swaps the two ends.
	Invert bool
}

// Calibrator measures a device's axes. It has no interface of its own: call
// [Calibrator.Rest] on each tick while the player lets go, then
// [Calibrator.Sweep] on each tick while they move everything to its ends, and
// apply [Calibrator.Result].
type Calibrator struct {
	device *Device
	axes   []measuredAxis
}

type measuredAxis struct {
	control Control
	axis.Measure
}

// NewCalibrator starts on a standard pad's sticks and triggers, and on every
// raw axis that is not behind one of those.
func NewCalibrator(d *Device) *Calibrator {
	c := &Calibrator{device: d}
	for _, whole := range d.AppendControls(nil) {
		for _, p := range whole.kind.slotOrder() {
			if part := whole.Part(p); part.calibrates() && !d.Covers(part) {
				c.axes = append(c.axes, measuredAxis{control: part})
			}
		}
	}
	return c
}

// Controls returns the axes that are being measured.
func (c *Calibrator) Controls() []Control {
	controls := make([]Control, len(c.axes))
	for i, a := range c.axes {
		controls[i] = a.control
	}
	return controls
}

// Rest takes one sample with nothing touched.
func (c *Calibrator) Rest() { c.sample((*axis.Measure).Rest) }

// Sweep takes one sample while the axes are being moved.
func (c *Calibrator) Sweep() { c.sample((*axis.Measure).Sweep) }

func (c *Calibrator) sample(take func(*axis.Measure, float64)) {
	for i := range c.axes {
		if a := &c.axes[i]; c.device.Reported(a.control) {
			take(&a.Measure, c.device.Raw(a.control))
		}
	}
}

// Result returns the device's setup with the measurements so far, each with a
// dead band that covers the noise at rest. An axis that travelled less than
// 0.5 is left as it was. Nothing is applied.
func (c *Calibrator) Result() Setup {
	setup := c.device.Setup()
	for _, a := range c.axes {
		if !a.Swept() {
			continue
		}
		if setup.Calibration == nil {
			setup.Calibration = map[Control]Calibration{}
		}
		measured := Calibration(a.Result(kinds[a.control.kind].build))
		measured.Invert = setup.Calibration[a.control].Invert
		setup.Calibration[a.control] = measured
	}
	return setup
}
