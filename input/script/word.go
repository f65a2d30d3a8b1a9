package script

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Limits on lines that backslashes have joined. The first has room for the
// largest profile.
const (
	maxJoinedBytes = 8 << 20
	maxJoinedWords = 1 << 16
)

var errTooLong = fmt.Errorf("past the limit of %d MiB or %d words in joined lines", maxJoinedBytes>>20, maxJoinedWords)

// word is a run of text between spaces, with its quotes taken off.
type word struct {
	text   string
	equals int  // where the first = outside quotes ends, or 0
	quoted bool // in whole or in part
}

// pair splits a word of the form key=value.
func (w word) pair() (key, value string, ok bool) {
	if w.equals == 0 {
		return w.text, "", false
	}
	return w.text[:w.equals-1], w.text[w.equals:], true
}

// lexer cuts a line, and those joined to it, into words.
type lexer struct {
	words []word
	size  int

	text    []byte // of the word being read
	current word
	started bool
	spaced  bool // a space has come since its last character
	open    bool // that character is punctuation, which reaches over spaces
}

// scan reads one line, and reports whether the next is joined to it.
func (l *lexer) scan(line string) (joined bool, err error) {
	for line != "" {
		r, size := utf8.DecodeRuneInString(line)
		switch {
		case r == '#':
			return false, nil
		case r == '\\' && strings.TrimSpace(line[size:]) == "":
			return true, nil
		case unicode.IsSpace(r):
			l.spaced = true
		case r == '"':
			if size, err = l.addQuoted(line); err != nil {
				return false, err
			}
		default:
			l.addBare(line, size)
		}
		if l.size > maxJoinedBytes || len(l.words) >= maxJoinedWords {
			return false, errTooLong
		}
		line = line[size:]
	}
	return false, nil
}

func (l *lexer) addQuoted(rest string) (size int, err error) {
	quoted, err := strconv.QuotedPrefix(rest)
	if err != nil {
		return 0, fmt.Errorf(`%.60q has no closing quote, or a backslash that should be \\`, rest)
	}
	text, err := strconv.Unquote(quoted)
	l.add(text, false)
	l.current.quoted = true
	return len(quoted), err
}

func (l *lexer) addBare(rest string, size int) {
	punctuation := strings.IndexByte("=:,@", rest[0]) >= 0
	if rest[0] == '.' { // in a name, and not in a number
		startsFraction := len(rest) > 1 && '0' <= rest[1] && rest[1] <= '9'
		punctuation = l.current.equals == 0 && !startsFraction
	}
	l.add(rest[:size], punctuation)
	if rest[0] == '=' && l.current.equals == 0 {
		l.current.equals = len(l.text)
	}
}

func (l *lexer) add(text string, punctuation bool) {
	if l.spaced && !l.open && !punctuation {
		l.endWord()
	}
	l.text = append(l.text, text...)
	l.size += len(text)
	l.started, l.spaced, l.open = true, false, punctuation
}

func (l *lexer) endWord() {
	if l.started {
		l.current.text = string(l.text)
		l.words = append(l.words, l.current)
	}
	l.text, l.current, l.started = l.text[:0], word{}, false
}

// take returns the words so far, which hold until the next scan, and starts anew.
func (l *lexer) take() []word {
	l.endWord()
	words := l.words
	*l = lexer{words: words[:0], text: l.text}
	return words
}

// number reads a whole number from least to most.
func number(what, text string, least, most int) (int, error) {
	n, err := strconv.Atoi(text)
	if err != nil || n < least || n > most {
		return 0, fmt.Errorf("%.60q is no %s: want a whole number from %d to %d", text, what, least, most)
	}
	return n, nil
}

// decimal reads any number, NaN and infinity too.
func decimal(text string) (float64, error) {
	v, err := strconv.ParseFloat(text, 64)
	if err != nil && !errors.Is(err, strconv.ErrRange) {
		return 0, fmt.Errorf("%.60q is no number", text)
	}
	return v, nil
}

func vector(text string) (x, y float64, err error) {
	first, second, ok := strings.Cut(text, ",")
	if !ok {
		return 0, 0, errors.New("want two numbers, as in 0.5,-1")
	}
	if x, err = decimal(first); err != nil {
		return 0, 0, err
	}
	y, err = decimal(second)
	return x, y, err
}
