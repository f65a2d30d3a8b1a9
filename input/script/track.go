package script

import (
	"math"
	"strconv"

	"github.com/ohashi-go/ohashi/input"
)

// track is a device that is being recorded.
type track struct {
	name string
	info input.Info // as its connect line gave it
}

func (t track) target(c input.Control) string {
	if t.name == keyboardName {
		return c.String()
	}
	return t.name + ":" + c.String()
}

// takes reports whether a script can set c. Folded hats are set by their
// buttons, and a layout that a later setup gave comes from that setup again.
func (t track) takes(c input.Control) bool {
	return t.info.Has(c) && (c.Kind() != input.KindHat || !t.info.FoldedHats)
}

func (r *Recorder) record(e input.Event) {
	switch t, known := r.tracks[e.Device]; {
	case e.Kind == input.EventAdded && !known:
		r.recordConnect(r.hub.Device(e.Device))
	case e.Kind == input.EventRemoved && known:
		r.out.line(r.tick(), "disconnect", t.name)
		delete(r.tracks, e.Device)
	case e.Kind == input.EventFocus:
		r.recordFocus()
	case e.Kind == input.EventTouch:
		r.recordTouch(e.Touch, e.Value > 0)
	case e.Kind == input.EventText:
		r.out.line(r.tick(), "type", strconv.Quote(string(e.Rune)))
	case e.Kind == input.EventMotion && known:
		r.recordMotion(t, r.hub.Device(e.Device))
	case known && t.takes(e.Control):
		r.out.setting(r.tick(), t.target(e.Control), e.Raw)
	}
}

func (r *Recorder) recordFocus() {
	state := "off"
	if r.hub.Focused() {
		state = "on"
	}
	r.out.line(r.tick(), "focus", state)
}

func (r *Recorder) recordTouch(t input.Touch, down bool) {
	where := "up"
	if down {
		where = formatNumber(t.Position.X) + "," + formatNumber(t.Position.Y)
	}
	r.out.line(r.tick(), "touch", strconv.Itoa(t.ID), where)
	if r.hub.TouchClaimed(t.ID) {
		r.out.word("claimed")
	}
}

func (r *Recorder) recordMotion(t track, d *input.Device) {
	three := func(v input.Vec3) string {
		return formatNumber(v.X) + "," + formatNumber(v.Y) + "," + formatNumber(v.Z)
	}
	r.samples = d.AppendMotion(r.samples[:0])
	for _, m := range r.samples {
		r.out.line(r.tick(), t.target(input.JoyAccel)+"="+three(m.Accel), t.target(input.JoyGyro)+"="+three(m.Gyro)+","+formatTime(m.Elapsed))
	}
}

func (r *Recorder) recordConnect(d *input.Device) {
	t := track{name: keyboardName, info: d.Info()}
	t.info.Virtual = true
	t.info.Hats -= t.info.AxisHats // a replay finds them again
	if r.unused && t.info == builtInKeyboard() {
		r.unused = false
		r.tracks[d.ID()] = t
		return
	}
	r.dropUnusedKeyboard()

	kind := "joystick"
	if t.info.Class == input.Keyboard {
		kind = "keyboard"
	} else if t.info.Standard {
		kind = "pad"
	}
	if kind != "keyboard" || r.hasKeyboard() {
		r.numbered++
		t.name = kind[:1] + strconv.Itoa(r.numbered)
	}
	r.tracks[d.ID()] = t
	r.out.line(r.tick(), "connect", t.name, kind)
	if kind == "joystick" && t.info.Axes+t.info.Buttons+t.info.Hats+t.info.Balls == 0 {
		r.out.word("buttons=0") // with no counts it would get ample ones
	}
	r.recordProperties(&t.info)
}

func (r *Recorder) recordProperties(info *input.Info) {
	for _, p := range properties {
		if value, set := p.print(info); set && p.flag {
			r.out.word(p.key)
		} else if set {
			r.out.word(p.key + "=")
			r.out.value(value)
		}
	}
}

func (r *Recorder) hasKeyboard() bool {
	for _, t := range r.tracks {
		if t.name == keyboardName {
			return true
		}
	}
	return false
}

// dropUnusedKeyboard takes away the keyboard that a player starts with, once it
// is clear that the hub did not start with the like.
func (r *Recorder) dropUnusedKeyboard() {
	if r.unused {
		r.unused = false
		r.out.line(0, "disconnect", keyboardName)
	}
}

// recordPresent writes tick 0 for a hub that is running already.
func (r *Recorder) recordPresent() {
	r.recordTPS()
	for _, d := range r.hub.Devices() {
		r.recordConnect(d)
		for _, whole := range d.AppendControls(nil) {
			for _, p := range statefulParts(whole) {
				r.recordState(d, whole.Part(p))
			}
		}
	}
	if !r.hub.Focused() {
		r.recordFocus()
	}
	for _, t := range r.hub.AppendTouches(nil) {
		r.recordTouch(t, true)
	}
}

// recordState writes what a control reads now. An axis that has reported and is
// back at 0 gets the least value that is not 0 for one tick, so that it has
// reported in the replay too.
func (r *Recorder) recordState(d *input.Device, c input.Control) {
	t, value := r.tracks[d.ID()], d.Raw(c)
	if value == 0 && c.Kind() == input.KindJoyAxis && d.Reported(c) {
		value = math.SmallestNonzeroFloat64
		r.centred = append(r.centred, t.target(c))
	}
	if value != 0 && t.takes(c) {
		r.out.setting(0, t.target(c), value)
	}
}

// statefulParts returns the parts of a control that keep a value from tick to tick.
func statefulParts(c input.Control) []input.Part {
	switch {
	case c.IsMovement():
		return nil
	case c.Kind() == input.KindHat || c.Kind() == input.KindDPad:
		return []input.Part{input.Up, input.Right, input.Down, input.Left}
	case c.IsVector():
		return []input.Part{input.X, input.Y}
	}
	return []input.Part{input.Whole}
}
