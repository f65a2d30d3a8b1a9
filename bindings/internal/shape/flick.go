package shape

import "math"

const (
	flickOut     = 0.9
	flickBack    = 0.8 // lower, so that a stick which wavers at the rim flicks once
	flickSeconds = 0.1
)

// Flicker is the state of a flick stick, which is Jibb Smart's idea. The zero value
// waits for the stick to be seen inside the rim.
type Flicker struct {
	armed, out bool
	angle      float64 // while it is out
	total      float64 // of the flick that is under way
	progress   float64 // from 0 to 1
}

// Turn takes in the stick on a tick of some length, and returns the degrees to turn.
func (f *Flicker) Turn(x, y, seconds float64) (degrees float64) {
	length, angle := Length(x, y), math.Atan2(x, -y)*180/math.Pi
	switch {
	case length < flickBack:
		f.armed, f.out = true, false
	case f.out:
		degrees = math.Remainder(angle-f.angle, 360)
	case length < flickOut-Slack:
		f.armed = true
	case f.armed:
		f.out, f.total, f.progress = true, angle+f.total*(1-easeOut(f.progress)), 0
	}
	before := easeOut(f.progress)
	if f.angle, f.progress = angle, f.progress+seconds/flickSeconds; f.progress > 1-Slack {
		f.progress = 1
	}
	return degrees + f.total*(easeOut(f.progress)-before)
}

func easeOut(t float64) float64 { return 1 - (1-t)*(1-t) }
