package edit

import (
	"hash/maphash"
	"math/big"
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
)

// claimIndex finds rivals without comparing every pair of actions. A group of
// actions is a big.Int, with a bit for each by its place in its set.
type claimIndex struct {
	defaults *Defaults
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
	claim  claim
	owners *big.Int
}

func (d *Defaults) newIndex() *claimIndex {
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
func (d *Defaults) indexOf(some lists) *claimIndex {
	x := d.newIndex()
	for key, list := range some {
		x.add(key.Action, list)
	}
	return x
}

func (x *claimIndex) key(set *actions.Set, c claim) claimKey {
	key := claimKey{set: set}
	for _, control := range c.source.Controls {
		key.sum += maphash.Comparable(x.seed, syntax.Broad(control))
	}
	return key
}

func (x *claimIndex) add(action actions.Action, list []syntax.Binding) {
	for _, c := range claimsOf(list) {
		key := x.key(action.Set(), c)
		at := slices.IndexFunc(x.holdings[key], func(h holding) bool { return h.claim.source.SameSource(c.source) })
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
