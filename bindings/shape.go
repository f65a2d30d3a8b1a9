package bindings

import "math"

// largest bounds every value, so that no run of steps can reach infinity.
const largest = 1e30

// shape runs a value through steps.
func shape(steps []step, x, y float64) (float64, float64) {
	for _, s := range steps {
		x, y = stepKinds[s.kind].apply(s, x, y)
	}
	return x, y
}

func applyNothing(_ step, x, y float64) (float64, float64) { return x, y }

func applyDeadZone(s step, x, y float64) (float64, float64) {
	x, y, _ = deadZone(s, x, y, length(x, y))
	return x, y
}

// deadZone takes a value with its length, and returns both anew.
func deadZone(s step, x, y, before float64) (_, _, after float64) {
	if before <= s.a {
		return 0, 0, 0
	}
	if after = 1; before < s.b {
		after = (before - s.a) / (s.b - s.a)
	}
	return x / before * after, y / before * after, after
}

func applyAxial(s step, x, y float64) (float64, float64) {
	return math.Copysign(ramp(math.Abs(x), s.a, s.b), x), math.Copysign(ramp(math.Abs(y), s.a, s.b), y)
}

func applyScale(s step, x, y float64) (float64, float64) {
	return within(x*s.a, largest), within(y*s.a, largest)
}

func applyCurve(s step, x, y float64) (float64, float64) {
	return stretched(x, y, min(math.Pow(length(x, y), s.a), largest))
}

func applyRange(s step, x, _ float64) (float64, float64) { return ramp(x, s.a, s.b), 0 }

// applyGain scales a stick, but not past its full tilt: a player's sensitivity
// must not make a character outrun the game's top speed.
func applyGain(s step, x, y float64) (float64, float64) {
	l := length(x, y)
	return stretched(x, y, min(l*s.a, max(l, 1)))
}

// stretched returns (x, y) at another length.
func stretched(x, y, to float64) (float64, float64) {
	l := length(x, y)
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

func length(x, y float64) float64 {
	if y == 0 {
		return math.Abs(x)
	}
	return math.Sqrt(x*x + y*y)
}

func within(v, limit float64) float64 { return min(max(v, -limit), limit) }
