package evdev

import (
	"math"
	"math/bits"
)

// State is a device's raw controls as Ebitengine gives them. Ebitengine does not
// say which device it reads, so this is what tells two of one model apart.
type State interface {
	Axis(index int) float64
	Button(index int) bool
}

// distance says how far d is from being in a state: whether a button is down
// there and not here, and how far the axes are apart. A button that is down only
// here says nothing, as Ebitengine misses those that were down before it looked.
func (d *Device) distance(s State) (refuted bool, apart float64) {
	n := open(d.Node)
	if n == nil {
		return true, math.Inf(1)
	}
	defer n.close()
	down := n.keys()
	for i, code := range d.buttons() {
		refuted = refuted || s.Button(i) && down[code/bits.UintSize]>>(code%bits.UintSize)&1 == 0
	}
	for i, code := range d.axes() {
		if a, ok := n.axis(code); ok && a.max > a.min {
			position := (float64(a.value)-float64(a.min))/(float64(a.max)-float64(a.min))*2 - 1
			apart += math.Abs(position - s.Axis(i))
		}
	}
	return refuted, apart
}

// Likeliest returns the one of some devices that is nearest to a state, or nil if
// there are none. Of equals it takes the first that Ebitengine would have found.
// proven says that the buttons rule out all others, and not that one.
func Likeliest(candidates []Device, s State) (best *Device, proven bool) {
	if len(candidates) == 1 {
		return &candidates[0], true
	}
	const refutal = 4 * absCount // more than all axes can be apart
	least, possible := math.Inf(1), 0
	for i := range candidates {
		d := &candidates[i]
		refuted, apart := d.distance(s)
		if refuted {
			apart += refutal
		} else {
			possible++
		}
		if best == nil || apart < least || apart == least && d.Node < best.Node {
			best, least = d, apart
		}
	}
	return best, possible == 1
}
