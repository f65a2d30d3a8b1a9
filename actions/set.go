package actions

import (
	"errors"
	"fmt"
	"hash/crc32"
	"slices"
	"strings"
	"sync/atomic"
	"unicode"
	"unicode/utf8"

	"github.com/ohashi-go/ohashi/internal/enum"
)

// Blocks says what a set hides from sets of lower priority while it is on.
type Blocks uint8

// What a set can hide. A chord hides the press that completes it in any case.
const (
	BlocksBound Blocks = iota // the controls that it binds
	BlocksAll                 // every control
	BlocksNone                // nothing
)

// String returns "bound", "all" or "none".
func (b Blocks) String() string {
	return enum.Name(b, "bound", "all", "none")
}

// SetOptions configures a [Set].
type SetOptions struct {
	// Label is the name that players see. The default is made from the set's name.
	Label string
	// Priority decides which set gets a control; the higher wins, and equals share.
	Priority int
	// Blocks is [BlocksBound] by default.
	Blocks Blocks
	// Inactive makes the set start switched off.
	Inactive bool
}

// Set is a group of actions that are switched on and off together, such as
// those of play or of a menu. Declare them all before the first player is made.
// From then on a set never changes, and any goroutine may use it.
type Set struct {
	name      string
	options   SetOptions
	key       uint32 // where a catalog starts to look for it
	actions   []Action
	byName    map[string]Action // in lower case
	sequences []*sequence
	inUse     atomic.Bool
}

// NewSet returns an empty set, with at most one SetOptions. It panics if
// [CheckSetName] refuses the name.
func NewSet(name string, options ...SetOptions) *Set {
	must(CheckSetName(name))
	return &Set{
		name: name, options: only(name, options),
		key: crc32.ChecksumIEEE([]byte(name)), byName: map[string]Action{},
	}
}

// CheckSetName returns an error if a set cannot have this name. Names of sets
// and actions are kept in files: they cannot be empty or hold dots or control
// characters, and letter case does not tell them apart.
func CheckSetName(name string) error {
	if slices.Contains([]string{"version", "sets", "options", "devices"}, strings.ToLower(name)) {
		return fmt.Errorf("%q cannot name a set: files use it for something else", name)
	}
	return checkName(name)
}

func checkName(name string) error {
	if name == "" {
		return errors.New("a name cannot be empty")
	}
	if !utf8.ValidString(name) || strings.Contains(name, ".") || strings.ContainsFunc(name, unicode.IsControl) {
		return fmt.Errorf("the name %q has a dot or an unprintable character", name)
	}
	return nil
}

// String returns the set's name.
func (s *Set) String() string { return s.name }

// Name returns the name that files use.
func (s *Set) Name() string { return s.name }

// Label returns the name that players see.
func (s *Set) Label() string { return labelOr(s.options.Label, s.name) }

// Options returns the options as they were given.
func (s *Set) Options() SetOptions { return s.options }

// Actions returns the set's actions, in the order they were declared.
func (s *Set) Actions() []Action { return slices.Clone(s.actions) }

// Action finds an action by its name within the set, in any letter case, or returns nil.
func (s *Set) Action(name string) Action { return s.byName[strings.ToLower(name)] }

// Button declares an action that is pressed and released, with at most one
// Options. It panics where [Set.Declare] returns an error.
func (s *Set) Button(name string, options ...Options) Button {
	return s.mustDeclare(name, KindButton, options).(Button)
}

// Axis is [Set.Button] for an action whose value is a signed number.
func (s *Set) Axis(name string, options ...Options) Axis {
	return s.mustDeclare(name, KindAxis, options).(Axis)
}

// Vector is [Set.Button] for an action with two dimensions.
func (s *Set) Vector(name string, options ...Options) Vector {
	return s.mustDeclare(name, KindVector, options).(Vector)
}

// Declare adds an action whose name and kind come from data. It refuses a bad
// or repeated name, options that do not fit, and a set that is already in use.
func (s *Set) Declare(name string, kind Kind, options Options) (Action, error) {
	d := &definition{set: s, key: s.key, index: int32(len(s.actions)), kind: kind, timed: options.When != When{}, name: name, options: options}
	if err := errors.Join(s.checkNew(name), d.checkOptions()); err != nil {
		return nil, fmt.Errorf("%s.%s: %w", s.name, name, err)
	}
	action := d.handle()
	s.actions = append(s.actions, action)
	s.byName[strings.ToLower(name)] = action
	return action, nil
}

func (s *Set) mustDeclare(name string, kind Kind, options []Options) Action {
	action, err := s.Declare(name, kind, only(name, options))
	must(err)
	return action
}

func (s *Set) checkNew(name string) error {
	if s.byName == nil {
		return errors.New("its set does not come from NewSet")
	}
	sameName := func(q *sequence) bool { return strings.EqualFold(q.name, name) }
	if s.Action(name) != nil || slices.ContainsFunc(s.sequences, sameName) {
		return errors.New("the name is declared twice")
	}
	if s.inUse.Load() {
		return errors.New("it is declared after a player was made with its set")
	}
	return checkName(name)
}

func only[T Options | SetOptions](name string, options []T) (one T) {
	if len(options) > 1 {
		must(fmt.Errorf("%s: more than one options struct is given", name))
	}
	if len(options) == 1 {
		one = options[0]
	}
	return one
}

func must(err error) {
	if err != nil {
		panic("actions: " + err.Error())
	}
}

// labelOr falls back on the name, so that "save_as" shows as "Save as".
func labelOr(label, name string) string {
	if label != "" || name == "" {
		return label
	}
	first, size := utf8.DecodeRuneInString(name)
	return string(unicode.ToUpper(first)) + strings.ReplaceAll(strings.ReplaceAll(name[size:], "-", " "), "_", " ")
}
