package ui

import (
	"strings"
	"testing"
)

func TestLinesBreakByUnicodesRules(t *testing.T) {
	for _, c := range []struct {
		width      int // in characters
		text, want string
	}{
		{10, "one two three four", "one two|three four"},
		{10, "first\nsecond\r\n\nthird", "first|second|third"},
		{10, "left/right-hand", "left/|right-hand"},
		{7, "in 50\u00a0% of", "in 50\u00a0%|of"},
		{5, "押しません。「キー」です", "押しませ|ん。|「キー」で|す"},
		{5, "これは「キー」。", "これは|「キー」。"},
		{12, "Barriere\u00adfreiheit", "Barriere-|freiheit"},
		{20, "Barriere\u00adfreiheit", "Barrierefreiheit"},
		{8, "an Donaudampfschiff", "an|Donauda-|mpfschi-|ff"},
		{4, "0300000", "0300|000"},
		{2, "e\u0301e\u0301e\u0301", "e\u0301-|e\u0301e\u0301"},
		{0, "ab", "a-|b"},
	} {
		lines, _ := breakLines(c.text, func(line string) bool { return len(graphemes(line)) <= c.width })
		if got := strings.Join(lines, "|"); got != c.want {
			t.Errorf("%q in %d is %q, want %q", c.text, c.width, got, c.want)
		}
	}
}
