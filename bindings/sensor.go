package bindings

import (
	"math"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/input"
)

// sensor follows one control of one device, whether or not anything may use it.
// It fills two cache lines, of which an idle tick reads the first.
type sensor struct {
	reader input.Reader
	x, y   float64 // of the whole control, as last read
	// restless makes a reading count as a change even if it is the same: the
	// first one, and any of movement.
	restless bool
	known    bool // it has been read before
	down     bool
	part     input.Part // to take of the reading
	kind     input.Kind
	since    int            // the tick on which it went down or up; -1 if before anybody looked
	shortcut actions.Action // that it drives by itself, or nil

	threshold threshold
	zone      step // a stick's dead zone
	device    *input.Device
	*wiring
}

// wiring is the part of a sensor that a shortcut does not need.
type wiring struct {
	leads   []*lead
	control input.Control
	group   *group
}

// group is the sensors of one whole control, which a set hides together.
type group struct {
	sensors []*sensor
	hider   *layer // the highest that hides it, or nil
}

// sense reads every sensor, and wakes the targets of those that changed.
func (s *System) sense(p *player, tick int) {
	for _, sn := range p.sensors {
		switch x, y := sn.reader.Read(); {
		case x == sn.x && y == sn.y && !sn.restless:
		case sn.shortcut != nil:
			p.takeShortcut(sn, x, y, tick)
		default:
			s.notice(p, sn, x, y, tick)
		}
	}
}

// notice takes in a new reading.
func (s *System) notice(p *player, sn *sensor, x, y float64, tick int) {
	dx, dy, known := x-sn.x, y-sn.y, sn.known
	sn.x, sn.y, sn.known, sn.restless = x, y, true, false
	_, _, down := sn.measure()
	flipped := down != sn.down
	used := down && flipped

	switch sn.kind {
	case input.KindWheel: // each notch is a new press
		down, sn.restless = sn.device.Pressed(sn.control), x != 0
		flipped, used = x != 0, down
	case input.KindMotion, input.KindBall:
		sn.restless = x != 0 || y != 0
		used = p.travel(x, y, tick) >= s.tuning.MouseTravel
	case input.KindPosition:
		used = known && p.travel(dx, dy, tick) >= s.tuning.MouseTravel
	}
	if sn.down = down; !known {
		sn.since = -1
	} else if flipped {
		sn.since = tick
	}
	if used && known && s.hub.Focused() {
		p.use(sn.device)
	}
	for _, l := range sn.leads {
		p.wake(l.wire.target, tick)
	}
}

// measure returns the control's value, after a stick's dead zone, and whether that is down.
func (sn *sensor) measure() (x, y float64, down bool) {
	x, y = sn.x, sn.y
	level := length(x, y)
	if sn.kind == input.KindStick {
		x, y, level = deadZone(sn.zone, x, y, level)
	}
	if sn.part != input.Whole {
		x, y = sn.part.Of(x, y), 0
		level = math.Abs(x)
	}
	return x, y, sn.threshold.down(level, sn.down)
}

// take returns the sensor's part of its reading, after some steps.
func (sn *sensor) take(before []step) (x, y float64) {
	x, y = sn.x, sn.y
	if len(before) > 0 {
		x, y = shape(before, x, y)
	}
	if sn.part != input.Whole {
		return sn.part.Of(x, y), 0
	}
	return x, y
}

// active reports whether the control is down, or is a wheel that turns at all.
func (sn *sensor) active() bool { return sn.down || sn.kind == input.KindWheel && sn.x != 0 }

func (sn *sensor) notched() bool { return sn.kind == input.KindWheel && sn.down }

// travel adds up the mouse's movement, forgetting a tenth of it on each tick.
// Several sensors can report the same movement, so it counts once a tick.
func (r *resolver) travel(dx, dy float64, tick int) float64 {
	if moved := length(dx, dy); moved > 0 && tick != r.mouseAt {
		r.mouseTravel = r.mouseTravel*math.Pow(0.9, float64(tick-r.mouseAt)) + moved
		r.mouseAt = tick
		return r.mouseTravel
	}
	return 0
}
