package main

import (
	"log"
	"runtime"

	"github.com/ohashi-go/ohashi/bench/internal/gate"
	"github.com/ohashi-go/ohashi/bench/internal/load"
	"github.com/ohashi-go/ohashi/bench/internal/timing"
)

const (
	scaleRounds = 20
	turnTicks   = 32
)

// measureScaling compares the standard load with ten times its players, and
// with ten times its actions. The three take turns.
func (r *report) measureScaling(p plan) error {
	log.Print("scaling players and actions tenfold")
	sizes := []struct {
		players, actions int
		game             *load.Virtual
		times            timing.Samples
	}{
		{players: load.Players, actions: load.Actions},
		{players: 10 * load.Players, actions: load.Actions},
		{players: load.Players, actions: 10 * load.Actions},
	}
	for range scaleRounds {
		// New games land elsewhere in memory, so that luck counts as noise.
		for i, size := range sizes {
			game, err := load.NewVirtual(load.NewScheme(size.actions), load.NewTape(size.players))
			if err != nil {
				return err
			}
			sizes[i].game = game
		}
		runtime.GC()
		for range p.scaleRound {
			for i, size := range sizes {
				sizes[i].times = append(sizes[i].times, takeTurn(size.game))
			}
		}
	}
	r.tenfoldPlayers = gate.MedianRatio(sizes[1].times, sizes[0].times, p.scaleRound)
	r.tenfoldActions = gate.MedianRatio(sizes[2].times, sizes[0].times, p.scaleRound)
	return nil
}

// takeTurn returns the nanoseconds of a turn's median tick. A sum would count
// against the larger sizes, which other processes interrupt more often.
func takeTurn(game *load.Virtual) float64 {
	var ticks, clock [turnTicks]float64
	for i := range turnTicks {
		ticks[i], clock[i] = timing.Time(game.Play), timing.Time(timing.Nothing)
	}
	return timing.Samples(ticks[:]).Median() - timing.Samples(clock[:]).Median()
}
