package evdev

import "time"

// Sample is one reading of a motion sensor. Its axes are SDL's: x right, y up, z
// towards the player.
type Sample struct {
	Gyro    [3]float64    // in degrees a second
	Accel   [3]float64    // in g
	Elapsed time.Duration // since the sample before, or 0 for the first
}

// decoder makes samples of a sensor's events.
type decoder struct {
	nintendo bool
	values   [6]int32   // by the axis's code
	units    [6]float64 // steps in a g, or in a degree a second

	// Microseconds, which wrap.
	stamp, lastStamp uint32
	ownClock         bool // the driver gives the sensor's time
	started          bool // there is a lastStamp
	dropping         bool
}

// progress is what an event has brought about.
type progress uint8

const (
	incomplete progress = iota
	complete
	outOfStep // changes were lost, so the values may be stale
)

func (d *decoder) decode(e *event) progress {
	switch {
	case e.kind == evSyn && e.code == synDropped: // the queue has run over
		d.dropping = true
	case e.kind == evSyn && e.code == synReport && d.dropping:
		d.dropping = false
		return outOfStep
	case e.kind == evSyn && e.code == synReport:
		if !d.ownClock {
			d.stamp = uint32(e.seconds)*1e6 + uint32(e.microseconds)
		}
		return complete
	case e.kind == evAbs && e.code <= absRZ:
		d.values[e.code] = e.value
	case e.kind == evMsc && e.code == mscTimestamp:
		d.stamp, d.ownClock = uint32(e.value), true
	}
	return incomplete
}

func (d *decoder) sample() Sample {
	s := Sample{Gyro: d.vector(absRX), Accel: d.vector(absX)}
	if d.started { // a clock that was set back counts as standing still
		s.Elapsed = time.Duration(max(int32(d.stamp-d.lastStamp), 0)) * time.Microsecond
	}
	d.lastStamp, d.started = d.stamp, true
	return s
}

func (d *decoder) vector(first int) (v [3]float64) {
	for i := range v {
		v[i] = float64(d.values[first+i]) / d.units[first+i]
	}
	if d.nintendo {
		return [3]float64{-v[1], v[2], -v[0]}
	}
	return v
}
