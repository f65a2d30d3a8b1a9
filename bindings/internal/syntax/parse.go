package syntax

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/textfile"
)

// Parse reads a binding: a source, then any steps, each after a "|".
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
		b.Steps = append(b.Steps, s)
	}
	if err := b.Validate(); err != nil {
		return Binding{}, err
	}
	return b, nil
}

func parseSource(text string) (Binding, error) {
	if !strings.Contains(text, "(") {
		controls, err := parseControls(strings.Split(text, "+"))
		return New(FormChord, controls...), err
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
		return Binding{Form: form, Controls: controls}, err
	}
	return Binding{}, Unknown("source", name, names)
}

func parseControls(names []string) ([]input.Control, error) {
	if len(names) > MaxChord {
		return nil, fmt.Errorf("%d controls are past the limit of %d in a chord", len(names), MaxChord)
	}
	controls := make([]input.Control, len(names))
	for i, name := range names {
		if strings.EqualFold(strings.TrimSpace(name), None.String()) {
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

func parseStep(text string) (shape.Step, error) {
	name, args, err := splitCall(text)
	if err != nil {
		return shape.Step{}, err
	}
	var names, usages []string
	for kind := range shape.Gain {
		if names = append(names, kind.Name()); name != kind.Name() {
			continue
		}
		if s := (shape.Step{Kind: kind}); s.Read(args) {
			return s, nil
		}
		usages = append(usages, shape.Step{Kind: kind, A: 0.5, B: 1}.String())
	}
	if usages == nil {
		return shape.Step{}, Unknown("step", name, slices.Compact(names))
	}
	return shape.Step{}, fmt.Errorf("%.60q should be written like %s", strings.TrimSpace(text), strings.Join(usages, " or "))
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

// Unknown is the error for a name that is not among the right ones.
func Unknown(what, name string, names []string) error {
	if nearest := textfile.Nearest(name, names); nearest != "" {
		return fmt.Errorf("unknown %s %.60q; did you mean %s?", what, name, nearest)
	}
	if len(names) == 0 || len(names) > 10 {
		return fmt.Errorf("unknown %s %.60q", what, name)
	}
	return fmt.Errorf("unknown %s %.60q: want one of %s", what, name, strings.Join(names, ", "))
}
