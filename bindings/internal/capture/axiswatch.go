package capture

import (
	"math"

	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/input"
)

// axisWatch finds out during a capture what a raw axis is: a stick that leaves
// the centre, or a pedal that leaves an end and comes back.
type axisWatch struct {
	control   input.Control
	silent    bool    // it has not reported yet
	unsure    bool    // its first report came on the move, so where it rests is unknown
	start     float64 // where it stood, or first reported
	travelled bool
	retreated bool    // that was towards the other end
	peak      float64 // its value farthest from the centre

	centered int     // ticks that it has been near the centre
	stillAt  float64 // and that it has been near this value
	still    int
}

func newAxisWatch(c input.Control, value float64, reported bool) axisWatch {
	return axisWatch{control: c, silent: !reported, unsure: !reported, start: value}
}

func (a *axisWatch) observe(value float64, reported bool, t AxisRule) (gesture, bool) {
	if !reported {
		return gesture{}, false
	}
	if a.silent {
		a.silent, a.start, a.stillAt = false, value, value
	}
	far := math.Abs(value-a.start) > t.Travel-shape.Slack
	stirred := far && !a.travelled
	a.travelled, a.retreated = a.travelled || far, a.retreated || far && (value-a.start)*a.start < 0
	a.track(value, t)

	settled := t.Still
	fromEnd := math.Abs(a.start) > t.End
	// A quick first press may report from well inside its end.
	backAtEnd := (fromEnd || a.unsure && a.retreated) && value*a.start > 0 && math.Abs(value) > t.End
	switch {
	case a.centered == settled:
		moved, peak := a.unsure && a.travelled, a.peak
		*a = axisWatch{control: a.control, start: value, centered: a.centered}
		return a.half(peak), moved
	case backAtEnd && (!a.unsure || a.still >= settled):
		moved := a.travelled
		a.unsure, a.travelled = false, false
		return gesture{kind: gesturePedal, control: a.control, rest: math.Copysign(1, a.start)}, moved
	case far && !fromEnd && !a.unsure && math.Abs(value) >= resting && value*(value-a.start) > 0:
		return a.half(value), true // moving outwards, which letting go of a stick is not
	}
	return gesture{kind: gestureStir, control: a.control}, stirred
}

func (a *axisWatch) track(value float64, t AxisRule) {
	if math.Abs(value) > math.Abs(a.peak) {
		a.peak = value
	}
	if a.centered++; math.Abs(value) > t.Center {
		a.centered = 0
	}
	if a.still++; math.Abs(value-a.stillAt) > t.Center {
		a.stillAt, a.still = value, 1
	}
}

func (a *axisWatch) half(toward float64) gesture {
	if toward < 0 {
		return gesture{control: a.control.Part(input.Neg)}
	}
	return gesture{control: a.control.Part(input.Pos)}
}

// AxisRule is the numbers by which a raw axis is judged. Still is in ticks.
type AxisRule struct {
	Travel, Center, End float64
	Still               int
}
