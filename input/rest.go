package input

import (
	"cmp"
	"time"

	"github.com/ohashi-go/ohashi/input/internal/axis"
)

// AxisRule holds the numbers by which raw axes are judged. A field left at 0 takes
// its default.
type AxisRule struct {
	// Travel is how far from its rest an axis has moved: 0.5.
	Travel float64
	// Center is how near the centre an axis that stands still comes to rest there: 0.25.
	Center float64
	// End is the rest beyond which an axis is a pedal or a throttle, and no stick: 0.5.
	End float64
	// Still is how long it must keep within 0.03 to stand still: 250 ms.
	Still time.Duration
}

func (r AxisRule) withDefaults() axis.Rule {
	return axis.Rule{
		Travel: cmp.Or(r.Travel, 0.5), Center: cmp.Or(r.Center, 0.25), End: cmp.Or(r.End, 0.5),
		Still: cmp.Or(r.Still, 250*time.Millisecond),
	}
}

// Rest returns where a raw axis lies when nobody touches it: near 0 for a stick,
// and near an end for a pedal. That is its value on connecting. If it had not
// reported, it is where it first stands still, and known is false until then.
// Standing still near the centre moves the rest there. Any other control rests at 0.
func (d *Device) Rest(c Control) (value float64, known bool) {
	if !d.Attached() || !d.info.has(&c) {
		return 0, false
	}
	rest := d.standing(c)
	return c.part.Of(rest.At, 0), rest.Known
}

// Moved reports whether the player is working a control. A raw axis must be far
// from its [Device.Rest], and so must the one behind a stick or trigger that a
// mapping line makes. For any other control it is [Device.Pressed].
func (d *Device) Moved(c Control) bool {
	if raw := d.Behind(c); raw.kind == KindJoyAxis {
		return d.Pressed(c) && d.Moved(raw.Part(Whole))
	}
	if c.kind != KindJoyAxis {
		return d.Pressed(c)
	}
	whole, part := c.Split()
	rest, known := d.Rest(whole)
	value := d.Value(whole)
	return known && d.live() && d.feed.hub.axisRule.Moved(value, rest) && part.Of(value-rest, 0) != 0
}

// standing returns what is known of a control's rest, after calibration.
func (d *Device) standing(c Control) axis.Standing {
	if c.kind != KindJoyAxis || d.isHatAxis(c.Index()) {
		return axis.Standing{Known: true}
	}
	slot, hub := d.layout.start(c), d.feed.hub
	d.follow(slot)
	rest := d.rests[c.index].Settle(&hub.clock, &hub.axisRule)
	if d.calibration != nil && rest.Known {
		rest.At = d.calibration[slot].Apply(rest.At, false)
	}
	return rest
}

// AxisMove is what a player has done with a raw axis.
type AxisMove struct {
	// Toward is the half that it was pushed to: [Pos] or [Neg].
	Toward Part
	// Pedal says that it rests near the other end, so that its travel is from Rest
	// to 1 or -1. Otherwise it is a stick, and each half is a control of its own.
	Pedal bool
	Rest  float64
}

// AxisWatch waits for a player to move a raw axis, as a capture does. An axis that
// is held when the watch starts must rest first, and a stick's rebound does not count.
type AxisWatch struct {
	device *Device
	axis   Control
	watch  axis.Watch
}

// NewAxisWatch starts to watch a raw axis.
func NewAxisWatch(d *Device, axis Control) *AxisWatch {
	w := &AxisWatch{device: d, axis: axis.Part(Whole)}
	w.Update()
	return w
}

// Update looks at the axis, once a tick. A stick has moved as it passes half way.
// A pedal has once it comes back, or stands still on the far side.
func (w *AxisWatch) Update() (move AxisMove, moved bool) {
	d := w.device
	if w.axis.kind != KindJoyAxis || !d.live() || !d.Reported(w.axis) || d.isHatAxis(w.axis.Index()) {
		w.watch = axis.Watch{}
		return AxisMove{}, false
	}
	m, moved := w.watch.Update(d.Value(w.axis), d.standing(w.axis), &d.feed.hub.clock, &d.feed.hub.axisRule)
	if !moved {
		return AxisMove{}, false
	}
	if m.Side < 0 {
		return AxisMove{Neg, m.Pedal, m.Rest}, true
	}
	return AxisMove{Pos, m.Pedal, m.Rest}, true
}

// Stirring reports whether the axis may be a pedal on its way. A button that goes
// down meanwhile may be that pedal's own switch.
func (w *AxisWatch) Stirring() bool { return w.watch.Stirring }
