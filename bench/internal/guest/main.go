// Guest races the three contenders on the pads that its host injects, and
// prints a [timing.Race] as JSON after its last tick.
package main

import (
	"encoding/json"
	"flag"
	"fmt"
	"log"
	"os"
	"reflect"
	"runtime"
	"runtime/debug"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/bench/internal/timing"
)

// orders are all the ways to line the contenders up.
var orders = [...][timing.Contenders]int{{0, 1, 2}, {1, 2, 0}, {2, 0, 1}, {0, 2, 1}, {1, 0, 2}, {2, 1, 0}}

// collectEvery is the ticks between collections. Without any, the contenders
// would be timed faulting in fresh pages.
const collectEvery = 149

// A game runs every contender twice a tick. The first field meets the caches
// as the wait for the tick left them, and warms the code for the second. Each
// has its own state, so the input is news to both.
type game struct {
	settle, timed, counted int // ticks of each phase
	fault                  string

	tick       int
	cold, warm *field
	state      *footprint // of the warm field
	clock      timing.Samples
	race       timing.Race
}

func main() {
	log.SetFlags(0)
	g := &game{}
	flag.IntVar(&g.settle, "settle", 2, "ticks to run before measuring, with the pads at rest for the first two")
	flag.IntVar(&g.timed, "timed", 0, "ticks to time")
	flag.IntVar(&g.counted, "counted", 0, "ticks on which to count allocations")
	flag.StringVar(&g.fault, "inject", "", "a fault to add to Ohashi's tick: slowdown or allocation")
	flag.Parse()

	// With one thread, and the collector called by hand, a contender runs alone.
	runtime.GOMAXPROCS(1)
	debug.SetGCPercent(-1)
	if err := ebiten.RunGame(g); err != nil {
		log.Fatal(err)
	}
}

func (g *game) Update() error {
	g.tick++
	switch {
	case g.tick == 1:
		return g.start()
	case g.tick < g.settle:
		g.runAll()
	case g.tick == g.settle:
		g.runAll()
		g.state = newFootprint(reflect.ValueOf(g.warm))
	case g.tick <= g.settle+g.timed:
		g.timeAll()
	default:
		g.countAllocations()
	}
	for _, f := range [...]*field{g.cold, g.warm} {
		presses, err := compare(f.ohashi.Readings, f.direct)
		if err != nil {
			return fmt.Errorf("tick %d: %w", g.tick, err)
		}
		if f == g.warm {
			g.race.Presses += presses
		}
	}
	if g.tick%collectEvery == 0 {
		runtime.GC()
	}
	if g.tick == g.settle+g.timed+g.counted {
		return g.finish()
	}
	return nil
}

func (g *game) start() (err error) {
	if g.cold, err = newField(g.fault); err != nil {
		return err
	}
	g.warm, err = newField(g.fault)
	return err
}

func (g *game) runAll() {
	for contender := range timing.Contenders {
		g.cold.ticks[contender]()
		g.warm.ticks[contender]()
	}
}

func (g *game) timeAll() {
	var cold, warm [timing.Contenders]float64
	order := orders[g.tick%len(orders)]
	timing.Time(timing.Nothing) // so that no contender pays for a cold clock
	for _, contender := range order {
		cold[contender] = timing.Time(g.cold.ticks[contender])
	}
	g.state.touch()
	g.cold.direct.askAll() // brings back what that pushed out of the nearest cache
	for _, contender := range order {
		warm[contender] = timing.Time(g.warm.ticks[contender])
	}
	g.clock = append(g.clock, timing.Time(timing.Nothing))

	first := order[0]
	g.race.Cold[first] = append(g.race.Cold[first], cold[first])
	for contender, took := range warm {
		g.race.Warm[contender] = append(g.race.Warm[contender], took)
	}
}

// countAllocations takes the lesser count of the two fields. They do the same
// work, so a difference is another goroutine's, run by a preemption.
func (g *game) countAllocations() {
	var counts [timing.Contenders]int
	for contender := range counts {
		counts[contender] = min(timing.Allocations(g.cold.ticks[contender]), timing.Allocations(g.warm.ticks[contender]))
		g.race.Allocations[contender] += counts[contender]
	}
	g.race.OwnAllocations += timing.OwnAllocations(counts[timing.Ohashi], counts[timing.Floor])
}

func (g *game) finish() error {
	g.race.Clock = g.clock.Median()
	for contender := range timing.Contenders {
		g.race.Warm[contender] = g.race.Warm[contender].Less(g.race.Clock)
		g.race.Cold[contender] = g.race.Cold[contender].Less(g.race.Clock)
	}
	return json.NewEncoder(os.Stdout).Encode(g.race)
}

func (*game) Draw(*ebiten.Image) {}

func (*game) Layout(width, height int) (int, int) { return width, height }
