package bindings

import (
	"cmp"
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/input"
)

// ConflictsWith returns the conflicts that an action would have if it were
// bound to a source. A conflict is the same control or chord on another action
// of the same set, as a binding or as a part of a dpad or axis. Actions whose
// defaults already meet in that way never conflict with each other.
func (t Table) ConflictsWith(action actions.Action, source Source) []*Problem {
	e, b := t.edition(), From(source)
	if e.checkHolds(action) != nil {
		return nil
	}
	var found []*Problem
	claims := b.claims()
	for _, other := range action.Set().Actions() {
		at := slices.IndexFunc(claims, func(c claim) bool { return c.meetsAny(e.list(listKey{other, b.Class()})) })
		if at >= 0 && e.canConflict(action, other) {
			found = append(found, &Problem{CauseConflict, action, b.Class(), other, claims[at].Binding})
		}
	}
	return found
}

// Conflicts returns the conflicts in force, which a player chose to keep or
// wrote into a profile. Each control is reported against its first rival.
func (t Table) Conflicts() []*Problem {
	e, earlier := t.edition(), claimIndex{}
	var found []*Problem
	for _, key := range e.keys() {
		for _, c := range claimsOf(e.list(key)) {
			if other := earlier.rival(e.defaults, key.action, c); other != nil {
				found = append(found, &Problem{CauseConflict, key.action, key.class, other, c.Binding})
			}
		}
		earlier.add(key.action, e.list(key))
	}
	return found
}

// keys returns every list's key, in the order of the table.
func (d *defaults) keys() []listKey {
	var keys []listKey
	for _, action := range d.actions() {
		for _, class := range classes {
			keys = append(keys, listKey{action, class})
		}
	}
	return keys
}

func (d *defaults) canConflict(a, b actions.Action) bool {
	return a != b && !slices.ContainsFunc(d.claims[a], func(c claim) bool { return slices.ContainsFunc(d.claims[b], c.meets) })
}

// claim is what two actions cannot both have: a binding without its steps, or
// one part of a dpad or axis.
type claim struct {
	Binding
	part int // or wholeBinding
}

const wholeBinding = -1

func (b Binding) claims() []claim {
	if !b.hasOpposites() {
		return []claim{{Binding{form: b.form, controls: b.controls}, wholeBinding}}
	}
	var claims []claim
	for i, c := range b.controls {
		if c != none {
			claims = append(claims, claim{Binding{controls: b.controls[i : i+1]}, i})
		}
	}
	return claims
}

func claimsOf(list []Binding) []claim {
	var claims []claim
	for _, b := range list {
		claims = append(claims, b.claims()...)
	}
	return claims
}

func (c claim) meets(other claim) bool {
	return c.form == other.form && len(c.controls) == len(other.controls) &&
		containsAll(c.controls, other.controls, overlap) && containsAll(other.controls, c.controls, overlap)
}

func (c claim) meetsAny(list []Binding) bool { return slices.ContainsFunc(claimsOf(list), c.meets) }

// overlap reports whether one press can be both controls: Shift is also
// ShiftLeft, and a raw control is also that control on one model.
func overlap(a, b input.Control) bool {
	covers := func(wide, narrow input.Control) bool {
		return wide == narrow.EitherSide() || wide == narrow.On(input.Model{})
	}
	return a == b || a.Kind() == b.Kind() && (covers(a, b) || covers(b, a))
}

// broadly returns the whole of a control, on either side and on any model.
func broadly(c input.Control) input.Control {
	whole, _ := c.EitherSide().On(input.Model{}).Split()
	return whole
}

// claimIndex finds rivals without comparing every pair of actions.
type claimIndex map[claimKey][]ownedClaim

// claimKey is the same for all claims that meet.
type claimKey struct {
	set      *actions.Set
	lowest   input.Control
	controls int
}

type ownedClaim struct {
	claim
	owner actions.Action
}

func (c claim) key(set *actions.Set) claimKey {
	key := claimKey{set: set, controls: len(c.controls)}
	for i, control := range c.controls {
		whole := broadly(control)
		if i == 0 || cmp.Or(cmp.Compare(whole.Kind(), key.lowest.Kind()), cmp.Compare(whole.Index(), key.lowest.Index())) < 0 {
			key.lowest = whole
		}
	}
	return key
}

func (x claimIndex) add(action actions.Action, list []Binding) {
	for _, c := range claimsOf(list) {
		key := c.key(action.Set())
		x[key] = append(x[key], ownedClaim{c, action})
	}
}

// rival returns the first action that an action's claim conflicts with, or nil.
func (x claimIndex) rival(d *defaults, action actions.Action, c claim) actions.Action {
	for _, other := range x[c.key(action.Set())] {
		if c.meets(other.claim) && d.canConflict(action, other.owner) {
			return other.owner
		}
	}
	return nil
}
