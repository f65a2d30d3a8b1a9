// Package typed takes apart lines that were meant as TOML and are not: names without
// quotes, a word processor's quotes, missing brackets, other languages' comments.
// It knows how people type, and nothing of what a profile holds.
package typed

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

const quotes = `"'`

// Plain replaces each look-alike with the ASCII character that was meant. It keeps
// the number of characters, so that [original] can find the way back.
func Plain(line string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r), r == '\x1a': // DOS ends a file with that
			return ' '
		case r < utf8.RuneSelf:
			return r
		case unicode.Is(unicode.Cf, r):
			return ' '
		case strings.ContainsRune("“”„‟«»″「」", r):
			return '"'
		case strings.ContainsRune("‘’‚‛‹›′´", r):
			return '\''
		case strings.ContainsRune("–—−", r):
			return '-'
		case '！' <= r && r <= '～': // the full-width forms of East Asian keyboards
			return r - '！' + '!'
		}
		return r
	}, line)
}

// original returns the end of a line as it was typed, given that end in plain form.
func original(line, end string) string {
	at := len(line)
	for range end {
		_, size := utf8.DecodeLastRuneInString(line[:at])
		at -= size
	}
	return line[at:]
}

func skipSpace(text string) string { return strings.TrimLeft(text, " ") }

func startsWithAny(text, marks string) bool {
	return text != "" && strings.IndexByte(marks, text[0]) >= 0
}

func cutCommentMark(text string) (rest string, ok bool) {
	for _, mark := range []string{"#", ";", "//"} {
		if rest, ok := strings.CutPrefix(text, mark); ok {
			return rest, true
		}
	}
	if strings.HasPrefix(text, "-- ") { // without the space it may end a chord, as in Ctrl--
		return text[len("--"):], true
	}
	return text, strings.HasPrefix(text, "/*")
}

// Comment reports whether a line is blank or only a comment, and returns the
// comment's text without its mark.
func Comment(line string) (text string, ok bool) { return comment(line, Plain(line)) }

// comment is [Comment] for the end of a line, given in plain form.
func comment(line, end string) (text string, ok bool) {
	rest, ok := cutCommentMark(skipSpace(end))
	if !ok || skipSpace(rest) == "" {
		return "", skipSpace(rest) == ""
	}
	return original(line, rest), true
}
