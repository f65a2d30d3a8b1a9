// Package shape is the arithmetic between a control and an action: a binding's
// steps, the player's settings, and the threshold of a press.
package shape

import (
	"strconv"
	"strings"
)

// Step is one stage of shaping a value.
type Step struct {
	Kind Kind
	A, B float64
}

// Kind is what a step does.
type Kind uint8

// The kinds. Those from Gain on come from a player's settings, and have no name.
const (
	DeadZone Kind = iota
	Axial
	Invert
	InvertX
	InvertY
	Scale
	Curve
	Range
	NeitherWins
	LastWins
	FirstWins
	Cursor
	Toward
	Speed
	Flick
	Gain
)

// A stick's dead zone, unless a binding or a setting says otherwise.
const (
	UsualDeadZone   = 0.15
	UsualSaturation = 0.95
)

// kinds is how each kind of step is written, and what it does.
var kinds = [...]struct {
	name    string
	word    string // an argument that is no number
	numbers int
	apply   func(s Step, x, y float64) (float64, float64)
}{
	DeadZone:    {"deadzone", "", 2, applyDeadZone},
	Axial:       {"axial", "", 2, applyAxial},
	Invert:      {"invert", "", 0, func(_ Step, x, y float64) (float64, float64) { return -x, -y }},
	InvertX:     {"invert", "x", 0, func(_ Step, x, y float64) (float64, float64) { return -x, y }},
	InvertY:     {"invert", "y", 0, func(_ Step, x, y float64) (float64, float64) { return x, -y }},
	Scale:       {"scale", "", 1, applyScale},
	Curve:       {"curve", "", 1, applyCurve},
	Range:       {"range", "", 2, applyRange},
	NeitherWins: {"socd", "neutral", 0, applyNothing},
	LastWins:    {"socd", "last", 0, applyNothing},
	FirstWins:   {"socd", "first", 0, applyNothing},
	Cursor:      {"cursor", "", 1, applyScale},
	Toward:      {"toward", "", 0, applyToward},
	Speed:       {"speed", "", 1, applyScale},
	Flick:       {"flick", "", 0, applyNothing},
	Gain:        {apply: applyGain},
}

// Name returns the name that a step of this kind is written with.
func (k Kind) Name() string { return kinds[k].name }

// IsZone reports whether s is a dead zone of either kind.
func (s Step) IsZone() bool { return s.Kind == DeadZone || s.Kind == Axial }

// IsRange reports whether s maps a pedal's travel.
func (s Step) IsRange() bool { return s.Kind == Range }

// IsSOCD reports whether s chooses between opposite directions.
func (s Step) IsSOCD() bool { return s.Kind >= NeitherWins && s.Kind <= FirstWins }

// Converts reports whether s makes another kind of value: a position, a direction
// or a distance. The resolver does part of its work.
func (s Step) Converts() bool { return s.Kind >= Cursor && s.Kind <= Flick }

func (s Step) String() string {
	kind := &kinds[s.Kind]
	numbers := []float64{s.A, s.B}[:kind.numbers]
	if s.IsZone() && s.B == UsualSaturation {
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

// Read takes the step's arguments, and reports whether they are those of its kind.
func (s *Step) Read(args []string) bool {
	kind := &kinds[s.Kind]
	if kind.word != "" {
		return len(args) == 1 && strings.EqualFold(strings.TrimSpace(args[0]), kind.word)
	}
	if s.IsZone() && len(args) == 1 {
		s.B = UsualSaturation
	} else if len(args) != kind.numbers {
		return false
	}
	for i, into := range []*float64{&s.A, &s.B}[:len(args)] {
		n, err := strconv.ParseFloat(strings.TrimSpace(args[i]), 64)
		if err != nil {
			return false
		}
		*into = n
	}
	return true
}
