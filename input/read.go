package input

import (
	"math"

	dmath "github.com/yohamta/donburi/features/math"
)

// Value returns a control after calibration, in the range that its [Kind]
// gives. For a vector that is its length. Without focus, and for a control
// that the device lacks, it is 0. Only the mouse's position keeps its place.
func (d *Device) Value(c Control) float64 {
	if !d.live() {
		return d.keptPosition(c)
	}
	return d.scalar(c, (*Device).valueAt)
}

// Vector returns a vector after calibration, with no dead zone. A d-pad or hat
// is cut to length 1.
func (d *Device) Vector(c Control) dmath.Vec2 {
	switch {
	case !c.IsVector():
		return dmath.Vec2{}
	case !d.live():
		return dmath.NewVec2(d.keptPosition(c.Part(X)), d.keptPosition(c.Part(Y)))
	}
	return d.vector(c, (*Device).valueAt)
}

func (d *Device) keptPosition(c Control) float64 {
	switch whole, part := c.Split(); {
	case whole != MousePosition || !d.Attached():
		return 0
	case part == Whole:
		return d.position.Magnitude()
	default:
		return part.Of(d.position.X, d.position.Y)
	}
}

// Pressed reports whether a control's magnitude is 0.5 or more. The wheel is
// pressed on each tick that completes a notch.
func (d *Device) Pressed(c Control) bool {
	if c.kind == KindWheel {
		return d.Value(c) != 0 && d.wheel.Notched(c.Index())
	}
	return d.live() && math.Abs(d.Value(c)) >= pressed
}

// ScrollBegan returns the tick on which the wheel began to turn, or -1 if it has
// not turned for 200 ms. On [Ebitengine] only turns since the wheel was first read count.
func (d *Device) ScrollBegan() (tick int) {
	if !d.live() || d.info.Class != Keyboard {
		return -1
	}
	for slot := wheelSlots; slot < motionSlots; slot++ {
		d.fetch(slot)
	}
	return d.wheel.Began(&d.feed.hub.clock)
}

// Scaled returns [Device.Value] times maximum, rounded.
func (d *Device) Scaled(c Control, maximum int) int {
	return int(math.Round(d.Value(c) * float64(maximum)))
}

// The bits of a hat's mask.
const (
	HatUp uint8 = 1 << iota
	HatRight
	HatDown
	HatLeft
)

// Hat returns a hat as a sum of [HatUp], [HatRight], [HatDown] and [HatLeft].
func (d *Device) Hat(index int) uint8 {
	var mask uint8
	for bit, p := range hatOrder {
		if d.Pressed(JoyHat(index).Part(p)) {
			mask |= 1 << bit
		}
	}
	return mask
}

// Raw is [Device.Value] before calibration, with or without focus.
func (d *Device) Raw(c Control) float64 {
	if !d.Attached() {
		return 0
	}
	return d.scalar(c, (*Device).rawAt)
}

// Initial returns what [Device.Raw] gave when the device connected.
func (d *Device) Initial(c Control) float64 {
	if !d.Attached() {
		return 0
	}
	return d.scalar(c, (*Device).initialAt)
}

// Reported is false for a raw axis that has read exactly 0 since the device
// connected. Some systems say nothing of a pedal until it moves, so that 0 is
// not its middle. It is true for every other control of the device.
func (d *Device) Reported(c Control) bool {
	if !d.Attached() || !d.info.has(&c) {
		return false
	}
	if c.kind != KindJoyAxis {
		return true
	}
	d.fetch(d.layout.start(c))
	return d.reported>>c.index&1 != 0
}

// AppendPresses appends the keys, buttons, triggers, wheel notches and d-pad
// and hat directions that went down on this tick. What was down when the
// device connected is no press.
//
// It has the backend read every control on the next tick. On [Ebitengine] the
// first call in a run of ticks may therefore miss a press.
func (d *Device) AppendPresses(presses []Control) []Control {
	if !d.live() {
		return presses
	}
	d.wantAll()
	for _, slot := range d.presses {
		presses = append(presses, d.unfolded(int(slot)))
	}
	return presses
}

// AppendControls appends each whole control that the device has: the standard
// ones, then raw buttons, axes, hats and balls. Modifiers come with their side.
func (d *Device) AppendControls(controls []Control) []Control {
	if d == nil {
		return controls
	}
	for slot := range d.slots {
		c := d.layout.control(slot)
		whole, part := c.Split()
		_, _, either := c.Sides()
		if !either && !c.IsRaw() && part == c.kind.slotOrder()[0] && d.info.has(&whole) {
			controls = append(controls, whole)
		}
	}
	for kind := KindJoyButton; kind <= KindBall; kind++ {
		for i := range d.info.count(kind) {
			controls = append(controls, control(kind, i))
		}
	}
	return controls
}

func (d *Device) live() bool { return d.Attached() && d.feed.hub.Focused() }

// slotReader gives one of a slot's numbers.
type slotReader func(d *Device, slot int) float64

func (d *Device) valueAt(slot int) float64 {
	d.fetch(slot)
	return d.slots[slot].Value
}

func (d *Device) rawAt(slot int) float64 {
	d.fetch(slot)
	return d.slots[slot].Raw
}

func (d *Device) lastValueAt(slot int) float64 { return d.slots[slot].Value }

func (d *Device) initialAt(slot int) float64 {
	if d.initial == nil {
		return 0
	}
	return d.initial[slot]
}

func (d *Device) scalar(c Control, at slotReader) float64 {
	if !d.info.has(&c) {
		return 0
	}
	if left, right, ok := c.Sides(); ok {
		return max(d.scalar(left, at), d.scalar(right, at))
	}
	if c.part == Z {
		return d.derive(c, at).Z
	}
	if slot, ok := d.layout.slot(c); ok && !d.isDerived(c) {
		return at(d, slot)
	}
	if c.IsVector() {
		return d.vector(c, at).Magnitude()
	}
	return c.part.Of(d.sum(c, at))
}

func (d *Device) vector(c Control, at slotReader) dmath.Vec2 {
	if !d.info.has(&c) {
		return dmath.Vec2{}
	}
	v := dmath.NewVec2(d.sum(c, at))
	if length := v.Magnitude(); length > 1 && kinds[c.kind].slots == 4 {
		return v.DivScalar(length)
	}
	return v
}

// sum adds up the slots of the whole of c, each along its own direction.
func (d *Device) sum(c Control, at slotReader) (x, y float64) {
	if d.isDerived(c) {
		v := d.derive(c, at)
		return v.X, v.Y
	}
	for i, p := range c.kind.slotOrder() {
		value := at(d, d.layout.start(c)+i)
		x += parts[p].x * value
		y += parts[p].y * value
	}
	return x, y
}
