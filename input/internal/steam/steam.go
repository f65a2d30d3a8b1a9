// Package steam reads what Steam tells a game about its pads, as SDL does.
//
// Steam Input stands a virtual pad in for each real one. Variables of the
// game's environment list the real pads, so that the game leaves them out, and
// name a file that says which of them is behind each virtual pad.
package steam

import (
	"os"
	"runtime"
	"slices"
	"strconv"
	"strings"
)

// IDs are a USB vendor and product id.
type IDs struct{ Vendor, Product uint16 }

var (
	virtualPad = IDs{0x28de, 0x11ff}
	xbox360    = IDs{0x045e, 0x028e} // what the virtual pad passes for on macOS
)

// Pad is a device as the system lists it.
type Pad struct {
	Name string
	IDs
	Version uint16
}

// Rules are the variables of one environment.
type Rules struct {
	ignored, only []IDs
	allowVirtual  bool // whatever the lists say
	refuseVirtual bool
	system        string // as in runtime.GOOS
	wine          bool

	Slots
}

// FromEnvironment reads the variables, and the files that they name. It returns
// nil if they say nothing. What cannot be read counts as not said.
func FromEnvironment() *Rules {
	allow := os.Getenv("SDL_GAMECONTROLLER_ALLOW_STEAM_VIRTUAL_GAMEPAD")
	refuse := strings.HasPrefix(allow, "0") || strings.EqualFold(allow, "false")
	r := &Rules{
		ignored:       readList(os.Getenv("SDL_GAMECONTROLLER_IGNORE_DEVICES")),
		only:          readList(os.Getenv("SDL_GAMECONTROLLER_IGNORE_DEVICES_EXCEPT")),
		allowVirtual:  allow != "" && !refuse,
		refuseVirtual: refuse,
		system:        runtime.GOOS,
		Slots:         Slots{path: os.Getenv("SteamVirtualGamepadInfo")},
	}
	if len(r.ignored)+len(r.only) == 0 && !refuse && r.path == "" {
		return nil
	}
	r.wine = underWine()
	return r
}

// Hides reports whether a game is to leave a pad out.
//
// It hides less than SDL in two ways. A virtual pad is kept where nothing speaks
// against it, since it may be all that a player has. So is a pad whose ids the
// backend does not know, since SDL might.
func (r *Rules) Hides(p Pad) bool {
	switch virtual := r.IsVirtual(p); {
	case p.IDs == IDs{}, r.allowVirtual && virtual:
		return false
	case r.allowVirtual && r.wine: // which has done the hiding, and gives virtual pads the real ones' ids
		return false
	case r.refuseVirtual && virtual:
		return true
	case len(r.only) > 0:
		return !slices.Contains(r.only, p.IDs)
	}
	return slices.Contains(r.ignored, p.IDs)
}

// IsVirtual reports whether a pad is one of Steam's.
func (r *Rules) IsVirtual(p Pad) bool {
	if r.system == "darwin" {
		return p.IDs == xbox360 && (p.Version == 0 || strings.HasPrefix(p.Name, macName))
	}
	return p.IDs == virtualPad
}

// What comes before the number in a virtual pad's name.
const (
	linuxName = "pad " // as in "Microsoft X-Box 360 pad 0"
	macName   = "GamePad-"
)

// NoSlot is the slot of a pad that is not Steam's, or does not say.
const NoSlot = -1

// Slot returns the slot that a virtual pad's name gives. On Windows see [XInputSlot].
func (r *Rules) Slot(p Pad) int {
	before, first := linuxName, 0
	if r.system == "darwin" {
		before, first = macName, 1
	}
	_, after, _ := strings.Cut(p.Name, before)
	digits := after[:len(after)-len(strings.TrimLeft(after, "0123456789"))]
	if number, err := strconv.Atoi(digits); err == nil && r.IsVirtual(p) {
		return number - first
	}
	return NoSlot
}
