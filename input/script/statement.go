package script

import (
	"fmt"
	"io"
	"math"
	"strings"

	"github.com/ohashi-go/ohashi/internal/textfile"
)

// statement is one line that says something, with those joined to it.
type statement struct {
	line  int
	tick  int
	words []word // after the tick; at least one
}

// reader cuts a script into statements. Each holds until the next is read.
type reader struct {
	lines   *textfile.Scanner
	lexer   lexer
	tick    int
	started bool
}

// next returns io.EOF at the end. With any other error, the statement has its line.
func (r *reader) next() (statement, error) {
	s, err := r.nextWords()
	if err != nil {
		return s, err
	}
	first, isFirst := s.words[0].text, !r.started
	r.started = true
	if strings.EqualFold(first, "tps") {
		if !isFirst {
			return s, fmt.Errorf("%q must come first, or have a tick before it", first)
		}
		return s, nil
	}
	if s.tick, err = number("tick", first, 0, math.MaxInt32); err != nil {
		return s, fmt.Errorf("a line starts with its tick, and %w", err)
	}
	if s.tick < r.tick {
		return s, fmt.Errorf("tick %d comes after tick %d: ticks cannot go backwards", s.tick, r.tick)
	}
	if s.words = s.words[1:]; len(s.words) == 0 {
		return s, fmt.Errorf("nothing follows tick %d", s.tick)
	}
	r.tick = s.tick
	return s, nil
}

func (r *reader) nextWords() (statement, error) {
	var s statement
	for joined := false; r.lines.Scan(); {
		if !joined {
			s.line = r.lines.Line()
		}
		var err error
		if joined, err = r.lexer.scan(r.lines.Text()); err != nil {
			return statement{line: r.lines.Line()}, err
		}
		if joined {
			continue
		}
		if s.words = r.lexer.take(); len(s.words) > 0 {
			return s, nil
		}
	}
	if err := r.lines.Err(); err != nil {
		return statement{line: max(r.lines.Line(), 1)}, err
	}
	if len(r.lexer.take()) > 0 {
		return s, fmt.Errorf("the script ends after a backslash: %w", io.ErrUnexpectedEOF)
	}
	return s, io.EOF
}

// unknown is the error for a misspelt name, with the nearest right one, or else all.
func unknown(what, name string, names []string) error {
	const most = 16
	switch nearest := textfile.Nearest(name, names); {
	case nearest != "":
		return fmt.Errorf("unknown %s %.60q; did you mean %s?", what, name, textfile.Printable(nearest))
	case len(names) == 0 || len(names) > most:
		return fmt.Errorf("unknown %s %.60q", what, name)
	}
	return fmt.Errorf("unknown %s %.60q; want one of %.200s", what, name, textfile.Printable(strings.Join(names, ", ")))
}
