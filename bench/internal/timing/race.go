package timing

// The contenders, as indexes into a [Race].
const (
	Ohashi = iota
	Direct
	Floor
	Contenders
)

// A Race is what one guest measured. Times are nanoseconds, less the clock's cost.
type Race struct {
	// Warm has a time for every tick, and Cold one for each tick on which the
	// contender was the first to run.
	Warm, Cold [Contenders]Samples
	// Clock is the cost that was taken off.
	Clock float64
	// Allocations are sums over the ticks that were counted, with Ebitengine's.
	Allocations [Contenders]int
	// OwnAllocations is the sum of [OwnAllocations] over those ticks.
	OwnAllocations int
	// Presses is how many presses both Ohashi and direct saw.
	Presses int
}

// OwnAllocations returns how many of the allocations in Ohashi's tick are not
// Ebitengine's. An injected pad, unlike a real one, allocates on each standard
// read, so the floor's count is the price of reading each control once. A tick
// that allocates less cannot have made those reads, and gets no allowance.
func OwnAllocations(ohashi, floor int) int {
	if ohashi < floor {
		return ohashi
	}
	return ohashi - floor
}

// A Window is what a game in a real window measured.
type Window struct {
	Summary
	AllocsPerSecond float64 `json:"allocs_per_second"`
	Focused         bool    `json:"focused"`
}
