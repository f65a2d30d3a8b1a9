package input

import "math"

// A browser gives some d-pads as one axis. It steps clockwise from -1 for up to 1
// for up and left, and rests beyond that. The first such axis of a device becomes
// its last hat as soon as it has been seen at rest.

// hatAxis is such an axis.
type hatAxis struct {
	found bool
	axis  int
	mask  uint8
}

func (d *Device) isHatAxis(index int) bool { return d.hatAxis.found && d.hatAxis.axis == index }

// ownHats returns the number of hats that have slots.
func (d *Device) ownHats() int { return d.info.Hats - d.info.AxisHats }

func (d *Device) addAxisHat() {
	if d.hatAxis.found && d.info.Hats < maxHats {
		d.info.Hats, d.info.AxisHats = d.info.Hats+1, 1
	}
}

// turnHatAxis takes in an axis that is a hat, or is at a hat's rest.
func (d *Device) turnHatAxis(index int, raw float64) {
	hub, h := d.feed.hub, &d.hatAxis
	if !h.found {
		*h = hatAxis{found: true, axis: index}
		d.addAxisHat()
		hub.revise()
	}
	if h.axis != index || d.info.AxisHats == 0 {
		return
	}
	was := h.mask
	if h.mask = 0; raw <= 1 {
		clockwise := [...]uint8{HatUp, HatUp | HatRight, HatRight, HatRight | HatDown, HatDown, HatDown | HatLeft, HatLeft, HatLeft | HatUp}
		h.mask = clockwise[int(math.Round((raw+1)*3.5))]
	}
	for bit := range hatOrder {
		// Past the last slot, numbers stand for this hat's directions.
		slot := len(d.slots) + bit
		if (h.mask&^was)>>bit&1 != 0 && !d.findsHeld() {
			d.presses = append(d.presses, int32(slot))
		}
		if (h.mask^was)>>bit&1 != 0 && hub.listening() {
			hub.changed = append(hub.changed, change{d, slot})
		}
	}
}

func (h hatAxis) vector() (x, y float64) {
	for bit, p := range hatOrder {
		x, y = x+parts[p].x*float64(h.mask>>bit&1), y+parts[p].y*float64(h.mask>>bit&1)
	}
	return x, y
}
