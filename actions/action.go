package actions

import (
	"errors"
	"fmt"

	"github.com/ohashi-go/ohashi/internal/enum"
)

// Kind is the shape of an action's value.
type Kind uint8

// The kinds.
const (
	KindButton Kind = iota
	KindAxis
	KindVector
)

// String returns "button", "axis" or "vector".
func (k Kind) String() string {
	return enum.Name(k, "button", "axis", "vector")
}

// Options configures an action.
type Options struct {
	// Label is the name that players see. The default is made from the action's name.
	Label string
	// When says when a button counts as pressed. The default is while its input is down.
	// An axis or a vector can have [Repeat].
	When When
	// Resume lets a button take up a control that is already held when it
	// becomes available, as axes and vectors with no When do: sprinting goes on after a pause.
	Resume bool
	// Required keeps a player from losing the action's last binding of a class.
	Required bool
	// Exempt keeps the player's settings, such as sensitivity and assists, off the action.
	Exempt bool
	// Locked keeps a player from changing the action's bindings.
	Locked bool
	// Hidden leaves the action off the controls screen. It implies Locked.
	Hidden bool
}

// Action is a [Button], an [Axis] or a [Vector]. Actions are comparable.
type Action interface {
	// String returns the full name, such as "play.jump".
	String() string
	// Name returns the name within the set, such as "jump".
	Name() string
	// Label returns the name that players see.
	Label() string
	Kind() Kind
	// Set returns the set that declared the action, or nil for a zero handle.
	Set() *Set
	// Options returns the options as they were given.
	Options() Options

	definition() *definition
}

// Button is an action that is pressed and released. The zero Button is never pressed.
type Button struct{ handle }

// Axis is an action whose value is a signed number. The zero Axis stays at 0.
type Axis struct{ handle }

// Vector is an action with two dimensions. The zero Vector stays at 0.
type Vector struct{ handle }

type handle struct{ def *definition }

type definition struct {
	set     *Set
	key     uint32 // the set's
	index   int32  // within the set
	kind    Kind
	timed   bool // it has a When
	name    string
	options Options
}

func (d *definition) handle() Action {
	return [...]Action{Button{handle{d}}, Axis{handle{d}}, Vector{handle{d}}}[d.kind]
}

func (d *definition) checkOptions() error {
	if d.kind > KindVector {
		return errors.New("there is no such kind")
	}
	if d.kind != KindButton && d.timed && d.options.When.kind != whenRepeat {
		return fmt.Errorf("only a button can have a when other than repeat, and its kind is %v", d.kind)
	}
	return d.options.When.check()
}

func (h handle) definition() *definition { return h.def }

func definitionOf(action Action) *definition {
	if action == nil {
		return nil
	}
	return action.definition()
}

func (h handle) facts() definition {
	if h.def == nil {
		return definition{}
	}
	return *h.def
}

// String returns the full name, such as "play.jump".
func (h handle) String() string {
	if h.def == nil {
		return "an undeclared action"
	}
	return h.def.set.name + "." + h.def.name
}

// Name returns the name within the set, such as "jump".
func (h handle) Name() string { return h.facts().name }

// Label returns the name that players see.
func (h handle) Label() string { return labelOr(h.Options().Label, h.Name()) }

// Kind returns the shape of the action's value.
func (h handle) Kind() Kind { return h.facts().kind }

// Set returns the set that declared the action.
func (h handle) Set() *Set { return h.facts().set }

// Options returns the options as they were given.
func (h handle) Options() Options { return h.facts().options }
