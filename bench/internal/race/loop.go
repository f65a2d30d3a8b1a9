package main

import (
	"math"
	"runtime"

	"github.com/ohashi-go/ohashi/bench/internal/timing"
)

const loopTicks = 1000

// timeLoop times ticks that follow each other with no wait.
func (c *contender) timeLoop() (timing.Samples, error) {
	times := make(timing.Samples, loopTicks)
	for i := range times {
		if err := c.begin(); err != nil {
			return nil, err
		}
		times[i] = c.finish()
		if _, err := c.check(); err != nil {
			return nil, err
		}
	}
	return times, nil
}

// countAllocations returns the mean count of a tick. The count is the whole
// process's, so other goroutines are given their time between ticks, on the one
// processor. They can still preempt a tick, hence the least of three loops.
func (c *contender) countAllocations() (mean float64, err error) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	least := math.MaxInt
	for range 3 {
		count := 0
		for range loopTicks {
			runtime.Gosched()
			count += timing.Allocations(func() {
				err = c.begin()
				c.finish()
			})
			if err != nil {
				return 0, err
			}
		}
		if least = min(least, count); least == 0 {
			break
		}
	}
	return float64(least) / loopTicks, nil
}
