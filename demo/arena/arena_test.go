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

// newRound has two players, and no devices.
func newRound(seed uint64) (*arena.Round, []*donburi.Entry) {
	world := donburi.NewWorld()
	players := []*donburi.Entry{bindings.AddPlayer(world, controls.Defaults), bindings.AddPlayer(world, controls.Defaults)}
	return arena.NewRound(world, players, seed), players
}

// fireUntil has the first player hold fire, until a wave begins or the round is over.
func fireUntil(t *testing.T, wave int, round *arena.Round, players []*donburi.Entry) (events []arena.Event) {
	t.Helper()
	in := actions.StateComponent.Get(players[0])
	frame := in.NewFrame()
	frame.SetButton(controls.Fire, true)
	for round.Wave.Number < wave && !round.Over() {
		if err := in.Apply(frame); err != nil {
			t.Fatal(err)
		}
		round.Update()
		events = append(events, round.Events...)
	}
	return events
}

func TestTheSeedAndTheActionsDecideARound(t *testing.T) {
	play := func(seed uint64) []arena.Event {
		round, players := newRound(seed)
		return fireUntil(t, 3, round, players)
	}
	if !slices.Equal(play(7), play(7)) {
		t.Error("one seed gave two rounds")
	}
	if slices.Equal(play(7), play(8)) {
		t.Error("two seeds gave one round")
	}
}

func TestStandingStillGetsThroughTheFirstWaveButNotTheSixth(t *testing.T) {
	for seed := range uint64(5) {
		round, players := newRound(seed)
		if fireUntil(t, 7, round, players); !round.Over() || round.Wave.Number < 2 {
			t.Errorf("seed %d: in wave %d, over is %v", seed, round.Wave.Number, round.Over())
		}
	}
}

func TestAShipThatIsDownReturnsWithTheNextWave(t *testing.T) {
	round, players := newRound(1)
	ship := arena.Ships.Get(players[1])
	ship.Hearts = 0
	if fireUntil(t, 2, round, players); ship.Hearts != 2 {
		t.Errorf("in wave %d it has %d hearts", round.Wave.Number, ship.Hearts)
	}
}
