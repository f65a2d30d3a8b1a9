package timing

// The contenders, as indexes into a [Race].
const (
	Ohashi = iota
	Direct
	Floor
	Contenders
)

// Names are the contenders' names in reports.
var Names = [Contenders]string{Ohashi: "ohashi", Direct: "direct", Floor: "floor"}

// TurnTicks is how many paced ticks of a contender are timed in each round.
const TurnTicks = 10

// A Race is what one window measured of each contender.
type Race [Contenders]Result

// A Result is what was measured of one contender. Times are nanoseconds.
type Result struct {
	// Paced has the ticks at 60 a second, [TurnTicks] for each round.
	// Warm has those of a plain loop.
	Paced, Warm Samples
	// Allocations is the mean count within a tick of the plain loop.
	Allocations float64
	// Presses is how many presses began on the paced ticks.
	Presses int
}

// A Window is what a game on the keyboard measured.
type Window struct {
	Summary
	AllocsPerSecond float64 `json:"allocs_per_second"`
	Focused         bool    `json:"focused"`
}
