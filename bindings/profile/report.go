package profile

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/ohashi-go/ohashi/internal/textfile"
)

const maxMistakes = 100

// report collects the mistakes of one file. Past maxMistakes it only counts them.
type report struct {
	file     string
	mistakes []mistake
	unlisted int
}

type mistake struct {
	line int
	err  error
}

func located(file string, line int, err error) error {
	return fmt.Errorf("%s:%d: %w", file, line, err)
}

func (r *report) full() bool { return len(r.mistakes) == maxMistakes }

// addAt notes a mistake on a line. A nil error is none.
func (r *report) addAt(line int, err error) {
	switch {
	case err == nil:
	case r.full():
		r.unlisted++
	default:
		r.mistakes = append(r.mistakes, mistake{line, err})
	}
}

// add notes a mistake in an entry, and names its key.
func (r *report) add(n *node, err error) {
	if err != nil {
		r.addAt(n.line, entryError{n, err})
	}
}

// errors returns the mistakes in the order of their lines.
func (r *report) errors() []error {
	slices.SortStableFunc(r.mistakes, func(a, b mistake) int { return cmp.Compare(a.line, b.line) })
	var errs []error
	for _, m := range r.mistakes {
		errs = append(errs, located(r.file, m.line, m.err))
	}
	if r.unlisted > 0 {
		errs = append(errs, fmt.Errorf("%s: at least %d more mistakes are not listed", r.file, r.unlisted))
	}
	return errs
}

// entryError, itemError and unknownName put off their work until they are printed, so
// that a mistake that is only counted costs no search for the nearest name.
type entryError struct {
	entry *node
	err   error
}

func (e entryError) Error() string {
	return e.entry.String() + ": " + textfile.Printable(e.err.Error())
}
func (e entryError) Unwrap() error { return e.err }

type itemError struct {
	item value
	err  error
}

func (e itemError) Error() string { return fmt.Sprintf("%v: %v", e.item, e.err) }
func (e itemError) Unwrap() error { return e.err }

type unknownName struct {
	what, name string
	known      []string
}

func (u unknownName) Error() string {
	text := fmt.Sprintf("unknown %s %q", u.what, excerpt(u.name))
	if nearest := textfile.Nearest(u.name, u.known); nearest != "" {
		return text + "; did you mean " + nearest + "?"
	}
	if len(u.known) == 0 || len(u.known) > 10 {
		return text
	}
	return text + ": want one of " + strings.Join(u.known, ", ")
}
