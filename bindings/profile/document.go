package profile

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/internal/textfile"
)

// Two reasons that a whole file is refused. The others are a failed read and a limit.
// A profile is refused for its syntax only if it is no profile at all.
var (
	ErrSyntax = errors.New("not valid TOML")
	ErrNewer  = errors.New("from a newer version of the game")
)

const (
	version = 1

	maxSize     = 4 << 20
	maxActions  = 4096
	maxBindings = 64 // of one action
	maxKeys     = 250_000
	maxDepth    = 16
)

var (
	errTooLarge       = errors.New("larger than the limit of 4 MiB")
	errTooDeep        = errors.New("nested deeper than the limit of 16 levels")
	errTooManyKeys    = errors.New("past the limit of 250,000 keys")
	errTooManyActions = errors.New("past the limit of 4,096 actions")
	errTooManyBinds   = errors.New("past the limit of 64 bindings an action")
)

// noBreakSpace comes with text that was pasted from a web page, and is no space to TOML.
const noBreakSpace = "\u00a0"

// document is a parsed file.
type document struct {
	root    *node
	strays  []stray
	unread  []unread
	ignored []string // the lines that earlier saves set aside, without their mark
}

// stray is an entry that has no place in the tree.
type stray struct {
	*node
	why error
}

// manner is how a file is read.
type manner bool

const (
	strict  manner = false // a table, and what is about to be written
	lenient manner = true  // a player's profile
)

// readDocument parses a file that must be valid TOML.
func readDocument(name string, r io.Reader) (*document, error) {
	text, err := textfile.ReadAll(r, maxSize)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	doc, err := parseSpaced(name, text, strict)
	if err != nil {
		return nil, err
	}
	return doc, doc.checkUsable(name)
}

// readTyped parses a profile for a game's sets, and forgives its slips.
func readTyped(name string, r io.Reader, game map[string]*actions.Set) (*document, error) {
	text, err := textfile.ReadAll(r, maxSize)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	doc, err := parseSpaced(name, text, lenient)
	if syntaxErr := err; errors.Is(err, ErrSyntax) {
		if doc, err = forgive(name, text, game); errors.Is(err, errNoProfile) {
			err = fmt.Errorf("%w, and %w", syntaxErr, errNoProfile)
		}
	}
	if err != nil {
		return nil, err
	}
	return doc, doc.checkUsable(name)
}

// parseSpaced is parse for text that may have no-break spaces between its words.
func parseSpaced(name, text string, m manner) (*document, error) {
	doc, err := parse(name, text, m)
	if errors.Is(err, ErrSyntax) && strings.Contains(text, noBreakSpace) {
		return parse(name, strings.ReplaceAll(text, noBreakSpace, " "), m)
	}
	return doc, err
}

// checkUsable refuses a file that is newer or has too many actions.
func (d *document) checkUsable(name string) error {
	if n := d.root.child("version"); n != nil {
		if err := checkNotNewer(n.text); err != nil {
			return located(name, n.line, err)
		}
	}
	count := 0
	for _, set := range d.root.children {
		if slices.Contains(sections, set.key()) {
			continue
		}
		if count+len(set.children) > maxActions {
			return located(name, set.children[maxActions-count].line, errTooManyActions)
		}
		count += len(set.children)
	}
	return nil
}

// sections are the top-level keys that name no set.
var sections = []string{"version", "sets", "options", "devices"}

func checkVersion(v value) error {
	if n, err := v.asInt(); err != nil || n != version {
		return v.wrongType(strconv.Itoa(version))
	}
	return nil
}

var firstNumber = regexp.MustCompile(`\d+(\.\d+)?`)

// checkNotNewer takes a number of any type, since to misread a newer file is to lose it.
func checkNotNewer(number string) error {
	if v, _ := strconv.ParseFloat(number, 64); v > version {
		return fmt.Errorf("the file is %w: it has version %s, and this one reads %d", ErrNewer, excerpt(number), version)
	}
	return nil
}
