package bindings

import (
	"math"

	"github.com/ohashi-go/ohashi/input"
)

// sensor follows one control of one device, whether or not anything may use it.
type sensor struct {
	reader input.Reader
	x, y   float64 // of the whole control, as last read
	// restless makes a reading count as a change even if it is the same: the
	// first one, and any of movement.
	restless  bool
	down      bool
	part      input.Part // to take of the reading
	kind      input.Kind
	downAt    int // a tick; -1 if it was down before anybody looked
	threshold threshold
	zone      []step // a stick's dead zone, for judging down
	leads     []*lead

	device  *input.Device
	control input.Control
	group   *group
	known   bool // it has been read before
}

// group is the sensors of one whole control, which a set hides together.
type group struct {
	sensors []*sensor
	hider   *layer // the highest that hides it, or nil
}

// sense reads every sensor, and wakes the targets of those that changed.
func (s *System) sense(p *player, tick int) {
	for _, sn := range p.sensors {
		x, y := sn.reader.Read()
		if x == sn.x && y == sn.y && !sn.restless {
			continue
		}
		if s.notice(p, sn, x, y, tick) && s.hub.Focused() {
			p.use(sn.device)
		}
		for _, l := range sn.leads {
			p.wake(l.wire.target)
		}
	}
}

// notice takes in a new reading, and reports whether the player meant it.
func (s *System) notice(p *player, sn *sensor, x, y float64, tick int) (used bool) {
	wasDown, known, lastX, lastY := sn.down, sn.known, sn.x, sn.y
	sn.x, sn.y, sn.known, sn.restless = x, y, true, false

	switch sn.kind {
	case input.KindWheel:
		sn.down, wasDown, sn.restless = sn.device.Pressed(sn.control), false, x != 0
	case input.KindPosition:
		return known && p.travel(x-lastX, y-lastY, tick) >= s.tuning.MouseTravel
	case input.KindMotion, input.KindBall:
		sn.down, sn.restless = sn.threshold.down(sn.level(), wasDown), x != 0 || y != 0
		if sn.down && !wasDown {
			sn.downAt = tick
		}
		return p.travel(x, y, tick) >= s.tuning.MouseTravel
	default:
		sn.down = sn.threshold.down(sn.level(), wasDown)
	}
	if !sn.down || wasDown {
		return false
	}
	if sn.downAt = tick; !known {
		sn.downAt = -1
	}
	return known
}

// level returns the magnitude of the control, after a stick's dead zone.
func (sn *sensor) level() float64 { return length(sn.take(sn.zone)) }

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
