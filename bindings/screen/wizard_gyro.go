package screen

import (
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// gyroCalibration is the wizard that measures what a gyro reads while its pad lies still.
type gyroCalibration struct {
	*visit
	device     *input.Device
	calibrator *input.GyroCalibrator
	progress   float64
}

func (c *gyroCalibration) update() ui.Input {
	if c.closeIfLost(c.device) {
		return ui.Input{}
	}
	if c.progress = c.calibrator.Rest(); c.progress == 1 {
		if c.show(nil); c.keepSetup(c.device, c.calibrator.Result()) {
			c.tell(c.text.GyroCalibrated)
		}
	} else if c.nav.Pressed(c.nav.Back) {
		c.show(nil)
	}
	return c.nav.Input(true)
}

func (c *gyroCalibration) view(f *ui.Form) {
	box := c.window(f, c.text.Calibrate, dialogWidth, 64+2*gap+buttonHeight)
	if c.shortcutButton(f, buttonRow(f, &box, 1)[0], c.text.Cancel, c.shortcutGlyph(c.nav.Back), true) {
		c.show(nil)
	}
	f.Meter(box.CutBottom(16).Centered(min(260, box.W), 4), 0, c.progress, f.Accent)
	instruct(f, box, c.text.LayDown)
}
