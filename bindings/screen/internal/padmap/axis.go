package padmap

import (
	"math"

	"github.com/ohashi-go/ohashi/input/mapping"
)

const (
	leastTravel = 0.5
	nearRest    = 0.25
	nearEnd     = 0.8
	jitter      = 0.05
)

// axis follows one raw axis. If it has not reported yet, its rest is unknown
// until it has been there and back.
type axis struct {
	index     int
	known     bool
	rest      float64
	low, high float64 // in this gesture
	parked    bool    // it was left away from its rest, like a throttle

	heard bool
	end   float64 // where it would rest if it is a trigger: -1 or 1
	last  float64
	still int // ticks
}

// observe takes one reading, and reports whether the axis is in mid-gesture.
func (a *axis) observe(v float64, tps int) (busy bool) {
	if a.still++; math.Abs(v-a.last) > jitter {
		a.last, a.still = v, 0
	}
	if !a.known {
		return a.findRest(v, a.still >= tps/4)
	}
	away := math.Abs(v-a.rest) > nearRest
	if a.parked = away && (a.parked || a.still > 2*tps); a.parked {
		return false
	}
	a.low, a.high = min(a.low, v), max(a.high, v)
	return away
}

func (a *axis) findRest(v float64, still bool) (busy bool) {
	if !a.heard {
		a.heard, a.low, a.high, a.end = true, v, v, -1
		if v > 0 && v < 1 { // a first report of exactly 1 is a switch being pressed
			a.end = 1
		}
	}
	a.low, a.high = min(a.low, v), max(a.high, v)
	switch {
	case still && math.Abs(v) < nearRest:
		a.known, a.rest = true, 0
	case still && v*a.end > nearEnd && a.high-a.low > 1:
		a.known, a.rest = true, a.end
	}
	return !a.known && (!still || a.high-a.low > 1)
}

// travel returns the farthest that the axis has gone from its rest, with its sign.
func (a axis) travel() float64 {
	if a.rest-a.low > a.high-a.rest {
		return a.low - a.rest
	}
	return a.high - a.rest
}

// input is the half that moved from the centre, or the whole of an axis that rests at an end.
func (a axis) input() mapping.Input {
	in := mapping.Input{Kind: mapping.Axis, Index: a.index}
	switch {
	case math.Abs(a.rest) >= leastTravel:
		in.Inverted = a.rest > 0
	case a.travel() > 0:
		in.Half = mapping.Positive
	default:
		in.Half = mapping.Negative
	}
	return in
}
