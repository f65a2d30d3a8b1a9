package textfile

import (
	"strings"
	"unicode"
)

// Printable makes untrusted text safe to show on one line of a terminal. Tabs
// and line breaks become spaces. Other control characters, those that change
// the direction of text, and bytes that are not UTF-8 become U+FFFD.
func Printable(s string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r) && !unicode.Is(unicode.Zs, r):
			return ' '
		case unicode.IsControl(r), unicode.Is(unicode.Bidi_Control, r):
			return unicode.ReplacementChar
		default:
			return r
		}
	}, s)
}
