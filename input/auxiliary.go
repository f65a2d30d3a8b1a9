package input

import (
	"slices"

	"github.com/ohashi-go/ohashi/input/mapping"
)

// markAuxiliaries finds the devices that systems list as joysticks, though
// nobody plays with them.
func markAuxiliaries(devices []*Device) {
	for _, d := range devices {
		d.info.Auxiliary = d.feed.info.Auxiliary ||
			d.info.Class == Gamepad && (d.namedAsAuxiliary() || d.isMotionSensor(devices))
	}
}

func (d *Device) namedAsAuxiliary() bool {
	return !d.feed.info.Standard && d.info.nameHas("touchpad", "trackpad", "touchscreen", "motion sensor", "accelerometer")
}

// isMotionSensor tells a pad's sensor from pedals. Neither has a button, but
// the sensor shares its ids with the pad, and so its mapping.
func (d *Device) isMotionSensor(devices []*Device) bool {
	if d.info.Axes == 0 || d.info.Buttons > 0 || d.info.Hats > 0 {
		return false
	}
	if d.mapper != nil {
		return d.mapper.reads(mapping.Button, func(int) bool { return true })
	}
	if d.info.Standard {
		return !d.info.Virtual
	}
	model := d.info.Model()
	return model != Model{} && slices.ContainsFunc(devices, func(pad *Device) bool {
		return pad.info.Standard && pad.info.Model() == model
	})
}
