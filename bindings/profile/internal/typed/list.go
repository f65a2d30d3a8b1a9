package typed

import (
	"strings"
	"unicode"
)

const (
	openers = "[({"
	closers = "])}"
)

// Row is the part of a list that stands on one line.
type Row struct {
	Items   []string // without their quotes
	Comment string
	Opens   bool // it has the list's opening bracket
	Closes  bool // and its closing one
}

// List reads the lines of one kind of list.
type List struct {
	Limit  int               // reading stops at more items than this
	IsItem func(string) bool // tells the list "J; K" from an item and a comment
}

// First reads the first line of a list, whose brackets may be missing.
func (l List) First(value string) (Row, bool) {
	s := listScanner{List: l, line: value, rest: skipSpace(Plain(value))}
	if startsWithAny(s.rest, "[") || startsWithAny(s.rest, openers) && skipSpace(s.rest[1:]) != "" {
		s.rest, s.Opens, s.bracketed = s.rest[1:], true, true
	}
	ok := s.scan()
	return s.Row, ok
}

// Further reads another line of a list that is still open.
func (l List) Further(line string) (Row, bool) {
	s := listScanner{List: l, line: line, rest: Plain(line), bracketed: true}
	ok := s.scan()
	return s.Row, ok
}

type listScanner struct {
	List
	Row
	line      string
	rest      string // of the line, in plain form
	bracketed bool
	quoted    bool // some item was, so that a bare mark is no key's name
}

func (s *listScanner) scan() (ok bool) {
	for len(s.Items) <= s.Limit {
		if s.rest = skipSpace(s.rest); !s.atMarkAsName() {
			if s.Comment, ok = comment(s.line, s.rest); ok {
				return true
			}
			if startsWithAny(s.rest, closers) {
				return s.close()
			}
			if startsWithAny(s.rest, ",") { // one too many
				s.rest = s.rest[1:]
				continue
			}
		}
		if item, rest, quoted := cutQuoted(s.rest); quoted {
			s.Items, s.rest, s.quoted = append(s.Items, item), rest, true
		} else {
			s.Items = append(s.Items, s.bareItem())
		}
		s.skipSeparator()
	}
	return true
}

// atMarkAsName reports whether the next item is a lone mark that otherwise has a
// job, as in "keyboard = ;".
func (s *listScanner) atMarkAsName() bool {
	if s.quoted || !startsWithAny(s.rest, ",;#") {
		return false
	}
	after := skipSpace(s.rest[1:])
	if s.bracketed {
		return startsWithAny(after, ",]") && (s.Opens || s.rest[0] != ',')
	}
	return after == "" && s.rest[0] != '#' || startsWithAny(after, ",")
}

// skipSeparator passes a comma, or a semicolon that starts no comment.
func (s *listScanner) skipSeparator() {
	touches := !startsWithAny(s.rest, " ")
	s.rest = skipSpace(s.rest)
	after, isSemicolon := strings.CutPrefix(s.rest, ";")
	next, _, _ := strings.Cut(after, ";")
	switch {
	case !isSemicolon:
		s.rest = strings.TrimLeft(s.rest, ",")
	case s.Opens && strings.Contains(after, "]"), skipSpace(after) == "", touches && s.IsItem(strings.Trim(next, " "+quotes)):
		s.rest = after
	}
}

// close reads the end of the line. Brackets too many are passed over after an
// item; without one they might be the key's name.
func (s *listScanner) close() (ok bool) {
	rest := s.rest[1:]
	if len(s.Items) > 0 || !s.Opens {
		rest = strings.TrimLeft(rest, closers+",. ")
	}
	s.Closes = true
	s.Comment, ok = comment(s.line, rest)
	return ok && (s.bracketed || len(s.Items) > 0)
}

// bareItem reads up to the mark that ends an item. It closes what round brackets
// are open, and leaves out quotes that have lost their partners.
func (s *listScanner) bareItem() string {
	var item []byte
	depth, last := 0, byte(0) // last is the latest character but for spaces
	for ; s.rest != ""; s.rest = s.rest[1:] {
		c := s.rest[0]
		inChord := (last == '+' || last == '-') && len(item) > 1
		inCall := (last == '(' || last == ',') && depth > 0
		wantsName := last == 0 || inChord || inCall
		switch {
		case wantsName && s.isName(last == 0):
		case c == '"', c == '\'':
			continue
		case c == '(' && unicode.IsLetter(rune(last)):
			depth++
		case c == ')' && depth > 0:
			depth--
		case c == ',' && depth > 0, last == 0:
		case endsItem(s.rest) && (c != ' ' || !wantsName && depth == 0):
			return strings.TrimSpace(string(item)) + strings.Repeat(")", depth)
		}
		if item = append(item, c); c != ' ' {
			last = c
		}
	}
	return strings.TrimSpace(string(item)) + strings.Repeat(")", depth)
}

// isName reports whether a mark that stands where a control belongs is that key.
func (s *listScanner) isName(startsItem bool) bool {
	after := skipSpace(s.rest[1:])
	switch s.rest[0] {
	case '\'', ';':
		return after == "" || startsWithAny(after, ","+closers)
	case ',', '#':
		return startsItem || startsWithAny(after, ","+closers) || after == "" && !s.bracketed
	case ']':
		return startsWithAny(after, ","+closers) && s.Opens || after == "" && !s.bracketed
	}
	return false
}
