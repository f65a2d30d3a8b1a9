package bindings_test

import (
	"bytes"
	"io"
	"log"
	"runtime"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input/script"
	"github.com/ohashi-go/ohashi/internal/rig"
	"github.com/ohashi-go/ohashi/internal/seeded"
)

func TestMain(m *testing.M) {
	log.SetOutput(io.Discard) // random games make the mistakes that are logged
	seeded.Main(m)
}

// seeds is how many games each property is tried on.
const seeds = 150

func TestPressesAlternateValuesAreFiniteAndNothingSticks(t *testing.T) {
	presses := 0
	for seed := range uint64(seeds) {
		r := newReferee(t, seed)
		for range 5 {
			r.play(100)
		}
		presses += r.presses
	}
	if presses < 20*seeds {
		t.Errorf("only %d edges: the games are too quiet to prove anything", presses)
	}
}

func TestAMillionTicksOfChaosLeaveMemoryFlat(t *testing.T) {
	rig.Slow(t)
	heap := func() int {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int(stats.HeapAlloc)
	}
	r, warm := newReferee(t, 7), 0
	for round := range 1000 {
		if round == 100 {
			warm = heap()
		}
		r.SetSeating(bindings.Seating(round % 2))
		r.play(1000)
	}
	// A byte leaked on each tick would come to 900 kB. The undo lists vary by less.
	if grown := heap() - warm; grown > 300_000 {
		t.Errorf("the heap grew by %d bytes", grown)
	}
	t.Logf("%d ticks, %d edges", r.Hub().Tick(), r.presses)
}

func (c *chaos) statuses() (all []actions.Status) {
	for _, player := range c.players {
		for _, action := range c.all {
			all = append(all, actions.StateComponent.Get(player).Status(action))
		}
	}
	return all
}

func TestARecordingReplaysToTheSameStates(t *testing.T) {
	for seed := range uint64(seeds) {
		c := newChaos(seed)
		var recording bytes.Buffer
		var live [][]actions.Status
		recorder := script.NewRecorder(c.Hub(), &recording)
		for range 200 {
			c.stirDevices()
			c.Update()
			live = append(live, c.statuses())
		}
		check(t, recorder.Close())

		player := script.NewPlayer("recording", &recording, nil)
		c.start(c.Seating(), player)
		for tick, want := range live {
			if c.Update(); !slices.Equal(c.statuses(), want) {
				t.Fatalf("seed %d, tick %d (%v):\n%s", seed, tick, player.Err(), cmp.Diff(want, c.statuses()))
			}
		}
	}
}

// The resolver works only on what has changed, and carries state over when it
// recompiles. Neither may show.
func TestRecompilingOnEveryTickChangesNothing(t *testing.T) {
	for seed := range uint64(seeds) {
		lazy, eager := newChaos(seed), newChaos(seed)
		for tick := range 200 {
			for _, player := range eager.players {
				table := bindings.TableComponent.Get(player)
				*table, _ = table.WithChanges(table.Changes())
			}
			for _, c := range []*chaos{lazy, eager} {
				c.stirDevices()
				if c.IntN(20) == 0 {
					actions.StateComponent.Get(c.players[0]).SetEnabled(pick(c.Rand, c.all).Set(), c.IntN(3) > 0)
				}
				c.Update()
			}
			if !slices.Equal(lazy.statuses(), eager.statuses()) {
				t.Fatalf("seed %d, tick %d, %v:\n%s", seed, tick, listsOf(lazy.defaults), cmp.Diff(lazy.statuses(), eager.statuses()))
			}
		}
	}
}

func TestAnEditedTableIsItsDefaultsWithItsChanges(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := newChaos(rapid.Uint64().Draw(t, "seed"))
		table := c.defaults
		for range rapid.IntRange(1, 30).Draw(t, "edits") {
			action := pick(c.Rand, c.all)
			b := c.binding(action.Kind())
			slot := bindings.Slot{Action: action, Class: b.Class(), Index: c.IntN(3)}
			switch c.IntN(6) {
			case 0:
				_ = table.Clear(slot)
			case 1:
				before := table
				if err := table.Reset(action); err != nil || table.Changed(action, slot.Class) {
					t.Fatalf("resetting %v in %v gives %v and %v", action, listsOf(before), listsOf(table), err)
				}
			default:
				_, _ = table.Rebind(slot, b, bindings.Policy(c.IntN(4)))
			}
		}
		loaded, _ := c.defaults.WithChanges(table.Changes())
		if diff := cmp.Diff(listsOf(table), listsOf(loaded)); diff != "" {
			t.Fatal(diff)
		}
		for _, action := range c.all {
			if action.Options().Required && len(table.AllBindings(action)) == 0 {
				t.Fatalf("%v is required, and has no binding", action)
			}
		}
	})
}

func TestASteadyTickAllocatesNothing(t *testing.T) {
	for seed := range uint64(20) {
		c, presses := newChaos(seed), 0
		c.SetSeating(bindings.Solo)
		c.devices = append(c.devices, c.virtual.AttachPad())
		tick := func() {
			for range 3 {
				pick(c.Rand, c.devices).Set(pick(c.Rand, chaosControls), pick(c.Rand, chaosValues))
			}
			c.stirFingers()
			bindings.SeatComponent.Get(c.players[0]).Yield(bindings.Share(c.IntN(4) * (c.IntN(9) / 8)))
			state := actions.StateComponent.Get(c.players[0])
			state.SetEnabled(pick(c.Rand, c.all).Set(), c.IntN(9) > 0)
			c.Update()
			for _, action := range c.all {
				if state.Status(action).JustPressed {
					presses++
				}
			}
		}
		allocs := testing.AllocsPerRun(1, func() {
			for range 500 {
				tick()
			}
		})
		if allocs != 0 || presses == 0 {
			t.Errorf("seed %d: %v allocations in 500 ticks, with %d presses", seed, allocs, presses)
		}
	}
}
