package bindings

import (
	"errors"
	"fmt"
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/edit"
)

// Entry is one line of a table: see [Bind], [Include] and [Preset].
type Entry struct{ addTo func(*edition) error }

// Bind gives an action default bindings. Of equal values, the first listed wins.
func Bind(action actions.Action, sources ...Source) Entry {
	sources = slices.Clone(sources)
	return Entry{func(e *edition) error {
		if action == nil || action.Set() == nil {
			return fmt.Errorf("%v are bound to an action that was never declared", sources)
		}
		return e.lists.Bind(action, unwrapAll(sources))
	}}
}

// Include puts a set into a table, though nothing in it is bound: one with no
// actions that blocks all, say, for a cutscene.
func Include(set *actions.Set) Entry {
	return Entry{func(e *edition) error {
		if set == nil {
			return errors.New("a nil set is included")
		}
		e.lists.Include(set)
		return nil
	}}
}

// NewTable returns a table of defaults. It holds every action of each set that
// an entry names. The error names every binding that cannot drive its action.
func NewTable(entries ...Entry) (Table, error) {
	e := &edition{lists: &edit.Lists{Defaults: &edit.Defaults{}}, presets: map[Setting]float64{}}
	var errs []error
	for _, entry := range entries {
		if entry.addTo != nil {
			errs = append(errs, entry.addTo(e))
		}
	}
	if err := errors.Join(append(errs, e.lists.Finish())...); err != nil {
		return Table{}, err
	}
	return Table{e}, nil
}

// MustTable is [NewTable] for a table written in Go. It panics on a mistake.
func MustTable(entries ...Entry) Table {
	t, err := NewTable(entries...)
	if err != nil {
		panic("bindings: " + err.Error())
	}
	return t
}
