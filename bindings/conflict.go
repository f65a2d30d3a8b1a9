package bindings

import (
	"hash/maphash"
	"math/big"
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
	claims, kin := b.claims(), e.kin(action)
	for number, other := range action.Set().Actions() {
		at := slices.IndexFunc(claims, func(c claim) bool { return c.meetsAny(e.list(listKey{other, b.Class()})) })
		if at >= 0 && other != action && kin.Bit(number) == 0 {
			found = append(found, &Problem{CauseConflict, action, b.Class(), other, claims[at].Binding})
		}
	}
	return found
}

// Conflicts returns the conflicts in force, which a player chose to keep or
// wrote into a profile. Each control is reported against its first rival.
func (t Table) Conflicts() []*Problem {
	e := t.edition()
	earlier := e.newIndex()
	var found []*Problem
	for _, key := range e.keys() {
		rival := earlier.rivalsOf(key.action)
		for _, c := range claimsOf(e.list(key)) {
			if other := rival(c); other != nil {
				found = append(found, &Problem{CauseConflict, key.action, key.class, other, c.Binding})
			}
		}
		earlier.add(key.action, e.list(key))
	}
	return found
}

// kin returns the actions whose defaults meet an action's own.
func (d *defaults) kin(action actions.Action) *big.Int {
	kin := new(big.Int)
	for _, class := range classes {
		for _, c := range claimsOf(d.lists[listKey{action, class}]) {
			kin.Or(kin, d.index.owners(action.Set(), c))
		}
	}
	return kin
}

// claimIndex finds rivals without comparing every pair of actions. A group of
// actions is a big.Int, with a bit for each by its place in its set.
type claimIndex struct {
	defaults *defaults
	members  map[*actions.Set][]actions.Action
	numbers  map[actions.Action]int
	holdings map[claimKey][]holding
	seed     maphash.Seed
}

// claimKey is the same for all claims that meet.
type claimKey struct {
	set *actions.Set
	sum uint64
}

type holding struct {
	claim
	owners *big.Int
}

func (d *defaults) newIndex() *claimIndex {
	x := &claimIndex{
		defaults: d, members: map[*actions.Set][]actions.Action{}, numbers: map[actions.Action]int{},
		holdings: map[claimKey][]holding{}, seed: maphash.MakeSeed(),
	}
	for _, set := range d.sets {
		x.members[set] = set.Actions()
		for number, action := range x.members[set] {
			x.numbers[action] = number
		}
	}
	return x
}

// indexOf returns an index of some of the table's lists.
func (d *defaults) indexOf(some lists) *claimIndex {
	x := d.newIndex()
	for key, list := range some {
		x.add(key.action, list)
	}
	return x
}

func (x *claimIndex) key(set *actions.Set, c claim) claimKey {
	key := claimKey{set: set}
	for _, control := range c.controls {
		key.sum += maphash.Comparable(x.seed, control.EitherSide().On(input.Model{}))
	}
	return key
}

func (x *claimIndex) add(action actions.Action, list []Binding) {
	for _, c := range claimsOf(list) {
		key := x.key(action.Set(), c)
		at := slices.IndexFunc(x.holdings[key], func(h holding) bool { return h.sameSource(c.Binding) })
		if at < 0 {
			at, x.holdings[key] = len(x.holdings[key]), append(x.holdings[key], holding{c, new(big.Int)})
		}
		owners := x.holdings[key][at].owners
		owners.SetBit(owners, x.numbers[action], 1)
	}
}

// owners returns the actions of a set that have something which meets a claim.
func (x *claimIndex) owners(set *actions.Set, c claim) *big.Int {
	owners := new(big.Int)
	for _, h := range x.holdings[x.key(set, c)] {
		if c.meets(h.claim) {
			owners.Or(owners, h.owners)
		}
	}
	return owners
}

// rivalsOf returns a function that gives the first action which a claim of this
// one conflicts with, or nil.
func (x *claimIndex) rivalsOf(action actions.Action) func(claim) actions.Action {
	var kin *big.Int
	return func(c claim) actions.Action {
		owners := x.owners(action.Set(), c)
		if owners.SetBit(owners, x.numbers[action], 0).Sign() == 0 {
			return nil
		}
		if kin == nil {
			kin = x.defaults.kin(action)
		}
		if owners.AndNot(owners, kin).Sign() == 0 {
			return nil
		}
		return x.members[action.Set()][owners.TrailingZeroBits()]
	}
}
