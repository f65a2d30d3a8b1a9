package main

import (
	"log"
	"runtime"

	"github.com/ohashi-go/ohashi/bench/internal/load"
)

// measureMemory finds what a player and a pad add to the standard load, and
// what is there whatever their number.
func (r *report) measureMemory() error {
	log.Print("weighing a player")
	standard, err := weigh(load.Players)
	if err != nil {
		return err
	}
	doubled, err := weigh(2 * load.Players)
	r.bytesPerPlayer, r.bytesShared = (doubled-standard)/load.Players, 2*standard-doubled
	return err
}

// weigh returns the heap bytes that a game holds after some play.
func weigh(players int) (int, error) {
	const ticks = 300
	tape := load.NewTape(players)
	var games [32]*load.Virtual // many, so that what a process makes once hardly shows
	before := liveBytes()
	for i := range games {
		game, err := load.NewVirtual(load.NewScheme(load.Actions), tape)
		if err != nil {
			return 0, err
		}
		for range ticks {
			game.Play()
		}
		games[i] = game
	}
	after := liveBytes()
	runtime.KeepAlive(&games)
	return (after - before) / len(games), nil
}

func liveBytes() int {
	runtime.GC()
	runtime.GC() // empties the pools
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}
