package screen

import (
	"strconv"

	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// calibration is the wizard that measures a device's axes: first at rest, then swept.
type calibration struct {
	*visit
	device     *input.Device
	calibrator *input.Calibrator
	reach      map[input.Control]span // in the current step
	rested     int                    // ticks
}

// stir is the movement that shows a hand to be still on the device.
const stir = 0.25

func (v *visit) newCalibration(d *input.Device) *calibration {
	c := &calibration{visit: v, device: d}
	c.restart()
	return c
}

func (c *calibration) restart() {
	c.calibrator, c.reach, c.rested = input.NewCalibrator(c.device), map[input.Control]span{}, 0
}

// restTicks has a first half for letting go, and a second for measuring.
func (c *calibration) restTicks() int { return 2 * c.system.TPS() }

func (c *calibration) sweeping() bool { return c.rested >= c.restTicks() }

// update leaves the directions out of the input, since the sticks are being swept.
func (c *calibration) update() ui.Input {
	if c.closeIfLost(c.device) {
		return ui.Input{}
	}
	switch widest := c.measure(); {
	case c.nav.Pressed(c.nav.Back):
		c.show(nil)
	case c.sweeping():
		c.calibrator.Sweep()
	case widest > stir:
		c.restart()
	default:
		if c.rested++; c.rested > c.restTicks()/2 {
			c.calibrator.Rest()
		}
	}
	if c.sweeping() && c.nav.Pressed(c.nav.Confirm) {
		c.finish()
	}
	return ui.Input{Pointer: c.nav.Pointer}
}

// measure widens each axis's reach, and returns the widest.
func (c *calibration) measure() (widest float64) {
	for _, axis := range c.calibrator.Controls() {
		value := c.device.Raw(axis)
		reach, known := c.reach[axis]
		if !known {
			reach = span{value, value}
		}
		c.reach[axis] = span{min(reach.low, value), max(reach.high, value)}
		widest = max(widest, c.reach[axis].high-c.reach[axis].low)
	}
	return widest
}

func (c *calibration) finish() {
	c.show(nil)
	setup, swept := c.calibrator.Result(), 0
	for axis := range setup.Calibration {
		if reach := c.reach[axis]; reach.high-reach.low >= 2*stir {
			swept++
		}
	}
	if swept == 0 {
		c.warn(c.text.NothingMoved)
	} else if c.keepSetup(c.device, setup) {
		c.tell(fill(c.text.CalibratedAxes, strconv.Itoa(swept)))
	}
}

func (c *calibration) view(f *ui.Form) {
	axes := c.calibrator.Controls()
	title := fill(c.text.StepOf, c.text.Calibrate, pick(c.sweeping(), "2", "1"), "2")
	box := c.window(f, title, dialogWidth, 52+22*float64(min(len(axes), 8))+2*gap+buttonHeight)
	places := buttonRow(f, &box, 2)
	if c.shortcutButton(f, places[0], c.text.Finish, c.shortcutGlyph(c.nav.Confirm), c.sweeping()) {
		c.finish()
	}
	if c.shortcutButton(f, places[1], c.text.Cancel, c.shortcutGlyph(c.nav.Back), true) {
		c.show(nil)
	}
	instruct(f, box.CutTop(40), pick(c.sweeping(), c.text.Sweep, c.text.LetGo))
	if bar := box.CutTop(12); !c.sweeping() {
		f.Meter(bar.Centered(min(260, bar.W), 4), 0, float64(c.rested)/float64(c.restTicks()), f.Accent)
	}
	c.viewAxes(f, box, axes, c.device.Raw, c.reach)
}
