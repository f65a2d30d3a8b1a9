package main

import (
	"log"
	"runtime"

	"github.com/ohashi-go/ohashi/bench/internal/load"
)

// measureMemory weighs all that the standard load keeps on the heap, shared
// parts included, and divides it among the players.
func (r *report) measureMemory() error {
	log.Print("weighing a player")
	const ticks = 300
	tape := load.NewTape(load.Players)
	var games [32]*load.Virtual // many, so that what a process makes once does not show
	before := liveBytes()
	for i := range games {
		game, err := load.NewVirtual(load.NewScheme(load.Actions), tape)
		if err != nil {
			return err
		}
		for range ticks {
			game.Play()
		}
		games[i] = game
	}
	r.bytesPerPlayer = (liveBytes() - before) / (len(games) * load.Players)
	runtime.KeepAlive(&games)
	return nil
}

func liveBytes() int {
	runtime.GC()
	runtime.GC() // empties the pools
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}
