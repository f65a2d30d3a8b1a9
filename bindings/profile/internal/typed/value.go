package typed

import (
	"regexp"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"
)

// ReadScalar reads a value that is no list, and returns it without any quotes.
func ReadScalar(value string) (text, note string, ok bool) {
	whole := skipSpace(Plain(value))
	text, rest, quoted := cutQuoted(whole)
	if !quoted {
		for rest = whole; rest != "" && !startsComment(rest); {
			rest = rest[1:]
		}
		text = strings.TrimLeft(strings.TrimRight(whole[:len(whole)-len(rest)], ", `"+quotes), " `"+quotes)
	}
	note, ok = comment(value, strings.TrimLeft(rest, ", "))
	return text, note, ok && (quoted || text != "")
}

func startsComment(text string) bool {
	_, ok := cutCommentMark(text)
	return ok
}

var basicString = regexp.MustCompile(`^"(\\.|[^"\\])*"`)

// cutQuoted reads text in a pair of quotes, if the value or item ends with them.
// A backslash is an escape where TOML would take it as one, and otherwise itself.
func cutQuoted(text string) (inside, rest string, ok bool) {
	if !startsWithAny(text, "`"+quotes) {
		return "", text, false
	}
	token := basicString.FindString(text)
	if rest = text[len(token):]; token != "" && endsQuoted(rest) && !startsWithAny(rest, quotes) {
		var toml unstable.Parser
		if toml.Reset([]byte("k=" + token)); toml.NextExpression() {
			return string(toml.Expression().Value().Data), rest, true
		}
	}
	inside, rest, ok = strings.Cut(text[1:], text[:1])
	if strings.HasPrefix(rest, text[:1]) && endsQuoted(rest[1:]) { // the quote's own key, as in "Shift+""
		inside, rest = inside+text[:1], rest[1:]
	}
	// In `"A, "B"` the second quote opens an item.
	return inside, rest, ok && inside != "" && endsQuoted(rest)
}

func endsQuoted(rest string) bool { return endsItem(rest) || startsWithAny(skipSpace(rest), quotes) }

func endsItem(rest string) bool {
	rest = skipSpace(rest)
	return rest == "" || startsWithAny(rest, ","+closers) || startsComment(rest)
}
