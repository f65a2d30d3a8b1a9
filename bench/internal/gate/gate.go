// Package gate decides whether a run's figures keep to their limits.
package gate

import (
	"errors"
	"fmt"
	"math"

	"github.com/ohashi-go/ohashi/bench/internal/timing"
)

// A Figure is a measurement. Counts are exact, and have no noise.
type Figure struct {
	Value float64 `json:"value"`
	Noise float64 `json:"noise"`
}

// leastNoise is a share of a ratio. Work on the other thread of a core slows
// computing more than it slows locks, and moves a ratio by about this much. It
// can last a whole run, and then no round shows it.
const leastNoise = 0.15

// Estimate makes one figure of the ratios of many rounds. Its value is their
// median, and its noise how far the best tenth of them lie below that, but at
// least 15%.
func Estimate(rounds timing.Samples) Figure {
	median := rounds.Median()
	return Figure{Value: median, Noise: max(median-rounds.Quantile(0.1), leastNoise*median)}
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
