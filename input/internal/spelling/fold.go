// Package spelling finds things by their names, however people type them.
//
// A name may start with its group and a dot, as "Pad.South" does. Letter case does
// not matter, and nor does what stands between the words of a name: "Page Up",
// "page_up" and "PAGEUP" are one spelling.
package spelling

import (
	"strings"
	"unicode"
)

// Fold returns the form under which all ways to type a name are equal.
//
// A separator counts at either end of the name, since "Numpad -" is a key and "-A"
// is not "A", and between two digits, so that "Axis1.5" is not "Axis15".
func Fold(name string) string {
	var folded strings.Builder
	var last, separator rune
	for _, r := range name {
		switch r = plain(r); {
		case unicode.Is(unicode.Cf, r): // invisible, as a zero-width space is
		case unicode.IsSpace(r) && separator != 0:
		case unicode.IsSpace(r), isSeparator(r) && last != 0:
			separator = r
		default:
			if separator != 0 && unicode.IsDigit(last) && unicode.IsDigit(r) {
				folded.WriteRune(separator)
			}
			folded.WriteRune(r)
			last, separator = r, 0
		}
	}
	if separator != 0 && !unicode.IsSpace(separator) {
		folded.WriteRune(separator)
	}
	return folded.String()
}

func isSeparator(r rune) bool { return r == '.' || r == '_' || r == '-' || unicode.IsSpace(r) }

// plain undoes letter case, and what a word processor makes of dashes and quotes.
func plain(r rune) rune {
	switch r {
	case '‐', '‑', '–', '—', '−':
		return '-'
	case '‘', '’':
		return '\''
	case '“', '”':
		return '"'
	}
	return unicode.ToLower(r)
}

// expand returns the words of a list, with braces read as a shell reads them:
// "{L,Left}Alt Option" is LAlt, LeftAlt and Option.
func expand(list string) (words []string) {
	for pattern := range strings.FieldsSeq(list) {
		before, rest, _ := strings.Cut(pattern, "{")
		choices, after, ok := strings.Cut(rest, "}")
		if !ok {
			words = append(words, pattern)
			continue
		}
		for choice := range strings.SplitSeq(choices, ",") {
			words = append(words, expand(before+choice+after)...)
		}
	}
	return words
}
