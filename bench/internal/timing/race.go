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
	// Allocations are Ohashi's, over all the ticks that were counted.
	Allocations int
	// Presses is how many presses both Ohashi and direct saw.
	Presses int
}

// A Window is what a game in a real window measured.
type Window struct {
	Summary
	AllocsPerSecond float64 `json:"allocs_per_second"`
	Focused         bool    `json:"focused"`
}
