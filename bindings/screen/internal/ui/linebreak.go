package ui

import (
	"strings"
	"unicode"

	"github.com/go-text/typesetting/segmenter"
)

// SoftHyphen marks where a word may break. It shows only at the end of a line.
const SoftHyphen = "\u00ad"

// longestLine is in bytes. More would fit on no screen, and is not measured.
const longestLine = 1200

// breaker fills lines by Unicode's rules for line breaking, UAX #14.
type breaker struct {
	fits  func(line string) bool
	lines []string
	line  string
	split bool // a word had to be broken where the rules do not allow it
}

// breakLines returns the lines of a text, and whether a word was too long for one.
func breakLines(s string, fits func(line string) bool) (lines []string, split bool) {
	b := breaker{fits: func(line string) bool { return len(line) <= longestLine && fits(visible(line)) }}
	var segments segmenter.Segmenter
	segments.Init([]rune(s))
	for pieces := segments.LineIterator(); pieces.Next(); {
		if b.add(string(pieces.Line().Text)); pieces.Line().IsMandatoryBreak {
			b.end()
		}
	}
	b.end()
	return b.lines, b.split
}

// visible returns a line as it is drawn.
func visible(line string) string {
	line = strings.TrimSpace(line)
	if word, broken := strings.CutSuffix(line, SoftHyphen); broken {
		line = word + "-"
	}
	return strings.ReplaceAll(line, SoftHyphen, "")
}

func (b *breaker) end() {
	if line := visible(b.line); line != "" {
		b.lines = append(b.lines, line)
	}
	b.line = ""
}

// add takes the text up to the next place where a line may break.
func (b *breaker) add(piece string) {
	if !b.fits(b.line + piece) {
		if b.end(); !b.fits(piece) {
			b.splitWord(piece)
			return
		}
	}
	b.line += piece
}

// splitWord breaks between whole characters, with a hyphen where that parts two letters.
func (b *breaker) splitWord(word string) {
	b.split = true
	characters := graphemes(word)
	hyphenAfter := func(i int) string {
		if i+1 < len(characters) && isCased(characters[i]) && isCased(characters[i+1]) {
			return SoftHyphen
		}
		return ""
	}
	for i, character := range characters {
		if b.line != "" && !b.fits(b.line+character+hyphenAfter(i)) {
			b.line += hyphenAfter(i - 1)
			b.end()
		}
		b.line += character
	}
}

// isCased reports whether a character is of an alphabet that knows hyphens.
func isCased(character string) bool {
	return unicode.In([]rune(character)[0], unicode.Lower, unicode.Upper)
}

// graphemes returns what a reader takes for the characters of a text.
func graphemes(s string) (characters []string) {
	var segments segmenter.Segmenter
	segments.Init([]rune(s))
	for each := segments.GraphemeIterator(); each.Next(); {
		characters = append(characters, string(each.Grapheme().Text))
	}
	return characters
}
