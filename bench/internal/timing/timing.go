// Package timing times single ticks, counts their allocations, and sums them up.
package timing

import (
	"math"
	"runtime"
	"slices"
	"time"
)

// Time returns the nanoseconds that f takes, with the clock's own cost. Time
// [Nothing] to learn that.
//
//go:noinline
func Time(f func()) float64 {
	start := time.Since(epoch)
	f()
	return float64(time.Since(epoch) - start)
}

// epoch lets Time read the monotonic clock alone, where time.Now reads two.
var epoch = time.Now()

// Nothing does nothing.
func Nothing() {}

// Allocations returns how many heap objects the process makes while f runs.
// It stops the world, so it must not be mixed with timing.
func Allocations(f func()) int {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f()
	runtime.ReadMemStats(&after)
	return int(after.Mallocs - before.Mallocs)
}

// Samples are measurements of one thing, in the order that they were taken.
type Samples []float64

// Quantile returns the least sample that a share of the samples, from 0 to 1,
// do not exceed. There must be at least one.
func (s Samples) Quantile(share float64) float64 {
	rank := int(math.Ceil(share * float64(len(s))))
	return slices.Sorted(slices.Values(s))[max(rank, 1)-1]
}

// Median is the quantile of one half.
func (s Samples) Median() float64 { return s.Quantile(0.5) }

// Less returns the samples with an overhead taken from each, down to 0.
func (s Samples) Less(overhead float64) Samples {
	net := make(Samples, len(s))
	for i, sample := range s {
		net[i] = max(0, sample-overhead)
	}
	return net
}

// A Summary describes the times of many ticks, in nanoseconds.
type Summary struct {
	Median float64 `json:"median_ns"`
	P99    float64 `json:"p99_ns"`
	Worst  float64 `json:"worst_ns"`
}

// Summary sums the samples up.
func (s Samples) Summary() Summary {
	return Summary{s.Median(), s.Quantile(0.99), s.Quantile(1)}
}
