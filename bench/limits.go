package main

import (
	"github.com/ohashi-go/ohashi/bench/internal/gate"
	"github.com/ohashi-go/ohashi/bench/internal/timing"
)

// checks pairs the figures with their limits. None is an absolute time. Those of
// time guard what has been reached, and are not the aims. The table in
// docs/performance.md has the same limits, which a test holds it to.
func (r *report) checks() []gate.Check {
	var toDirect, toFloor, p99ToDirect, allocations *gate.Figure
	if f := r.race; f != nil {
		toDirect, toFloor, p99ToDirect, allocations = &f.toDirect, &f.toFloor, &f.p99ToDirect, &gate.Figure{Value: f.allocs[timing.Ohashi]}
	}
	return []gate.Check{
		{Limit: 1.3, Name: "Ratio to direct", Figure: toDirect},
		{Limit: 4, Name: "Ratio to floor", Figure: toFloor},
		{Limit: 2, Name: "Ratio of p99 to direct's", Figure: p99ToDirect},
		{Limit: 0, Name: "Allocations a tick", Figure: allocations},
		{Limit: 16, Name: "KiB a player", Figure: &gate.Figure{Value: float64(r.bytesPerPlayer) / 1024}},
		{Limit: 11, Name: "Time for 10× players", Figure: &r.tenfoldPlayers},
		{Limit: 11, Name: "Time for 10× actions", Figure: &r.tenfoldActions},
	}
}
