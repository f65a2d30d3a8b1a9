package actions

import (
	"fmt"
	"hash/fnv"
	"math/bits"
	"slices"
	"sort"
	"strings"
)

// catalog numbers the actions of some sets, so that a state and its frames can
// be flat arrays. It never changes.
type catalog struct {
	sets        []*Set        // by name, so that peers agree on the order
	actions     []*definition `tick:"hot"`
	timed       []int         // the numbers of those with a When
	sequences   []*sequence
	marks       int // that the sequences need
	fingerprint uint64
	places      directory
}

func newCatalog(sets []*Set) *catalog {
	c := &catalog{sets: slices.Clone(sets), places: make(directory, 2<<bits.Len(uint(len(sets))))}
	sort.Slice(c.sets, func(i, j int) bool { return strings.ToLower(c.sets[i].name) < strings.ToLower(c.sets[j].name) })
	hash := fnv.New64a()
	for i, set := range c.sets {
		set.inUse.Store(true)
		*c.places.find(set) = place{set, int32(i), int32(len(c.actions)), int32(c.marks)}
		for _, action := range set.actions {
			d := action.definition()
			if d.timed {
				c.timed = append(c.timed, len(c.actions))
			}
			c.actions = append(c.actions, d)
			fmt.Fprintln(hash, strings.ToLower(action.String()), d.kind, d.options.When.format(Duration.number), d.options.Exempt)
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

func (c *catalog) matches(other *catalog) bool {
	return c == other || c != nil && other != nil && c.fingerprint == other.fingerprint
}

// directory is a hash table of sets. Its length is a power of two, with room to
// spare, so a search ends at an empty place. A nil directory holds nothing.
type directory []place

// place says where a set's things start in the arrays.
type place struct {
	set                      *Set
	number, action, sequence int32
}

// find returns the place of a set, or the empty one where it would go.
func (dir directory) find(set *Set) *place {
	for i := int(set.key); ; i++ {
		if p := &dir[i&(len(dir)-1)]; p.set == set || p.set == nil {
			return p
		}
	}
}

// number returns the number of a set, or -1.
func (dir directory) number(set *Set) int {
	if dir != nil && set != nil {
		if p := dir.find(set); p.set != nil {
			return int(p.number)
		}
	}
	return -1
}

// index returns the number of an action, or -1. It does find's work itself, so
// that the compiler inlines a whole query.
func (dir directory) index(d *definition) int {
	if d != nil {
		for i := range dir {
			if p := dir[(int(d.key)+i)&(len(dir)-1)]; p.set == d.set {
				return int(p.action + d.index)
			}
		}
	}
	return -1
}
