package edit

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// Limits on a table.
const (
	maxActions  = 4096
	maxBindings = 64 // of one action
)

// Defaults is the game's bindings. The zero value is empty. It is filled by
// Include and Bind, and never changes after Finish.
type Defaults struct {
	sets      []*actions.Set
	byDefault lists
	index     *claimIndex             // of those
	padFirst  map[actions.Action]bool // its first binding is for a gamepad, and so wins ties
}

// Include adds a set. Repeats do no harm.
func (d *Defaults) Include(set *actions.Set) { d.sets = append(d.sets, set) }

// Bind adds default bindings for a declared action.
func (d *Defaults) Bind(action actions.Action, list []syntax.Binding) error {
	if d.Include(action.Set()); d.byDefault == nil {
		d.byDefault, d.padFirst = lists{}, map[actions.Action]bool{}
	}
	for _, b := range list {
		if err := b.Check(action); err != nil {
			return err
		}
		key := Key{action, b.Class()}
		switch len(d.byDefault[key]) + len(d.byDefault[key.otherClass()]) {
		case maxBindings:
			return tooManyBindings(action)
		case 0:
			d.padFirst[action] = b.Class() == input.Gamepad
		}
		d.byDefault[key] = append(d.byDefault[key], b)
	}
	return nil
}

// Finish checks the sets, and makes the defaults ready for use.
func (d *Defaults) Finish() error {
	if err := d.checkSets(); err != nil {
		return err
	}
	d.index = d.indexOf(d.byDefault)
	return nil
}

// Sets returns the sets, in the order of their first mention. The slice is shared.
func (d *Defaults) Sets() []*actions.Set { return d.sets }

// Default returns the game's own bindings for a key. The slice is shared.
func (d *Defaults) Default(key Key) []syntax.Binding { return d.byDefault[key] }

func tooManyBindings(action actions.Action) error {
	return fmt.Errorf("%v is past the limit of %d bindings an action", action, maxBindings)
}

func (d *Defaults) checkSets() error {
	byName, count, mentions := map[string]*actions.Set{}, 0, d.sets
	d.sets = nil
	for _, set := range mentions {
		switch name := strings.ToLower(set.Name()); byName[name] {
		case nil:
			byName[name], count, d.sets = set, count+len(set.Actions()), append(d.sets, set)
		case set:
		default:
			return fmt.Errorf("two sets are named %s", set.Name())
		}
	}
	if count > maxActions {
		return fmt.Errorf("%d actions are past the limit of 4,096", count)
	}
	return nil
}

// Actions returns the actions of every set.
func (d *Defaults) Actions() []actions.Action {
	var all []actions.Action
	for _, set := range d.sets {
		all = append(all, set.Actions()...)
	}
	return all
}

// keys returns every list's key, in the order of the table.
func (d *Defaults) keys() []Key {
	var keys []Key
	for _, action := range d.Actions() {
		for _, class := range classes {
			keys = append(keys, Key{action, class})
		}
	}
	return keys
}

// CheckHolds returns an error for an action of another set.
func (d *Defaults) CheckHolds(action actions.Action) error {
	if action == nil || !slices.Contains(d.sets, action.Set()) {
		return fmt.Errorf("%v is not in the table", action)
	}
	return nil
}
