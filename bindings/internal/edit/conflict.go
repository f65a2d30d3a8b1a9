package edit

import (
	"math/big"
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
)

// ConflictsWith returns the conflicts that an action would have with a binding.
func (e *Lists) ConflictsWith(action actions.Action, b syntax.Binding) []*Problem {
	if e.CheckHolds(action) != nil {
		return nil
	}
	var found []*Problem
	wanted, kin := claims(b), e.kin(action)
	for number, other := range action.Set().Actions() {
		at := slices.IndexFunc(wanted, func(c claim) bool { return c.meetsAny(e.List(Key{other, b.Class()})) })
		if at >= 0 && other != action && kin.Bit(number) == 0 {
			found = append(found, &Problem{Conflict, action, b.Class(), other, wanted[at].source})
		}
	}
	return found
}

// Conflicts returns the conflicts in force, which a player chose to keep or
// wrote into a profile. Each control is reported against its first rival.
func (e *Lists) Conflicts() []*Problem {
	earlier := e.newIndex()
	var found []*Problem
	for _, key := range e.keys() {
		rival := earlier.rivalsOf(key.Action)
		for _, c := range claimsOf(e.List(key)) {
			if other := rival(c); other != nil {
				found = append(found, &Problem{Conflict, key.Action, key.Class, other, c.source})
			}
		}
		earlier.add(key.Action, e.List(key))
	}
	return found
}

// kin returns the actions whose defaults meet an action's own.
func (d *Defaults) kin(action actions.Action) *big.Int {
	kin := new(big.Int)
	for _, class := range classes {
		for _, c := range claimsOf(d.byDefault[Key{action, class}]) {
			kin.Or(kin, d.index.owners(action.Set(), c))
		}
	}
	return kin
}
