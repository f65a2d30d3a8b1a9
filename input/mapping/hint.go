package mapping

import (
	"maps"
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
	return h.name == "" || h.isAboutLabels() || h.holds()
}

func (h hint) isAboutLabels() bool { return labelHints[h.name] != nil }

func (h hint) holds() bool { return h.byDefault != h.negated }

// chooseByHint takes two lines for one device, one for each value of a label hint.
// Such a pair is as a rule one layout under two namings. If its face buttons are not
// even the same inputs, the hint is a choice between layouts like any other hint,
// and the line for which it holds is returned.
func chooseByHint(a, b Mapping) (_ Mapping, ok bool) {
	ha, hb := a.hint(), b.hint()
	if !ha.isAboutLabels() || ha.name != hb.name || ha.holds() == hb.holds() || maps.Equal(a.faceInputs(), b.faceInputs()) {
		return Mapping{}, false
	}
	if ha.holds() {
		return a, true
	}
	return b, true
}

func (m Mapping) faceInputs() map[Input]bool {
	inputs := map[Input]bool{}
	for _, b := range m.Binds {
		if b.Output <= Y {
			inputs[b.Input] = true
		}
	}
	return inputs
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
