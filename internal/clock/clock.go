// Package clock counts time by ticks, whether they come at a fixed rate or not.
package clock

import "time"

// Longest is the most time that one tick counts for.
const Longest = time.Second

// Clock is the time that ticks have added up to. The zero value is at the start.
type Clock struct {
	Now  time.Duration
	Step time.Duration // the length of the latest tick
	// Free says that the latest tick came with a length of its own.
	Free bool
}

// Advance adds a tick. elapsed is its length, or 0 for one of tps in a second.
func (c *Clock) Advance(tps int, elapsed time.Duration) {
	if c.Step, c.Free = elapsed, elapsed > 0; !c.Free {
		c.Step = max(time.Second/time.Duration(tps), 1)
	}
	c.Now += c.Step
}

// Since returns the time since the clock showed t.
func (c *Clock) Since(t time.Duration) time.Duration { return c.Now - t }

// Span returns d as the clock measures it. At a fixed rate that is the nearest
// whole number of ticks, and at least one, so that comparing with it is exact.
func (c *Clock) Span(d time.Duration) time.Duration {
	if c.Free || c.Step == 0 {
		return d
	}
	return max((d+c.Step/2)/c.Step, 1) * c.Step
}

// Lasted reports whether d has passed since the clock showed t.
func (c *Clock) Lasted(t, d time.Duration) bool { return c.Since(t) >= c.Span(d) }

// Within reports whether no more than d has passed since the clock showed t.
func (c *Clock) Within(t, d time.Duration) bool { return c.Since(t) <= c.Span(d) }

// Never is a time before all others.
const Never = -time.Duration(1 << 62)
