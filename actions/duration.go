package actions

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"
)

// Duration is a length of real time or a number of ticks, written as a multiple
// of one unit: 250*Millisecond or 15*Tick. A [time.Duration] that is not negative
// converts to it. Ticks and real time cannot be compared: see [Duration.Ticks].
//
// A number with no unit, below 100,000, counts as milliseconds. Up to 999 ticks can
// be added to whole milliseconds, as in Second+Tick. The few such sums that equal a
// count of frames, as 100*Millisecond+4*Tick equals Second/60*6, are those frames.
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
	length, added := d.units()
	ticks := math.Round(float64(length)*float64(tps)/float64(Second)) + float64(added)
	return int(min(max(ticks, 1), longest))
}

// Length returns d as real time, at a number of ticks a second.
func (d Duration) Length(tps int) time.Duration {
	length, ticks := d.units()
	return length + time.Duration(ticks)*time.Second/time.Duration(max(tps, 1))
}

// String returns "250ms", "1.5s", "15t" or "1s+1t".
func (d Duration) String() string {
	switch length, ticks := d.units(); {
	case length == 0:
		return d.number()
	case ticks == 0:
		return Duration(length).number()
	default:
		return fmt.Sprintf("%s%+dt", Duration(length).number(), ticks)
	}
}

// number writes d in the one unit that its sign gives. Fingerprints are made of
// this text, so it never changes.
func (d Duration) number() string {
	switch {
	case d < 0:
		return strconv.FormatInt(int64(-d), 10) + "t"
	case d >= Second:
		return strconv.FormatFloat(float64(d)/float64(Second), 'f', -1, 64) + "s"
	}
	return strconv.FormatFloat(float64(d)/float64(Millisecond), 'f', -1, 64) + "ms"
}

// parseDuration reads what String writes, in any letter case.
func parseDuration(text string) (Duration, error) {
	if at := strings.LastIndexAny(text, "+-"); at > 0 {
		length, lengthErr := parseDuration(text[:at])
		ticks, err := strconv.Atoi(strings.TrimSuffix(strings.ToLower(strings.ReplaceAll(text[at:], " ", "")), "t"))
		sum := length + Duration(ticks)*Tick
		if whole, _ := sum.units(); lengthErr == nil && err == nil && Duration(whole) == length && length > 0 {
			return sum, nil
		}
	}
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
			d := Duration(math.Round(n * float64(unit.size)))
			if d > 0 && d < bareBelow { // it has its unit, and is far less than a tick
				d = Tick
			}
			return d, nil
		}
	}
	return 0, fmt.Errorf("%.40q is no duration: write it as 250ms, 1.5s or 15t", strings.TrimSpace(text))
}

// A Duration is a count of nanoseconds, or minus a count of ticks. Two slips of the
// pen give numbers that nobody means as nanoseconds, and are read as they were meant.
const (
	// A number below this has no unit, as in Hold(400), and is milliseconds.
	bareBelow = 100_000
	// A number this near to whole milliseconds has ticks added or taken away, as in Second+Tick.
	mostTicksAdded = 999
)

// units returns d as real time plus ticks.
func (d Duration) units() (length time.Duration, ticks int) {
	whole := (d + Millisecond/2) / Millisecond * Millisecond
	switch {
	case d <= 0:
		return 0, int(-max(d, -longest))
	case d < bareBelow:
		return time.Duration(d * Millisecond), 0
	case max(whole-d, d-whole) <= mostTicksAdded && (whole-d == 1 || !d.isFrames()):
		return time.Duration(whole), int(whole - d)
	}
	return time.Duration(d), 0
}

// isFrames reports whether d is a multiple of a usual frame, such as Second/60*6.
// The division leaves that a few nanoseconds short, which are no ticks.
func (d Duration) isFrames() bool {
	return d%(Second/30) == 0 || d%(Second/60) == 0 || d%(Second/120) == 0 || d%(Second/144) == 0 || d%(Second/240) == 0
}
