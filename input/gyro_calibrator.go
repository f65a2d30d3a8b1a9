package input

import "github.com/ohashi-go/ohashi/input/internal/motion"

// GyroCalibrator measures a gyro's bias, however large. Call [GyroCalibrator.Rest]
// on each tick while the pad lies on a table, until it returns 1.
type GyroCalibrator struct {
	device *Device
	still  motion.Stillness
}

// NewGyroCalibrator starts on a device.
func NewGyroCalibrator(d *Device) *GyroCalibrator { return &GyroCalibrator{device: d} }

// Rest takes in one tick, and returns how far it has come, from 0 to 1. That takes
// two seconds, and starts over whenever the pad moves.
func (c *GyroCalibrator) Rest() (progress float64) {
	if s := c.device.wantSensors(); s != nil && c.progress() < 1 {
		for _, m := range s.thisTick {
			c.still.Add(m.sample())
		}
	}
	return c.progress()
}

func (c *GyroCalibrator) progress() float64 {
	_, seconds := c.still.Steady()
	return min(seconds/2, 1)
}

// Result returns the device's setup with the bias, once that is measured. Nothing is applied.
func (c *GyroCalibrator) Result() Setup {
	setup := c.device.Setup()
	if gyro, _ := c.still.Steady(); c.progress() == 1 {
		setup.GyroBias = Vec3(gyro)
	}
	return setup
}
