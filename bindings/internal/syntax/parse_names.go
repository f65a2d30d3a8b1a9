package syntax

import (
	"strings"

	"github.com/ohashi-go/ohashi/input"
)

// punctuation divides a binding's text. Each mark is also printed on a key.
const punctuation = "+,|()"

// spellOut rewrites the source at the start of a binding so that punctuation only
// divides it: "Ctrl-+" becomes "Ctrl+Equal", and "axis(,, .)" "axis(Comma, .)".
func spellOut(text string) string {
	var out strings.Builder
	inCall := false
	for range 2 * MaxChord { // a longer source is refused anyway
		end := strings.IndexAny(text, punctuation)
		if end < 0 {
			end = len(text) - 1
		}
		name, rest := text[:end+1], text[end+1:]
		if modifier, key, ok := cutModifier(name); ok {
			out.WriteString(modifier + "+")
			text = key + rest
			continue
		}
		if c, ok := punctuatedKey(name, rest, inCall); ok {
			rest = strings.TrimSpace(rest)
			mark := min(len(rest), 1)
			name, rest = c.String()+rest[:mark], rest[mark:]
		}
		out.WriteString(name)
		if text = rest; text == "" || strings.HasSuffix(name, "|") || strings.HasSuffix(name, ")") {
			break
		}
		inCall = inCall || strings.HasSuffix(name, "(")
	}
	return out.String() + text
}

// cutModifier cuts "Ctrl-S" or "Left-Shift-S" at the hyphen that stands for a "+".
func cutModifier(name string) (modifier, rest string, ok bool) {
	hyphens := 0
	for at, r := range name {
		if r != '-' && r != '–' {
			continue
		}
		if hyphens++; hyphens > 2 {
			break
		}
		if c, err := input.ParseControl(name[:at]); err == nil && c.Modifier() != 0 {
			return name[:at], name[at+len(string(r)):], true
		}
	}
	return "", "", false
}

// punctuatedKey returns the control whose name ends in a mark, as "+" and
// "Numpad +" do, if the rest of the text does not need that mark.
func punctuatedKey(name, rest string, inCall bool) (input.Control, bool) {
	rest = strings.TrimSpace(rest)
	endsSource := rest == "" || rest[0] == '|'
	switch {
	case name == "" || !strings.Contains(punctuation, name[len(name)-1:]),
		!endsSource && !strings.ContainsAny(rest[:1], "+,)"),
		endsSource && inCall && strings.HasSuffix(name, ")"):
		return input.Control{}, false
	}
	c, err := input.ParseControl(name)
	return c, err == nil
}
