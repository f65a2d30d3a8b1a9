package steam

import (
	"maps"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// Real is the pad behind a virtual one. What the file does not say is zero.
type Real struct {
	Name string
	IDs
	Type string // SDL's word in lower case, such as "ps5" or "switchpro"
}

// Slots is the file that SteamVirtualGamepadInfo names:
//
//	[slot 0]
//	name=DualSense Wireless Controller
//	VID=0x054c
//	PID=0x0ce6
//	type=ps5
type Slots struct {
	path     string
	pads     map[int]Real
	modified time.Time
	size     int64
}

// Behind returns the real pad in a slot, as of the last [Slots.Refresh].
func (s *Slots) Behind(slot int) (Real, bool) {
	pad, ok := s.pads[slot]
	return pad, ok
}

// Filled returns the slots that have a pad, in order.
func (s *Slots) Filled() []int { return slices.Sorted(maps.Keys(s.pads)) }

// Refresh reads the file if it has changed. Steam writes it anew whenever a pad
// comes, goes or changes places. While it is missing, empty or unreadable, what
// it last said holds.
func (s *Slots) Refresh() {
	info, err := os.Stat(s.path)
	if err != nil || info.ModTime().Equal(s.modified) && info.Size() == s.size {
		return
	}
	text, err := readFile(s.path)
	if err != nil || text == "" {
		return
	}
	s.pads, s.modified, s.size = parseSlots(text), info.ModTime(), info.Size()
}

var slotHeader = regexp.MustCompile(`(?i)^\[\s*slot\s*(\d+)`)

// parseSlots skips what it does not know. Of two sections for a slot the first counts.
func parseSlots(text string) map[int]Real {
	pads, slot := map[int]Real{}, NoSlot
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); strings.HasPrefix(line, "[") {
			slot = parseHeader(line)
			if _, seen := pads[slot]; seen {
				slot = NoSlot
			}
		} else if key, value, ok := strings.Cut(line, "="); ok && slot != NoSlot {
			pad := pads[slot]
			pad.set(strings.ToLower(strings.TrimSpace(key)), strings.TrimSpace(value))
			pads[slot] = pad
		}
	}
	return pads
}

func parseHeader(line string) int {
	if m := slotHeader.FindStringSubmatch(line); m != nil {
		if slot, err := strconv.Atoi(m[1]); err == nil {
			return slot
		}
	}
	return NoSlot
}

func (r *Real) set(key, value string) {
	switch key {
	case "name":
		r.Name = value
	case "vid":
		r.Vendor = parseID(value)
	case "pid":
		r.Product = parseID(value)
	case "type":
		r.Type = strings.ToLower(value)
	}
}

// parseID reads a number as C writes it. Anything else is 0, which is no id.
func parseID(text string) uint16 {
	id, err := strconv.ParseUint(text, 0, 16)
	if err != nil {
		return 0
	}
	return uint16(id)
}
