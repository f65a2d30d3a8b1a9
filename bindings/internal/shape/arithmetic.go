package shape

import "math"

// largest bounds every value, so that no run of steps can reach infinity.
const largest = 1e30

// Apply runs a value through steps.
func Apply(steps []Step, x, y float64) (float64, float64) {
	for _, s := range steps {
		x, y = kinds[s.Kind].apply(s, x, y)
	}
	return x, y
}

func applyNothing(_ Step, x, y float64) (float64, float64) { return x, y }

func applyDeadZone(s Step, x, y float64) (float64, float64) {
	before, after := Length(x, y), 1.0
	if before <= s.A {
		return 0, 0
	}
	if before < s.B {
		after = (before - s.A) / (s.B - s.A)
	}
	return x / before * after, y / before * after
}

func applyAxial(s Step, x, y float64) (float64, float64) {
	return math.Copysign(ramp(math.Abs(x), s.A, s.B), x), math.Copysign(ramp(math.Abs(y), s.A, s.B), y)
}

func applyScale(s Step, x, y float64) (float64, float64) {
	return within(x*s.A, largest), within(y*s.A, largest)
}

func applyCurve(s Step, x, y float64) (float64, float64) {
	return stretched(x, y, min(math.Pow(Length(x, y), s.A), largest))
}

func applyRange(s Step, x, _ float64) (float64, float64) { return ramp(x, s.A, s.B), 0 }

// applyToward gives the direction from (A, B), which the resolver sets to the anchor.
func applyToward(s Step, x, y float64) (float64, float64) { return stretched(x-s.A, y-s.B, 1) }

// applyGain scales a stick, but not past its full tilt: a player's sensitivity
// must not make a character outrun the game's top speed.
func applyGain(s Step, x, y float64) (float64, float64) {
	l := Length(x, y)
	return stretched(x, y, min(l*s.A, max(l, 1)))
}

// stretched returns (x, y) at another length.
func stretched(x, y, to float64) (float64, float64) {
	l := Length(x, y)
	if l == 0 {
		return 0, 0
	}
	return x / l * to, y / l * to
}

// ramp is 0 at from, 1 at to, and cut to that.
func ramp(v, from, to float64) float64 {
	switch r := (v - from) / (to - from); {
	case r >= 1:
		return 1
	case r > 0:
		return r
	}
	return 0
}

// Length returns the magnitude of a value.
func Length(x, y float64) float64 {
	if y == 0 {
		return math.Abs(x)
	}
	return math.Sqrt(x*x + y*y)
}

func within(v, limit float64) float64 { return min(max(v, -limit), limit) }
