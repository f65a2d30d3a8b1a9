package engine

import (
	"math"
	"regexp"
	"strconv"
)

// browserIDs matches how Chromium and Firefox put the ids into a pad's name.
var browserIDs = regexp.MustCompile(`(?i)vendor: ([0-9a-f]{4}) product: ([0-9a-f]{4})|^([0-9a-f]{1,4})-([0-9a-f]{1,4})-`)

func idsInName(name string) (vendor, product uint16) {
	m := browserIDs.FindStringSubmatch(name)
	if m == nil {
		return 0, 0
	}
	v, _ := strconv.ParseUint(m[1]+m[3], 16, 16)
	p, _ := strconv.ParseUint(m[2]+m[4], 16, 16)
	return uint16(v), uint16(p)
}

// A scroll is one axis of a browser's wheel event.
type scroll struct {
	delta      float64 // what Ebitengine passes on
	mode       int     // its unit: pixels, lines or pages
	wheelDelta float64 // 120 a notch and of the other sign, or 0 if the event is a script's
}

// notch returns how much delta makes a notch of the wheel. That depends on the browser,
// the system, the axis and the font, so only the event can tell.
func (s scroll) notch() float64 {
	// A touchpad has no notches, and wheelDelta is then three times the pixels, rounded.
	if s.wheelDelta != 0 && (s.mode != 0 || math.Abs(s.wheelDelta+3*s.delta) > 1) {
		return math.Abs(s.delta / (s.wheelDelta / 120))
	}
	const lines, pages = 1, 2
	switch s.mode {
	case lines:
		return 3
	case pages:
		return 1
	}
	return 100
}
