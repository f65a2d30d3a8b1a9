package bindings

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"
)

// DeadZone reads a length up to inner as 0 and from outer on as 1, and keeps
// the angle. On a stick it replaces the usual one, which is 0.15 to 0.95.
func (b Binding) DeadZone(inner, outer float64) Binding { return b.then(stepDeadZone, inner, outer) }

// Axial is [Binding.DeadZone] for each axis by itself.
func (b Binding) Axial(inner, outer float64) Binding { return b.then(stepAxial, inner, outer) }

// Invert turns the value around.
func (b Binding) Invert() Binding { return b.then(stepInvert, 0, 0) }

// InvertX turns x around.
func (b Binding) InvertX() Binding { return b.then(stepInvertX, 0, 0) }

// InvertY turns a vector's y around.
func (b Binding) InvertY() Binding { return b.then(stepInvertY, 0, 0) }

// Scale multiplies the value, which may then go beyond 1.
func (b Binding) Scale(factor float64) Binding { return b.then(stepScale, factor, 0) }

// Curve raises the magnitude to a power above 0, and keeps the direction.
func (b Binding) Curve(power float64) Binding { return b.then(stepCurve, power, 0) }

// Range maps from to 0 and to to 1, and cuts to that, for pedals and throttles.
// An axis that has not reported yet gives 0.
func (b Binding) Range(from, to float64) Binding { return b.then(stepRange, from, to) }

// SOCD says which of two opposite directions wins while both are held.
func (b Binding) SOCD(winner Winner) Binding {
	return b.then(stepNeutral+stepKind(min(winner, FirstWins)), 0, 0)
}

// Winner is a choice for [Binding.SOCD].
type Winner uint8

// The choices.
const (
	NeitherWins Winner = iota // they cancel, which is the default
	LastWins
	FirstWins
)

func (b Binding) then(kind stepKind, first, second float64) Binding {
	b.steps = append(slices.Clip(b.steps), step{kind, first, second})
	return b
}

// step is one stage of shaping a value.
type step struct {
	kind stepKind
	a, b float64
}

type stepKind uint8

const (
	stepDeadZone stepKind = iota
	stepAxial
	stepInvert
	stepInvertX
	stepInvertY
	stepScale
	stepCurve
	stepRange
	stepNeutral
	stepLast
	stepFirst
	stepGain // from a player's settings only
)

const (
	usualDeadZone   = 0.15
	usualSaturation = 0.95
)

// stepKinds is all that depends on the kind of a step.
var stepKinds = [...]struct {
	name    string
	word    string // an argument that is no number
	numbers int
	check   func(step, Binding) error // or nil
	apply   func(s step, x, y float64) (float64, float64)
}{
	stepDeadZone: {"deadzone", "", 2, checkZone, applyDeadZone},
	stepAxial:    {"axial", "", 2, checkZone, applyAxial},
	stepInvert:   {"invert", "", 0, nil, func(_ step, x, y float64) (float64, float64) { return -x, -y }},
	stepInvertX:  {"invert", "x", 0, nil, func(_ step, x, y float64) (float64, float64) { return -x, y }},
	stepInvertY:  {"invert", "y", 0, checkVector, func(_ step, x, y float64) (float64, float64) { return x, -y }},
	stepScale:    {"scale", "", 1, nil, applyScale},
	stepCurve:    {"curve", "", 1, checkCurve, applyCurve},
	stepRange:    {"range", "", 2, checkRange, applyRange},
	stepNeutral:  {"socd", "neutral", 0, checkOpposites, applyNothing},
	stepLast:     {"socd", "last", 0, checkOpposites, applyNothing},
	stepFirst:    {"socd", "first", 0, checkOpposites, applyNothing},
	stepGain:     {apply: applyGain},
}

func (s step) isZone() bool  { return s.kind == stepDeadZone || s.kind == stepAxial }
func (s step) isRange() bool { return s.kind == stepRange }

func (s step) String() string {
	kind := &stepKinds[s.kind]
	numbers := []float64{s.a, s.b}[:kind.numbers]
	if s.isZone() && s.b == usualSaturation {
		numbers = numbers[:1]
	}
	args := strings.Fields(kind.word)
	for _, n := range numbers {
		args = append(args, strconv.FormatFloat(n, 'g', -1, 64))
	}
	if len(args) == 0 {
		return kind.name
	}
	return kind.name + "(" + strings.Join(args, ", ") + ")"
}

func (s step) check(b Binding) error {
	if math.IsNaN(s.a-s.a) || math.IsNaN(s.b-s.b) {
		return errors.New("its numbers must be finite")
	}
	if check := stepKinds[s.kind].check; check != nil {
		return check(s, b)
	}
	return nil
}

func checkZone(s step, _ Binding) error {
	return unless(0 <= s.a && s.a < s.b, "inner must be at least 0, and less than outer")
}

func checkVector(_ step, b Binding) error { return unless(b.isVector(), "only a vector has a y") }

func checkCurve(s step, _ Binding) error { return unless(s.a > 0, "the power must be above 0") }

func checkRange(s step, b Binding) error {
	if b.isVector() {
		return errors.New("a vector has no range; take its .X or .Y")
	}
	if b.form == FormChord {
		return errors.New("a chord is on or off, and has no range")
	}
	return unless(s.a != s.b, "from and to must differ")
}

func checkOpposites(_ step, b Binding) error {
	return unless(b.spelledOut().hasOpposites(), "only dpad(…), axis(…), a d-pad or a hat has opposite directions")
}

func unless(ok bool, complaint string) error {
	if ok {
		return nil
	}
	return errors.New(complaint)
}
