package actions

import (
	"fmt"
	"hash/fnv"
	"math/bits"
	"slices"
	"strings"
)

// catalog numbers the actions of some sets, so that a state and its frames can
// be flat arrays. It never changes.
type catalog struct {
	sets        []*Set // by name, so that peers agree on the order
	actions     []*definition
	sequences   []*sequence
	marks       int // that the sequences need
	fingerprint uint64

	// places is a hash table with room to spare, so a search ends at an empty place.
	places []place
}

// place says where a set's things start in the arrays.
type place struct {
	set                      *Set
	number, action, sequence int32
}

func newCatalog(sets []*Set) *catalog {
	c := &catalog{sets: slices.Clone(sets), places: make([]place, 4<<bits.Len(uint(len(sets))))}
	slices.SortFunc(c.sets, func(a, b *Set) int { return strings.Compare(strings.ToLower(a.name), strings.ToLower(b.name)) })
	hash := fnv.New64a()
	for i, set := range c.sets {
		set.inUse.Store(true)
		*c.find(set) = place{set, int32(i), int32(len(c.actions)), int32(c.marks)}
		for _, action := range set.actions {
			d := action.definition()
			c.actions = append(c.actions, d)
			fmt.Fprintln(hash, strings.ToLower(action.String()), d.kind, d.options.When, d.options.Exempt)
		}
		for _, q := range set.sequences {
			c.sequences = append(c.sequences, q)
			c.marks += q.marks()
			fmt.Fprintln(hash, strings.ToLower(q.describe()))
		}
	}
	c.fingerprint = hash.Sum64()
	return c
}

// find returns the place of a set, or the empty one where it would go.
func (c *catalog) find(set *Set) *place {
	for i := int(set.key); ; i++ {
		if p := &c.places[i&(len(c.places)-1)]; p.set == set || p.set == nil {
			return p
		}
	}
}

// index returns the number of an action, or -1.
func (c *catalog) index(d *definition) int {
	if c != nil && d != nil {
		if p := c.find(d.set); p.set != nil {
			return int(p.action) + d.index
		}
	}
	return -1
}

// number returns the number of a set, or -1.
func (c *catalog) number(set *Set) int {
	if c != nil && set != nil {
		if p := c.find(set); p.set != nil {
			return int(p.number)
		}
	}
	return -1
}

func (c *catalog) matches(other *catalog) bool {
	return c == other || c != nil && other != nil && c.fingerprint == other.fingerprint
}
