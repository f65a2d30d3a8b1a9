package resolve

import (
	"iter"
	"slices"
	"time"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/pointer"
	"github.com/ohashi-go/ohashi/bindings/internal/silence"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/clock"
)

// Tick is what the resolvers of all players share.
type Tick struct {
	Number   int
	Focused  bool
	Resumed  bool // what is down was pressed for something else
	Clock    clock.Clock
	Seconds  float64       // its length
	Elapsed  time.Duration // the same, or 0 at a fixed rate
	Silenced silence.Presses
	Hub      *input.Hub
}

// Resolver is one player's table, linked to that player's devices. The zero value
// must be linked first.
type Resolver struct {
	// Each is one array, since a tick is paid for in cache misses.
	probes []probe   `tick:"hot"`
	sets   []set     `tick:"hot"`
	awake  []*action `tick:"hot"`

	frame       *actions.Frame `tick:"hot"`
	fingerprint uint64
	used        *input.Device    // on this tick, or nil
	pointer     *pointer.Tracker // nil until it is bound or asked for
	gates       gates
	relinked    bool

	moving  []*control `tick:"hot"` // those that are likely to change on each tick
	made    []*control // those that no probe reads
	chords  []*binding // the highest set first, and within it the longest
	passing []*binding // the chords that pass a value

	screen    *Screen // or nil, if it has no cursor and no toward
	controls  []control
	actions   []action
	blocksAll *set // the highest that is on and hides every control, or nil
	table     *Table
	devices   []*input.Device
	mouse     mouseTravel
	scroll    scroll
}

// Fits reports whether the resolver was linked for a state's actions and rate.
func (r *Resolver) Fits(state *actions.State) bool {
	return r.frame != nil && r.fingerprint == state.Fingerprint()
}

// Resolve moves a state on by one tick. It returns the device that the player has
// just used, or nil.
func (r *Resolver) Resolve(state *actions.State, gates Gates, tick *Tick) (used *input.Device) {
	r.used = nil
	if gates.Yields != r.gates.Yields {
		r.yield(gates.Yields)
	}
	r.sense(tick)
	r.gate(state, gates, tick)
	if len(r.chords)+len(r.passing) > 0 {
		r.matchChords(tick.Number)
	}
	r.drive(tick)
	r.frame.SetElapsed(tick.Elapsed)
	_ = state.Apply(r.frame) // it fits
	return r.used
}

// Actions returns every action that the resolver drives.
func (r *Resolver) Actions() iter.Seq[actions.Action] {
	return func(yield func(actions.Action) bool) {
		for i := range r.actions {
			if !yield(r.actions[i].id) {
				return
			}
		}
	}
}

// wake has an action driven on this tick. The rest of the frame stays as it is.
func (r *Resolver) wake(a *action) {
	if !a.awake {
		a.awake = true
		r.awake = append(r.awake, a)
	}
}

func (r *Resolver) drive(tick *Tick) {
	again := r.awake[:0]
	for _, a := range r.awake {
		in := r.driveAction(a, tick)
		r.frame.Set(a.id, in)
		// These last one tick, so the next must look again.
		if a.awake = a.restless || in.Again || in.StartOver || in.Canceled && a.set.on || a.assistant != nil && a.assistant.repeating; a.awake {
			again = append(again, a)
		}
	}
	r.awake = again
}

func (r *Resolver) find(id actions.Action) *action {
	if at := slices.IndexFunc(r.actions, func(a action) bool { return a.id == id }); at >= 0 {
		return &r.actions[at]
	}
	return nil
}
