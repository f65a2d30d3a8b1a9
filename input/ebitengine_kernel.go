package input

import (
	"runtime"

	"github.com/ohashi-go/ohashi/input/internal/evdev"
)

// askKernel fills in what Ebitengine keeps to itself on Linux: the number of
// hats, whether rumble works, and whether this is a joystick at all.
func askKernel(info *Info) {
	if runtime.GOOS != "linux" {
		return
	}
	if d, ok := evdev.Find(info.GUID, info.Axes, info.Buttons); ok {
		info.Hats, info.Auxiliary = d.Hats(), d.Auxiliary()
		if !d.Rumbles() {
			info.Features &^= FeatureRumble
		}
	}
}
