package bindings

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/textfile"
)

// Parse reads a binding: a source, then any steps, each after a "|", as in
// "Ctrl+S", "dpad(W, S, A, D)" or "Joy.Axis2 | range(1, -1)". Letter case and
// spaces around punctuation do not matter. A hyphen after a modifier is a "+", as
// in "Ctrl-S", and a mark where a control belongs is that key, as in "Ctrl++".
func Parse(text string) (Binding, error) {
	pieces := strings.Split(spellOut(text), "|")
	b, err := parseSource(pieces[0])
	if err != nil {
		return Binding{}, err
	}
	for _, piece := range pieces[1:] {
		s, err := parseStep(piece)
		if err != nil {
			return Binding{}, err
		}
		b.steps = append(b.steps, s)
	}
	if err := b.check(); err != nil {
		return Binding{}, err
	}
	return b, nil
}

func parseSource(text string) (Binding, error) {
	if !strings.Contains(text, "(") {
		controls, err := parseControls(strings.Split(text, "+"))
		return Chord(controls...), err
	}
	name, args, err := splitCall(text)
	if err != nil {
		return Binding{}, err
	}
	var names []string
	for form := FormAxis; form <= FormStick; form++ {
		if names = append(names, forms[form].name); name != forms[form].name {
			continue
		}
		if len(args) != len(forms[form].parts) {
			return Binding{}, fmt.Errorf("%s has %d controls: write %s", name, len(args), forms[form].usage)
		}
		controls, err := parseControls(args)
		return Binding{form: form, controls: controls}, err
	}
	return Binding{}, unknown("source", name, names)
}

func parseControls(names []string) ([]input.Control, error) {
	if len(names) > maxChord {
		return nil, fmt.Errorf("%d controls are past the limit of %d in a chord", len(names), maxChord)
	}
	controls := make([]input.Control, len(names))
	for i, name := range names {
		if strings.EqualFold(strings.TrimSpace(name), none.String()) {
			continue
		}
		c, err := input.ParseControl(name)
		if err != nil {
			return nil, err
		}
		controls[i] = c
	}
	return controls, nil
}

func parseStep(text string) (step, error) {
	name, args, err := splitCall(text)
	if err != nil {
		return step{}, err
	}
	var names, usages []string
	for kind, k := range stepKinds[:stepGain] {
		if names = append(names, k.name); name != k.name {
			continue
		}
		s := step{kind: stepKind(kind)}
		if s.read(args) {
			return s, nil
		}
		usages = append(usages, step{s.kind, 0.5, 1}.String())
	}
	if usages == nil {
		return step{}, unknown("step", name, slices.Compact(names))
	}
	return step{}, fmt.Errorf("%.60q should be written like %s", strings.TrimSpace(text), strings.Join(usages, " or "))
}

// read takes the step's arguments, and reports whether they are those of its kind.
func (s *step) read(args []string) bool {
	kind := &stepKinds[s.kind]
	if kind.word != "" {
		return len(args) == 1 && strings.EqualFold(strings.TrimSpace(args[0]), kind.word)
	}
	if s.isZone() && len(args) == 1 {
		s.b = usualSaturation
	} else if len(args) != kind.numbers {
		return false
	}
	for i, into := range []*float64{&s.a, &s.b}[:len(args)] {
		n, err := strconv.ParseFloat(strings.TrimSpace(args[i]), 64)
		if err != nil {
			return false
		}
		*into = n
	}
	return true
}

// splitCall reads "name" or "name(a, b)". The name comes back in lower case.
func splitCall(text string) (name string, args []string, err error) {
	text = strings.TrimSpace(text)
	name, list, opened := strings.Cut(text, "(")
	list, closed := strings.CutSuffix(list, ")")
	if text == "" {
		return "", nil, errors.New(`a step is missing after "|"`)
	}
	if opened != closed {
		return "", nil, fmt.Errorf("%.60q must end with its closing bracket", text)
	}
	if strings.TrimSpace(list) != "" {
		args = strings.Split(list, ",")
	}
	return strings.ToLower(strings.TrimSpace(name)), args, nil
}

// unknown is the error for a name that is not among the right ones.
func unknown(what, name string, names []string) error {
	if nearest := textfile.Nearest(name, names); nearest != "" {
		return fmt.Errorf("unknown %s %.60q; did you mean %s?", what, name, nearest)
	}
	if len(names) == 0 || len(names) > 10 {
		return fmt.Errorf("unknown %s %.60q", what, name)
	}
	return fmt.Errorf("unknown %s %.60q: want one of %s", what, name, strings.Join(names, ", "))
}
