package screen

import (
	"slices"

	"github.com/ohashi-go/ohashi/input"
)

// tremor watches the press that opened a capture, which a trembling hand may repeat.
type tremor struct {
	controls []input.Control
	upFor    int // ticks
}

func newTremor(devices []*input.Device) (t tremor) {
	for _, d := range devices {
		t.controls = d.AppendPresses(t.controls)
	}
	if len(t.controls) == 0 { // a click, which selects as it ends
		t.controls = append(t.controls, input.MouseLeft)
	}
	return t
}

// again counts one tick, and reports whether the press has come again within some ticks of its release.
func (t *tremor) again(devices []*input.Device, within float64) bool {
	if t.upFor > 0 && float64(t.upFor) >= within {
		return false
	}
	wasUp := t.upFor > 0
	if t.upFor++; slices.ContainsFunc(devices, func(d *input.Device) bool { return slices.ContainsFunc(t.controls, d.Pressed) }) {
		t.upFor = 0
	}
	return wasUp && t.upFor == 0
}
