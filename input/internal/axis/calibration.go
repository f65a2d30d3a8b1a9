// Package axis is the arithmetic of one analog axis: how it is corrected, how that
// correction is measured, and where it rests.
package axis

import (
	"errors"
	"math"
)

// Calibration is the public type of that name, which explains the fields.
type Calibration struct {
	Min, Center, Max float64
	DeadBand         float64
	Saturation       float64
	Invert           bool
}

func (c Calibration) withDefaults() Calibration {
	if c.Min == 0 && c.Max == 0 {
		c.Min, c.Max = -1, 1
	}
	if c.Saturation == 0 {
		c.Saturation = 1
	}
	return c
}

// Validate returns an error that says what c must be like, if it is not.
func (c Calibration) Validate() error {
	c = c.withDefaults()
	// Written so that NaN fails.
	if ordered := -1 <= c.Min && c.Min <= c.Center && c.Center <= c.Max && c.Max <= 1; !ordered || c.Min == c.Max {
		return errors.New("want -1 <= min <= center <= max <= 1, with min below max")
	}
	if ordered := 0 <= c.DeadBand && c.DeadBand < c.Saturation && c.Saturation <= 1; !ordered {
		return errors.New("want 0 <= dead band < saturation <= 1")
	}
	return nil
}

// Apply corrects a raw value. A trigger runs from 0 to 1.
func (c Calibration) Apply(raw float64, trigger bool) float64 {
	if c == (Calibration{}) {
		return raw
	}
	c = c.withDefaults()
	end, sign := c.Max, 1.0
	if raw < c.Center {
		end, sign = c.Min, -1
	}
	value := 0.0
	if travel := math.Abs(end - c.Center); travel > 0 && (sign > 0 || !trigger) {
		share := math.Abs(raw-c.Center) / travel
		value = sign * min(max((share-c.DeadBand)/(c.Saturation-c.DeadBand), 0), 1)
	}
	switch {
	case c.Invert && trigger:
		return 1 - value
	case c.Invert:
		return -value
	}
	return value
}
