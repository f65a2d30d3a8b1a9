package actions

import (
	"slices"
	"strings"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/internal/clock"
)

// StateComponent holds a player's [State].
var StateComponent = donburi.NewComponentType[State]()

// State is one player's actions through time. An action that it does not hold
// reads as rest, so the zero State is usable. Copy one with [State.CopyFrom]:
// an assignment shares its arrays.
type State struct {
	frame   Frame   `tick:"hot"` // the last one applied, which also holds the values
	flags   []flags `tick:"hot"` // by action
	cells   []cell
	marks   []instant // the progress of sequences
	enabled []bool    `tick:"hot"` // by set
	tick    int       // frames applied
	tps     int
	clock   clock.Clock
}

// cell is what an action remembers.
type cell struct {
	pressedAt     instant
	pressedBefore instant // for Suppress

	// For a When.
	downAt    instant // when its input last went down
	progress  float32
	taps      uint16
	direction Direction // in which an axis or a vector repeats
}

// forget drops what a When has been waiting for.
func (c *cell) forget() { c.taps, c.progress, c.direction = 0, 0, Neutral }

type flags uint8

const (
	pressed flags = 1 << iota
	justPressed
	justReleased
	canceled
	buffered // the last press has been neither consumed nor canceled
)

// NewState returns a state that holds the actions of some sets, all at rest.
func NewState(sets ...*Set) *State {
	s := &State{}
	s.Include(sets...)
	return s
}

// Include adds sets that the state does not hold yet, and so changes its
// fingerprint and its frames. A set takes the place of another of its name, and
// stays on or off as that was.
func (s *State) Include(sets ...*Set) {
	old := *s
	if old.frame.catalog != nil && !slices.ContainsFunc(sets, func(set *Set) bool { return !s.Includes(set) }) {
		return
	}
	byName, enabled := map[string]*Set{}, map[string]bool{}
	for _, set := range append(old.Sets(), sets...) {
		name := strings.ToLower(set.name)
		if byName[name] == nil {
			enabled[name] = old.Enabled(set) || !old.Includes(set) && !set.options.Inactive
		}
		byName[name] = set
	}
	all := make([]*Set, 0, len(byName))
	for _, set := range byName {
		all = append(all, set)
	}

	c := newCatalog(all)
	s.frame = Frame{places: c.places, catalog: c, samples: make([]sample, len(c.actions)), timeScale: old.frame.timeScale, elapsed: old.frame.elapsed}
	s.flags, s.cells = make([]flags, len(c.actions)), make([]cell, len(c.actions))
	s.marks, s.enabled = make([]instant, c.marks), make([]bool, len(c.sets))
	for i, set := range c.sets {
		s.enabled[i] = enabled[strings.ToLower(set.name)]
	}
	for i, d := range c.actions {
		if was := old.frame.places.index(d); was >= 0 {
			s.flags[i], s.cells[i], s.frame.samples[i] = old.flags[was], old.cells[was], old.frame.samples[was]
		}
	}
}

// Sets returns the sets that the state holds, sorted by name.
func (s *State) Sets() []*Set {
	if s.frame.catalog == nil {
		return nil
	}
	return slices.Clone(s.frame.catalog.sets)
}

// Includes reports whether the state has a set's actions.
func (s *State) Includes(set *Set) bool { return s.frame.places.number(set) >= 0 }

// Enable switches a set on for this player, from the next tick. Sets steer how
// package bindings makes frames; [State.Apply] takes a frame as it is.
func (s *State) Enable(set *Set) { s.SetEnabled(set, true) }

// Disable switches a set off for this player. Its pressed actions are canceled
// on the next tick.
func (s *State) Disable(set *Set) { s.SetEnabled(set, false) }

// SetEnabled is [State.Enable] or [State.Disable]. All three first include a
// set that the state lacks, as [State.Include] does, and ignore nil.
func (s *State) SetEnabled(set *Set, enabled bool) {
	if set == nil {
		return
	}
	if !s.Includes(set) {
		s.Include(set)
	}
	s.enabled[s.frame.places.number(set)] = enabled
}

// Enabled reports whether a set is on for this player. Frames do not carry that:
// a simulation that asks must make the same switches on every peer.
func (s *State) Enabled(set *Set) bool {
	i := s.frame.places.number(set)
	return i >= 0 && s.enabled[i]
}

// TPS returns the ticks in a second, by which durations are measured. The default is 60.
func (s *State) TPS() int {
	if s.tps <= 0 {
		return 60
	}
	return s.tps
}

// SetTPS sets the ticks in a second. Package bindings does so for its players.
func (s *State) SetTPS(tps int) { s.tps = tps }

// Fingerprint sums up all that peers must agree on: the names, kinds, order and
// timing of the actions and sequences, and the ticks in a second.
func (s *State) Fingerprint() uint64 {
	if s.frame.catalog == nil {
		return 0
	}
	return s.frame.catalog.fingerprint + uint64(s.TPS())
}

// NewFrame returns a frame for this state's actions, all at rest.
func (s *State) NewFrame() *Frame {
	return &Frame{places: s.frame.places, catalog: s.frame.catalog, samples: make([]sample, len(s.cells))}
}

// Frame returns the frame that was applied last, to be encoded or copied. It
// belongs to the state, and must not be changed.
func (s *State) Frame() *Frame { return &s.frame }

// CopyFrom makes s equal to another state: holds, toggles, buffers, sequences,
// sets and all. It does not allocate if s has held the same sets.
func (s *State) CopyFrom(other *State) {
	s.frame.CopyFrom(&other.frame)
	s.flags = append(s.flags[:0], other.flags...)
	s.cells = append(s.cells[:0], other.cells...)
	s.marks = append(s.marks[:0], other.marks...)
	s.enabled = append(s.enabled[:0], other.enabled...)
	s.tick, s.tps, s.clock = other.tick, other.tps, other.clock
}
