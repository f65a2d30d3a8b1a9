package slots

import (
	"time"

	"github.com/ohashi-go/ohashi/internal/clock"
)

// Wheel adds fractions of a notch up to whole ones, for each of four directions.
// Opposite directions differ in the lowest bit of their numbers.
type Wheel struct {
	notched uint8 // a bit for each direction, on this tick
	partial [4]float64

	began    int // the tick on which the latest scroll began, plus one
	turnedAt time.Duration
}

// NextTick forgets the notches of the last tick.
func (w *Wheel) NextTick() { w.notched = 0 }

// Turn reports whether an amount completes a notch.
func (w *Wheel) Turn(direction int, amount float64, tick int, c *clock.Clock) (notched bool) {
	const slack = 1e-6 // ten tenths must make one
	if amount == 0 {
		return false
	}
	if w.Began(c) < 0 {
		w.began = tick + 1
	}
	w.turnedAt, w.partial[direction^1] = c.Now, 0
	sum := w.partial[direction] + amount
	whole := float64(int(sum + slack))
	w.partial[direction] = sum - whole
	if whole > 0 {
		w.notched |= 1 << direction
	}
	return whole > 0
}

// Notched reports whether a notch was completed on this tick.
func (w *Wheel) Notched(direction int) bool { return w.notched>>direction&1 != 0 }

// Began returns the tick on which the scroll that is under way began, or -1.
func (w *Wheel) Began(c *clock.Clock) int {
	const pause = 200 * time.Millisecond
	if !c.Within(w.turnedAt, pause) {
		return -1
	}
	return w.began - 1
}
