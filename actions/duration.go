package actions

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Duration is a length of real time or a number of ticks, written as a multiple
// of one unit: 250*Millisecond or 15*Tick. A [time.Duration] that is not negative
// converts to it. Ticks and real time cannot be added or compared:
// see [Duration.Ticks].
type Duration int64

// The units.
const (
	Millisecond Duration = 1_000_000
	Second               = 1000 * Millisecond
	Tick        Duration = -1
)

// longest bounds durations in ticks. At 60 a second it is about 200 days.
const longest = 1 << 30

// Ticks returns d at a number of ticks a second, rounded to the nearest and at least 1.
func (d Duration) Ticks(tps int) int {
	ticks := -float64(d)
	if d > 0 {
		ticks = math.Round(float64(d) * float64(tps) / float64(Second))
	}
	return int(min(max(ticks, 1), longest))
}

// String returns "250ms", "1.5s" or "15t".
func (d Duration) String() string {
	switch {
	case d < 0:
		return strconv.FormatInt(int64(-d), 10) + "t"
	case d >= Second:
		return strconv.FormatFloat(float64(d)/float64(Second), 'f', -1, 64) + "s"
	}
	return strconv.FormatFloat(float64(d)/float64(Millisecond), 'f', -1, 64) + "ms"
}

// parseDuration reads "250ms", "1.5s" or "15t", in any letter case.
func parseDuration(text string) (Duration, error) {
	units := []struct {
		suffix string
		size   Duration
	}{{"ms", Millisecond}, {"s", Second}, {"t", Tick}}
	for _, unit := range units {
		number, ok := strings.CutSuffix(strings.ToLower(strings.TrimSpace(text)), unit.suffix)
		if !ok {
			continue
		}
		if n, err := strconv.ParseFloat(strings.TrimSpace(number), 64); err == nil && n >= 0 && n <= longest {
			return Duration(math.Round(n * float64(unit.size))), nil
		}
	}
	return 0, fmt.Errorf("%.40q is no duration: write it as 250ms, 1.5s or 15t", strings.TrimSpace(text))
}
