package mapping

import (
	"slices"
	"strconv"
	"strings"
)

// hint is a line's hint field: "NAME:=default", or with a "!" before it.
type hint struct {
	name      string // empty if the line has none
	negated   bool
	byDefault bool
}

// labelHints say that a line names the face buttons by what is printed on them.
// Each gives the place of the buttons whose label is not an Xbox pad's.
var labelHints = map[string]map[Output]Output{
	"SDL_GAMECONTROLLER_USE_BUTTON_LABELS":   {A: B, B: A, X: Y, Y: X},
	"SDL_GAMECONTROLLER_USE_GAMECUBE_LABELS": {B: X, X: B},
}

// hint takes a default that is missing or not a number as false, as SDL does.
func (m Mapping) hint() hint {
	text, _ := m.Field("hint")
	text, negated := strings.CutPrefix(text, "!")
	name, byDefault, _ := strings.Cut(text, ":=")
	n, err := strconv.Atoi(strings.TrimSpace(byDefault))
	return hint{strings.ToUpper(strings.TrimSpace(name)), negated, err == nil && n != 0}
}

// allows reports whether the line is to be loaded.
func (h hint) allows() bool {
	return h.name == "" || labelHints[h.name] != nil || h.byDefault != h.negated
}

// ByPlace returns a copy of m that names the face buttons by their places, as
// SDL3 makes of a line that goes by their labels.
//
// With the hint SDL_GAMECONTROLLER_USE_BUTTON_LABELS, a changes with b and x with
// y. With SDL_GAMECONTROLLER_USE_GAMECUBE_LABELS, b changes with x. The copy has
// the hint negated, which marks a line that goes by place and is left as it is.
func (m Mapping) ByPlace() Mapping {
	m.Binds = slices.Clone(m.Binds)
	h := m.hint()
	places := labelHints[h.name]
	if places == nil || h.negated {
		return m
	}
	for i, b := range m.Binds {
		if place, moved := places[b.Output]; moved {
			m.Binds[i].Output = place
		}
	}
	m.fields = slices.Clone(m.fields)
	negated := &m.fields[m.fieldIndex("hint")]
	negated.value = "!" + negated.value
	return m
}
