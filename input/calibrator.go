package input

import "math"

const (
	leastSweep  = 0.5  // an axis that travels less was not meant to be swept
	noiseMargin = 2    // the suggested dead band, as a multiple of the noise at rest
	leastBand   = 0.02 // and its limits
	widestBand  = 0.5
	endZone     = 0.2 // resting within this share of the travel from an end makes a pedal
)

// Calibrator measures a device's axes. It has no interface of its own: call
// [Calibrator.Rest] on each tick while the player lets go, then
// [Calibrator.Sweep] on each tick while they move everything to its ends, and
// apply [Calibrator.Result].
type Calibrator struct {
	device *Device
	axes   []measuredAxis
}

type measuredAxis struct {
	control     Control
	rest, sweep samples
}

type samples struct {
	low, high, sum float64
	count          int
}

func (s *samples) add(v float64) {
	if s.count == 0 {
		s.low, s.high = v, v
	}
	s.low, s.high, s.sum, s.count = min(s.low, v), max(s.high, v), s.sum+v, s.count+1
}

// NewCalibrator starts on a standard pad's sticks and triggers, and on every
// raw axis that is not behind one of those.
func NewCalibrator(d *Device) *Calibrator {
	c := &Calibrator{device: d}
	for _, whole := range d.AppendControls(nil) {
		for _, p := range whole.kind.slotOrder() {
			if axis := whole.Part(p); axis.calibrates() && !d.Covers(axis) {
				c.axes = append(c.axes, measuredAxis{control: axis})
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
func (c *Calibrator) Rest() {
	c.sample(func(a *measuredAxis) *samples { return &a.rest })
}

// Sweep takes one sample while the axes are being moved.
func (c *Calibrator) Sweep() {
	c.sample(func(a *measuredAxis) *samples { return &a.sweep })
}

func (c *Calibrator) sample(into func(*measuredAxis) *samples) {
	for i := range c.axes {
		if a := &c.axes[i]; c.device.Reported(a.control) {
			into(a).add(c.device.Raw(a.control))
		}
	}
}

// Result returns the device's setup with the measurements so far, each with a
// dead band that covers the noise at rest. An axis that travelled less than
// 0.5 is left as it was. Nothing is applied.
func (c *Calibrator) Result() Setup {
	setup := c.device.Setup()
	for _, a := range c.axes {
		if a.sweep.high-a.sweep.low < leastSweep {
			continue
		}
		if setup.Calibration == nil {
			setup.Calibration = map[Control]Calibration{}
		}
		measured := a.result()
		measured.Invert = setup.Calibration[a.control].Invert
		setup.Calibration[a.control] = measured
	}
	return setup
}

func (a measuredAxis) result() Calibration {
	rest := 0.0
	low, high := a.sweep.low, a.sweep.high
	if a.rest.count > 0 {
		rest = a.rest.sum / float64(a.rest.count)
		low, high = min(low, a.rest.low), max(high, a.rest.high)
	}
	rest = min(max(rest, low), high)
	noise := noiseMargin * max(a.rest.high-rest, rest-a.rest.low) * truth(a.rest.count > 0)
	band := func(travel float64) float64 { return min(max(noise/travel, leastBand), widestBand) }

	nearestEnd := math.Min(rest-low, high-rest)
	switch {
	case a.control.kind == KindTrigger && rest < high:
		return Calibration{Min: rest, Center: rest, Max: high, DeadBand: band(high - rest)}
	case nearestEnd >= endZone*(high-low):
		return Calibration{Min: low, Center: rest, Max: high, DeadBand: band(nearestEnd)}
	case a.control.kind == KindStick: // swept one way only, so the other end is unknown
		reach := max(rest-low, high-rest)
		return Calibration{Min: max(rest-reach, -1), Center: rest, Max: min(rest+reach, 1), DeadBand: band(reach)}
	}
	// A pedal rests at an end, so its noise is trimmed there and not in the middle.
	return Calibration{Min: low, Center: (low + high) / 2, Max: high, Saturation: 1 - band((high-low)/2)}
}
