// Package haptics mixes the effects that shake one pair of motors.
package haptics

import (
	"slices"
	"time"
)

// Effect runs both motors until a time, and fades out over the last part of it.
type Effect struct {
	Left, Right float64
	Until, Fade time.Duration
}

const most = 16 // effects at once; a further one takes the place of the first to end

// Mixer adds effects up. The zero value is silent.
type Mixer struct {
	// Base is mixed in too, but does not by itself keep the mixer playing.
	Base    Effect
	effects []Effect
	sent    Effect
}

// Add starts an effect.
func (m *Mixer) Add(e Effect) {
	if len(m.effects) < most {
		m.effects = append(m.effects, e)
		return
	}
	first := slices.MinFunc(m.effects, func(a, b Effect) int { return int(min(max(a.Until-b.Until, -1), 1)) })
	m.effects[slices.Index(m.effects, first)] = e
}

// Playing reports whether Mix must be called on the next tick.
func (m *Mixer) Playing() bool { return len(m.effects) > 0 }

// Stop ends everything.
func (m *Mixer) Stop() { *m = Mixer{effects: m.effects[:0]} }

// Mix returns what the motors should do now, and whether that is news to them.
func (m *Mixer) Mix(now time.Duration) (sum Effect, changed bool) {
	m.effects = slices.DeleteFunc(m.effects, func(e Effect) bool { return e.Until <= now })
	sum.add(m.Base, now)
	for _, e := range m.effects {
		sum.add(e, now)
	}
	if changed, m.sent = sum != m.sent, sum; !m.Playing() {
		m.sent = Effect{}
	}
	return sum, changed
}

func (e *Effect) add(other Effect, now time.Duration) {
	left, level := other.Until-now, 1.0
	if left <= 0 {
		return
	}
	if left < other.Fade {
		level = float64(left) / float64(other.Fade)
	}
	e.Left, e.Right = min(e.Left+other.Left*level, 1), min(e.Right+other.Right*level, 1)
	e.Until = max(e.Until, other.Until)
}
