package edit

import (
	"slices"

	"github.com/ohashi-go/ohashi/actions"
)

// Partner is a slot that moves with another.
type Partner struct {
	Key
	Index int
}

// Partners returns the slots of other buttons that share a slot's binding under
// another when, and shared one by default.
func (e *Lists) Partners(key Key, index int) (partners []Partner) {
	list := e.List(key)
	if index < 0 || index >= len(list) || key.Action.Kind() != actions.KindButton {
		return nil
	}
	kin := e.kin(key.Action)
	for number, other := range key.Action.Set().Actions() {
		fits := kin.Bit(number) != 0 && other.Kind() == actions.KindButton && other.Options().When != key.Action.Options().When
		if at := slices.IndexFunc(e.List(Key{other, key.Class}), list[index].SameSource); at >= 0 && fits && !locked(other) {
			partners = append(partners, Partner{Key{other, key.Class}, at})
		}
	}
	return partners
}

// spread returns a rebinding for each slot that r moves, its own first.
func (e *Lists) spread(r Rebinding) []Rebinding {
	all := []Rebinding{r}
	if !r.Together {
		return all
	}
	for _, p := range e.Partners(r.Key, r.Index) {
		r.Key, r.Index = p.Key, p.Index
		all = append(all, r)
	}
	return all
}
