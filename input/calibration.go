package input

import (
	"errors"
	"math"
)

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

func (c Calibration) withDefaults() Calibration {
	if c.Min == 0 && c.Max == 0 {
		c.Min, c.Max = -1, 1
	}
	if c.Saturation == 0 {
		c.Saturation = 1
	}
	return c
}

func (c Calibration) validate() error {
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

func (c Calibration) apply(raw float64, trigger bool) float64 {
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
