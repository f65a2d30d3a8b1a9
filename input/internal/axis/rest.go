package axis

import (
	"math"
	"time"

	"github.com/ohashi-go/ohashi/internal/clock"
)

// Rule is the public type AxisRule, with its defaults filled in.
type Rule struct {
	Travel, Center, End float64
	Still               time.Duration
}

const (
	tremble = 0.03 // an axis stands still within this
	near    = 0.25 // and is back at its rest within this
	// A hand seldom holds an axis still for so long, so an end that it keeps for
	// that time is where it belongs.
	long = time.Second
)

// Rest finds out where an axis lies when nobody touches it. It has work only when
// the axis changes or is asked about. The zero value has heard nothing.
type Rest struct {
	reported bool
	first    float64
	last     float64
	way      float64 // in which it has travelled since its first report, or 0
	turned   bool    // it has gone the other way too

	stillAt    float64
	stillSince time.Duration

	Standing
	home     float64       // its first rest
	stoodFor time.Duration // at a doubted rest
}

// Standing is what is known of an axis's rest.
type Standing struct {
	At    float64
	Known bool
	// Doubted says that the axis went straight from its first report to At. That
	// may be a trigger which is being held.
	Doubted bool
	Still   bool // it stands still now, here or elsewhere
}

// Report takes in a value. connecting says that it is what the device came with.
func (r *Rest) Report(v float64, connecting bool, c *clock.Clock, rule *Rule) {
	if !r.reported {
		*r = Rest{reported: true, first: v, last: v, stillAt: v, stillSince: c.Now}
		if connecting {
			r.At, r.home, r.Known = v, v, true
		}
		return
	}
	r.Settle(c, rule)
	if moved := v - r.stillAt; math.Abs(moved) > tremble {
		r.turned = r.turned || r.way*moved < 0
		r.way, r.stillAt, r.stillSince = moved, v, c.Now
	}
	r.last = v
}

// Settle draws the conclusions from how long the axis has stood where it is.
func (r *Rest) Settle(c *clock.Clock, rule *Rule) Standing {
	stood := c.Since(r.stillSince)
	switch r.Still = r.reported && c.Lasted(r.stillSince, rule.Still); {
	case !r.Still:
	case math.Abs(r.last) <= rule.Center:
		if !r.Known || r.Doubted {
			r.home = r.last
		}
		r.At, r.Known, r.Doubted = r.last, true, false
	case !r.Known:
		r.At, r.home, r.Known, r.stoodFor = r.last, r.last, true, stood
		r.Doubted = !r.turned && math.Abs(r.last-r.first) > near
	case r.Doubted && math.Abs(r.last-r.At) < near:
		r.stoodFor = max(r.stoodFor, stood)
	case r.Doubted && r.last*r.At < 0 && stood > max(r.stoodFor, long):
		r.At, r.home, r.Doubted = r.last, r.last, false
	case stood > long && math.Abs(r.last-r.home) < near/2: // a pedal that was held half way
		r.At = r.home
	}
	return r.Standing
}
