package profile

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

var classKeys = []string{input.Keyboard.String(), input.Gamepad.String()}

// classOf returns the class whose bindings an entry lists, if it is such a list.
func classOf(n *node) (input.Class, bool) {
	if n.key() == input.Keyboard.String() {
		return input.Keyboard, true
	}
	return input.Gamepad, n.key() == input.Gamepad.String()
}

// readBinding reads one item of an action's list for a class.
func readBinding(v value, action actions.Action, class input.Class) (bindings.Binding, error) {
	b, err := parseBinding(v, class)
	if err != nil {
		return b, err
	}
	return b, bindings.Check(action, b)
}

func parseBinding(v value, class input.Class) (bindings.Binding, error) {
	if v.kind == unstable.Integer && v.manner == lenient { // a digit without quotes
		v.kind = unstable.String
	}
	text, err := v.asText()
	if err != nil {
		return bindings.Binding{}, err
	}
	b, err := bindings.Parse(text)
	if class == input.Gamepad && (err != nil || b.Class() != class) {
		padText := withPadPrefix(text)
		// A slip in this list gets a pad's name suggested, and no key's.
		if onPad, padErr := bindings.Parse(padText); padErr == nil || err != nil {
			b, err = onPad, padErr
		}
	}
	switch {
	case err != nil:
		return b, itemError{v, err}
	case b.Class() != class:
		return b, fmt.Errorf("%v belongs in the %v list", v, b.Class())
	}
	return b, nil
}

// sourceName matches what stands between the punctuation of a binding's source.
var sourceName = regexp.MustCompile(`[^+,()\s][^+,()]*\(?`)

// withPadPrefix makes "Pad.LB+Pad.A" of "LB+A". It leaves alone what is a
// gamepad's control already, or has a prefix of its own.
func withPadPrefix(text string) string {
	source, _, _ := strings.Cut(text, "|")
	if strings.Count(source, "+")+strings.Count(source, ",") > maxBindings { // far too long to be one
		return text
	}
	return sourceName.ReplaceAllStringFunc(source, func(name string) string {
		c, err := input.ParseControl(name)
		if err == nil && c.Class() == input.Gamepad || strings.HasSuffix(name, "(") || strings.EqualFold(strings.TrimSpace(name), "none") {
			return name
		}
		if _, err := input.ParseControl("Pad." + name); err != nil && strings.Contains(name, ".") {
			return name
		}
		return "Pad." + name
	}) + text[len(source):]
}

func quoteBindings(list []bindings.Binding) string {
	texts := make([]string, len(list))
	for i, b := range list {
		texts[i] = b.String()
	}
	return quoteList(texts)
}
