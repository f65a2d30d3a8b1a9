package typed

import (
	"strings"
	"unicode"
)

// Header is a line that names a table.
type Header struct {
	Path      []string
	Bracketed bool   // it has a square bracket on at least one side
	Rest      string // what follows it, as typed
}

// ReadHeader reads "[play.jump]" with any brackets or none. Only after a closing
// bracket may the line go on with more than a comment.
func ReadHeader(line string) (h Header, ok bool) {
	text := skipSpace(Plain(line))
	h.Path, h.Rest = cutPath(strings.TrimLeft(text, "[({< "), true)
	closed := startsWithAny(h.Rest, "])}>")
	h.Bracketed = startsWithAny(text, "[") || startsWithAny(h.Rest, "]")
	h.Rest = original(line, strings.TrimLeft(h.Rest, "])}>:, "))
	_, ends := Comment(h.Rest)
	return h, len(h.Path) > 0 && (closed || ends)
}

// MeantAsHeader reports whether a line that cannot be read was most likely to be
// a header, so that the lines below it are not about the table above.
func MeantAsHeader(line string) bool {
	text := strings.TrimSpace(Plain(line))
	if !strings.ContainsFunc(text, unicode.IsLetter) {
		return false
	}
	if inside, opened := strings.CutPrefix(text, "["); opened {
		return strings.Contains(inside, ".") || !startsWithAny(skipSpace(inside), quotes)
	}
	return strings.HasSuffix(text, "]") && !strings.ContainsAny(text, "=:[,"+quotes)
}

// Entry is a line that gives a key its value.
type Entry struct {
	Key       []string
	Separator string // empty if only a space stands between key and value
	Value     string // as typed, with any comment
}

// ReadEntry reads "key = value", with "=", ":" or the like between them, or a space.
func ReadEntry(line string) (e Entry, ok bool) {
	text := skipSpace(Plain(line))
	key, rest := cutPath(text, false)
	for _, separator := range []string{":=", "==", "=>", "=", ":"} {
		value, ok := strings.CutPrefix(rest, separator)
		if ok && (len(separator) == 1 || skipSpace(value) != "") {
			return Entry{key, separator, original(line, value)}, len(key) > 0
		}
	}
	end := strings.IndexAny(text, " [")
	if end < 0 {
		return Entry{}, false
	}
	key, rest = cutPath(text[:end], false)
	return Entry{key, "", original(line, text[end:])}, len(key) > 0 && rest == ""
}

// cutPath reads the names at the start of a text, and the dots between them.
func cutPath(text string, inHeader bool) (path []string, rest string) {
	dots, inName := ".", "_- "
	if inHeader {
		dots, inName = ".,", "_- :" // a colon is part of a device's name
	}
	for {
		var name string
		name, text = cutName(skipSpace(text), inName)
		if name != "" {
			path = append(path, name)
		}
		if text = skipSpace(text); !startsWithAny(text, dots) {
			return path, text
		}
		text = text[1:]
	}
}

// cutName reads a name in quotes, or of letters, digits and the given marks. A
// quote that has no partner is passed over.
func cutName(text, marks string) (name, rest string) {
	if startsWithAny(text, quotes) {
		text = text[1:]
		if end := strings.IndexAny(text, `=]\`+quotes); end >= 0 && startsWithAny(text[end:], quotes) {
			return text[:end], text[end+1:]
		}
	}
	rest = strings.TrimLeftFunc(text, func(r rune) bool {
		return unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune(marks, r)
	})
	return strings.TrimRight(text[:len(text)-len(rest)], ": "), strings.TrimLeft(rest, quotes)
}
