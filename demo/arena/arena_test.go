package arena_test

import (
	"slices"
	"testing"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/demo/arena"
	"github.com/ohashi-go/ohashi/demo/controls"
)

// play runs a round with no devices, in which the first of two players holds
// fire and the other does nothing. It stops as a wave begins or the round is over.
func play(t *testing.T, seed uint64, untilWave int) (round *arena.Round, ships []*arena.Ship, events []arena.Event) {
	t.Helper()
	world := donburi.NewWorld()
	players := []*donburi.Entry{bindings.AddPlayer(world, controls.Defaults), bindings.AddPlayer(world, controls.Defaults)}
	round = arena.NewRound(world, players, seed)
	in := actions.StateComponent.Get(players[0])
	frame := in.NewFrame()
	frame.SetButton(controls.Fire, true)
	for round.Wave.Number < untilWave && !round.Over() {
		if err := in.Apply(frame); err != nil {
			t.Fatal(err)
		}
		round.Update()
		events = append(events, round.Events...)
	}
	return round, []*arena.Ship{arena.Ships.Get(players[0]), arena.Ships.Get(players[1])}, events
}

func TestTheSeedAndTheActionsDecideARound(t *testing.T) {
	_, _, first := play(t, 7, 3)
	if _, _, again := play(t, 7, 3); !slices.Equal(first, again) {
		t.Error("one seed gave two rounds")
	}
	if _, _, other := play(t, 8, 3); slices.Equal(first, other) {
		t.Error("two seeds gave one round")
	}
}

func TestStandingStillGetsThroughTheFirstWaveButNotTheSixth(t *testing.T) {
	for seed := range uint64(5) {
		if round, _, _ := play(t, seed, 7); !round.Over() || round.Wave.Number < 2 {
			t.Errorf("seed %d: in wave %d, over is %v", seed, round.Wave.Number, round.Over())
		}
	}
}

func TestAShipThatIsDownReturnsWithTheNextWave(t *testing.T) {
	for seed := range uint64(20) {
		round, _, events := play(t, seed, 7)
		at := slices.IndexFunc(events, func(e arena.Event) bool { return e.Verb == arena.Downed })
		if down := events[at]; down.Wave < round.Wave.Number {
			if _, ships, _ := play(t, seed, down.Wave+1); ships[down.Player].Hearts != 2 {
				t.Errorf("seed %d: it has %d hearts", seed, ships[down.Player].Hearts)
			}
			return
		}
	}
	t.Fatal("in no round did one ship outlast the other by a wave")
}
