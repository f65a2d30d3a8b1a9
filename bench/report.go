package main

import (
	"fmt"
	"log"
	"os"
	"runtime"
	"strings"

	"github.com/ohashi-go/ohashi/bench/internal/gate"
	"github.com/ohashi-go/ohashi/bench/internal/timing"
)

// A report is all that one run has measured.
type report struct {
	machine, fault string
	leftOut        []string

	bytesPerPlayer, bytesShared    int
	tenfoldPlayers, tenfoldActions gate.Figure
	race                           *raceFigures   // nil without a display, or Linux
	window                         *timing.Window // nil without a display, and in a quick run
}

func (r *report) leaveOut(what string) {
	log.Print("leaving out ", what)
	r.leftOut = append(r.leftOut, what)
}

// flatReport is the object that -json prints. What was not measured is null.
type flatReport struct {
	RatioToDirect      *float64           `json:"ratio_to_direct"`
	RatioToDirectNoise *float64           `json:"ratio_to_direct_noise"`
	RatioToFloor       *float64           `json:"ratio_to_floor"`
	RatioToFloorNoise  *float64           `json:"ratio_to_floor_noise"`
	P99ToDirect        *float64           `json:"p99_to_direct"`
	P99ToDirectNoise   *float64           `json:"p99_to_direct_noise"`
	AllocsPerTick      *float64           `json:"allocs_per_tick"`
	AllocsWithEngine   map[string]float64 `json:"allocs_per_tick_with_engine"`

	BytesPerPlayer      int     `json:"bytes_per_player"`
	BytesShared         int     `json:"bytes_shared"`
	TenfoldPlayers      float64 `json:"tenfold_players"`
	TenfoldPlayersNoise float64 `json:"tenfold_players_noise"`
	TenfoldActions      float64 `json:"tenfold_actions"`
	TenfoldActionsNoise float64 `json:"tenfold_actions_noise"`

	Warm    map[string]timing.Summary `json:"warm"`
	Cold    map[string]timing.Summary `json:"cold"`
	Window  *timing.Window            `json:"window"`
	Ticks   *int                      `json:"ticks"`
	Presses *int                      `json:"presses"`

	Machine  string   `json:"machine"`
	Injected string   `json:"injected,omitempty"`
	LeftOut  []string `json:"left_out"`
}

func (r *report) flatten() flatReport {
	flat := flatReport{
		BytesPerPlayer: r.bytesPerPlayer, BytesShared: r.bytesShared,
		TenfoldPlayers: r.tenfoldPlayers.Value, TenfoldPlayersNoise: r.tenfoldPlayers.Noise,
		TenfoldActions: r.tenfoldActions.Value, TenfoldActionsNoise: r.tenfoldActions.Noise,
		Window:  r.window,
		Machine: r.machine, Injected: r.fault, LeftOut: append([]string{}, r.leftOut...),
	}
	if e := r.race; e != nil {
		flat.RatioToDirect, flat.RatioToDirectNoise = &e.toDirect.Value, &e.toDirect.Noise
		flat.RatioToFloor, flat.RatioToFloorNoise = &e.toFloor.Value, &e.toFloor.Noise
		flat.P99ToDirect, flat.P99ToDirectNoise = &e.p99ToDirect.Value, &e.p99ToDirect.Noise
		flat.AllocsPerTick, flat.Ticks, flat.Presses = &e.allocs[timing.Ohashi], &e.ticks, &e.presses
		flat.Warm, flat.Cold, flat.AllocsWithEngine = byName(e.warm), byName(e.paced), byName(e.allocs)
	}
	return flat
}

func byName[T timing.Summary | float64](figures [timing.Contenders]T) map[string]T {
	named := map[string]T{}
	for contender, figure := range figures {
		named[timing.Names[contender]] = figure
	}
	return named
}

func describeMachine() string {
	machine := fmt.Sprintf("%d cores, %s/%s, %s", runtime.NumCPU(), runtime.GOOS, runtime.GOARCH, runtime.Version())
	info, _ := os.ReadFile("/proc/cpuinfo") // only Linux names its processor this way
	for line := range strings.Lines(string(info)) {
		if key, name, _ := strings.Cut(line, ":"); strings.TrimSpace(key) == "model name" {
			return strings.TrimSpace(name) + ", " + machine
		}
	}
	return machine
}
