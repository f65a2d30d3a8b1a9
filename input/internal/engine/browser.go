package engine

import (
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
