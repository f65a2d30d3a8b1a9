// Package gate decides whether a run's figures keep to their limits.
package gate

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/ohashi-go/ohashi/bench/internal/timing"
)

// A Figure is a measurement, and how far over its limit chance may put it.
// Counts are exact, and have no noise.
type Figure struct {
	Value, Noise float64
}

// MedianRatio cuts two series that were taken side by side into rounds of some
// length, and divides their medians in each. The value is that of the median
// round. The noise is such that the figure fails if more than three rounds in
// five are over the limit.
func MedianRatio(times, base timing.Samples, length int) Figure {
	var rounds timing.Samples
	bases := slices.Collect(slices.Chunk(base, length))
	for round := range slices.Chunk(times, length) {
		rounds = append(rounds, round.Median()/bases[len(rounds)].Median())
	}
	return Figure{Value: rounds.Median(), Noise: rounds.Median() - rounds.Quantile(0.4)}
}

// P99Ratio divides the 99th percentiles of two series. Each rests on a handful
// of ticks that the system interrupted, so the noise is such that the figure
// fails if more than 2% of the times, and not 1%, are over the limit.
func P99Ratio(times, base timing.Samples) Figure {
	p99, p98, unit := times.Quantile(0.99), times.Quantile(0.98), base.Quantile(0.99)
	return Figure{Value: p99 / unit, Noise: (p99 - p98) / unit}
}

// A Verdict is how a figure stands to its limit.
type Verdict string

// The verdicts.
const (
	Holds       Verdict = "holds"
	WithinNoise Verdict = "over, within noise"
	Fails       Verdict = "FAILS"
	Unmeasured  Verdict = "not measured"
)

// A Check is a figure and the most that it may be.
type Check struct {
	Name   string
	Figure *Figure // nil if it was not measured
	Limit  float64
}

// Verdict judges the figure. One that is no finite number fails.
func (c Check) Verdict() Verdict {
	switch f := c.Figure; {
	case f == nil:
		return Unmeasured
	case f.Value <= c.Limit:
		return Holds
	case f.Value-f.Noise <= c.Limit && !math.IsInf(f.Noise, 0):
		return WithinNoise
	default:
		return Fails
	}
}

// Judge returns an error that names each check that fails. If strict, a check
// that was not measured fails too.
func Judge(checks []Check, strict bool) error {
	var failures []error
	for _, c := range checks {
		switch verdict := c.Verdict(); {
		case verdict == Fails:
			failures = append(failures, fmt.Errorf("%s: %.5g is over the limit of %g by more than the noise of %.2g",
				c.Name, c.Figure.Value, c.Limit, c.Figure.Noise))
		case verdict == Unmeasured && strict:
			failures = append(failures, fmt.Errorf("%s: %s", c.Name, verdict))
		}
	}
	return errors.Join(failures...)
}
