package resolve

import (
	"iter"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/silence"
	"github.com/ohashi-go/ohashi/input"
)

// Tick is what the resolvers of all players share.
type Tick struct {
	Number   int
	Focused  bool
	Silenced silence.Presses
}

// Resolver is one player's table, linked to that player's devices. The zero value
// must be linked first.
type Resolver struct {
	// Each is one array, since a tick is paid for in cache misses.
	controls []control
	sets     []set
	actions  []action
	chords   []*binding // the highest set first, and within it the longest
	awake    []*action

	frame       *actions.Frame
	fingerprint uint64
	relinked    bool
	gates       gates
	used        *input.Device // on this tick, or nil

	blocksAll *set // the highest that is on and hides every control, or nil
	devices   []*input.Device
	mouse     mouseTravel
}

// Fits reports whether the resolver was linked for a state's actions and rate.
func (r *Resolver) Fits(state *actions.State) bool {
	return r.frame != nil && r.fingerprint == state.Fingerprint()
}

// Resolve moves a state on by one tick. It returns the device that the player has
// just used, or nil.
func (r *Resolver) Resolve(state *actions.State, gates Gates, tick *Tick) (used *input.Device) {
	r.used = nil
	r.sense(tick)
	r.gate(state, gates, tick)
	if len(r.awake) > 0 {
		r.matchChords(tick.Number)
		r.drive(tick.Number)
	}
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

func (r *Resolver) drive(tick int) {
	again := r.awake[:0]
	for _, a := range r.awake {
		in := a.drive(r.gates.listening(), tick)
		r.frame.Set(a.id, in)
		// These last one tick, so the next must look again.
		if a.awake = in.Again || in.Canceled && a.set.on || a.assistant.repeating(); a.awake {
			again = append(again, a)
		}
	}
	r.awake = again
}

func (r *Resolver) Suppress(id actions.Action, tick *Tick) {}
