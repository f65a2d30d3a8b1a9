package axis

import "math"

const (
	leastSweep  = 0.5  // an axis that travels less was not meant to be swept
	noiseMargin = 2    // the suggested dead band, as a multiple of the noise at rest
	leastBand   = 0.02 // and its limits
	widestBand  = 0.5
	endZone     = 0.2 // resting within this share of the travel from an end makes a pedal
)

// Build is what an axis is known to be.
type Build uint8

// The builds.
const (
	Unknown Build = iota
	Stick
	Trigger
)

// Measure gathers the samples of a calibration.
type Measure struct{ rest, sweep samples }

type samples struct {
	low, high, sum float64
	count          int
}

func (s *samples) add(v float64) {
	if s.count == 0 {
		s.low, s.high = v, v
	}
	s.low, s.high, s.sum, s.count = min(s.low, v), max(s.high, v), s.sum+v, s.count+1
}

// Rest takes a sample with the axis let go.
func (a *Measure) Rest(v float64) { a.rest.add(v) }

// Sweep takes a sample with the axis on the move.
func (a *Measure) Sweep(v float64) { a.sweep.add(v) }

// Swept reports whether the axis has travelled far enough to be judged.
func (a *Measure) Swept() bool { return a.sweep.high-a.sweep.low >= leastSweep }

// Result returns a calibration with a dead band that covers the noise at rest.
func (a *Measure) Result(build Build) Calibration {
	rest, noise := 0.0, 0.0
	low, high := a.sweep.low, a.sweep.high
	if a.rest.count > 0 {
		rest = a.rest.sum / float64(a.rest.count)
		low, high = min(low, a.rest.low), max(high, a.rest.high)
	}
	rest = min(max(rest, low), high)
	if a.rest.count > 0 {
		noise = noiseMargin * max(a.rest.high-rest, rest-a.rest.low)
	}
	band := func(travel float64) float64 { return min(max(noise/travel, leastBand), widestBand) }

	nearestEnd := math.Min(rest-low, high-rest)
	switch {
	case build == Trigger && rest < high:
		return Calibration{Min: rest, Center: rest, Max: high, DeadBand: band(high - rest)}
	case nearestEnd >= endZone*(high-low):
		return Calibration{Min: low, Center: rest, Max: high, DeadBand: band(nearestEnd)}
	case build == Stick: // swept one way only, so the other end is unknown
		reach := max(rest-low, high-rest)
		return Calibration{Min: max(rest-reach, -1), Center: rest, Max: min(rest+reach, 1), DeadBand: band(reach)}
	}
	// A pedal rests at an end, so its noise is trimmed there and not in the middle.
	return Calibration{Min: low, Center: (low + high) / 2, Max: high, Saturation: 1 - band((high-low)/2)}
}
