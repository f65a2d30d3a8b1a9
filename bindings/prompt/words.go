package prompt

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/input"
)

// homeButton is the key of a pad's Home, for languages that call the keyboard's otherwise.
const homeButton = "Home Button"

// Words returns the keys of [Options.Words], sorted: every English word that names
// a control or stands on a glyph. Letters such as "A", "LB" and "F1" are left out,
// though they can be replaced too.
func Words() []string {
	words := []string{homeButton, flickWord, "Num", "Paddle", "Misc"}
	words = slices.AppendSeq(words, maps.Values(rawNouns))
	for _, part := range []input.Part{input.Up, input.Down, input.Left, input.Right} {
		words = append(words, part.String())
	}
	for _, entries := range append(slices.Collect(maps.Values(families)), generic) {
		for _, e := range entries {
			words = append(words, e.name, e.label)
		}
	}
	for key := range ebiten.KeyMax + 1 {
		position := input.Key(key).String()
		if k, named := keyNames[key]; named {
			words = append(words, k.name, k.cap)
		} else if key.String() != "" && punctuation[key] == "" {
			words = append(words, spaced(strings.TrimPrefix(strings.TrimPrefix(position, "Numpad"), "Digit")))
		}
	}
	words = slices.DeleteFunc(words, func(w string) bool { return w == strings.ToUpper(w) || stem(w) != w })
	slices.Sort(words)
	return slices.Compact(words)
}

// stem is what is left of a name without a number or sign at its end, as in "Paddle 2" and "Num +".
func stem(name string) string {
	if rest := strings.TrimRight(name, "0123456789+−*/.="); strings.HasSuffix(rest, " ") {
		return strings.TrimSpace(rest)
	}
	return name
}

// word translates a name as a whole, or else its stem.
func (p *Prompter) word(english string) string {
	if own := p.options.Words[english]; own != "" {
		return own
	}
	noun := stem(english)
	return cmp.Or(p.options.Words[noun], noun) + english[len(noun):]
}
