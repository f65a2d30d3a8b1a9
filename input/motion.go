package input

import (
	"time"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/input/internal/motion"
	"github.com/ohashi-go/ohashi/internal/clock"
	"github.com/ohashi-go/ohashi/internal/enum"
)

// Vec3 is a vector in a pad's axes, which are SDL's: x right, y up, and z towards
// the player. A turn about one is anticlockwise, seen from its tip.
type Vec3 struct{ X, Y, Z float64 }

// Motion is one sample of a pad's sensors.
type Motion struct {
	Gyro  Vec3 // degrees a second
	Accel Vec3 // in g; a pad that lies flat reads 0, 1, 0
	// Elapsed is the time since the sample before, by the sensor's own clock.
	Elapsed time.Duration
}

// GyroSpace says which turn of a pad counts as left and right.
type GyroSpace uint8

// The spaces. They are Jibb Smart's, from GyroWiki.
const (
	PlayerSpace GyroSpace = iota // about the vertical, leniently, however the pad is held
	WorldSpace                   // about the vertical exactly
	LocalSpace                   // about the pad's own y
)

// String returns "player", "world" or "local".
func (s GyroSpace) String() string { return enum.Name(s, "player", "world", "local") }

const (
	// A sample that is longer, or a tick's samples that are much longer than the
	// tick, come after a stall. The player has not seen that turn, and is spared it.
	longestSample = 100 * time.Millisecond
	longestBurst  = 250 * time.Millisecond

	mostSamples  = 1024 // between two ticks
	fastestGyro  = 1e4
	hardestShake = 64
)

// sensors is a feed's gyro and accelerometer.
type sensors struct {
	latest   Motion
	sampled  bool // its backend sends samples, rather than setting values
	waiting  []Motion
	thisTick []Motion
	wantedAt time.Duration
	heardAt  time.Duration
	fusion   motion.Fusion
	turn     motion.Turn
}

func newSensors() *sensors {
	const usual = 64
	return &sensors{wantedAt: clock.Never, waiting: make([]Motion, 0, usual), thisTick: make([]Motion, 0, usual)}
}

// AddMotion reports a sample of a device with [FeatureMotion]. Every sample between
// two ticks counts. One with an impossible number is dropped.
//
// A device that is set from code can set [JoyGyro] and [JoyAccel] instead. Those
// values then count as one sample on each tick.
func (f *Feed) AddMotion(m Motion) {
	s := f.sensors
	if s == nil || !motion.Vec(m.Gyro).Within(fastestGyro) || !motion.Vec(m.Accel).Within(hardestShake) {
		return
	}
	m.Elapsed = f.unlessStalled(m.Elapsed)
	if s.latest, s.sampled = m, true; len(s.waiting) < mostSamples {
		s.waiting = append(s.waiting, m)
	}
}

// unlessStalled returns a sample's length, or 0 after a stall or a wrapped timestamp.
func (f *Feed) unlessStalled(elapsed time.Duration) time.Duration {
	if elapsed < 0 || elapsed > max(longestSample, 2*f.tickLength()) {
		return 0
	}
	return elapsed
}

func (f *Feed) tickLength() time.Duration {
	if f.hub == nil {
		return clock.Longest
	}
	return time.Second / time.Duration(f.hub.tps)
}

// WantsMotion reports whether anything has been reading the device's motion.
// Sensors cost battery, so a backend keeps them on only meanwhile.
func (f *Feed) WantsMotion() bool {
	return f.sensors != nil && f.device != nil && f.hub.clock.Within(f.sensors.wantedAt, longestBurst)
}

// set takes one part of a value that is held from tick to tick.
func (s *sensors) set(c Control, value float64) {
	v, limit := &s.latest.Gyro, float64(fastestGyro)
	if c.index == JoyAccel.index {
		v, limit = &s.latest.Accel, hardestShake
	}
	if possible := value >= -limit && value <= limit; !possible {
		value = 0
	}
	switch c.part {
	case X:
		v.X = value
	case Y:
		v.Y = value
	case Z:
		v.Z = value
	}
}

// takeMotion works this tick's samples into a turn.
func (d *Device) takeMotion() {
	s, hub := d.feed.sensors, d.feed.hub
	s.thisTick, s.waiting, s.turn = s.waiting, s.thisTick[:0], motion.Turn{}
	if !s.sampled && s.latest != (Motion{}) {
		s.thisTick = append(s.thisTick, Motion{s.latest.Gyro, s.latest.Accel, d.feed.unlessStalled(hub.clock.Step)})
	}
	if len(s.thisTick) == 0 {
		return
	}
	burst := max(longestBurst, 2*d.feed.tickLength())
	if hub.clock.Since(s.heardAt) > burst {
		s.fusion.Restart()
	}
	s.heardAt, s.fusion.Calibrated = hub.clock.Now, motion.Vec(d.setup.GyroBias)
	var total time.Duration
	for _, m := range s.thisTick {
		s.fusion.Add(m.sample(), &s.turn)
		total += m.Elapsed
	}
	if total > burst || hub.justReturned() {
		s.turn = motion.Turn{}
	}
	hub.emit(Event{Kind: EventMotion, Device: d.id})
}

func (m Motion) sample() motion.Sample {
	return motion.Sample{Gyro: motion.Vec(m.Gyro), Accel: motion.Vec(m.Accel), Seconds: m.Elapsed.Seconds()}
}

// wantSensors returns the device's sensors, or nil, and has them switched on.
func (d *Device) wantSensors() *sensors {
	if !d.Attached() || d.feed.sensors == nil {
		return nil
	}
	d.feed.sensors.wantedAt = d.feed.hub.clock.Now
	return d.feed.sensors
}

// Motion returns the latest sample of a pad's sensors, with their bias. Like every
// reading of motion it switches them on, for as long as it is repeated, so the
// first answers may be at rest. For a pad without them the error wraps
// [errors.ErrUnsupported].
func (d *Device) Motion() (Motion, error) {
	if err := d.can(FeatureMotion); err != nil {
		return Motion{}, err
	}
	return d.wantSensors().latest, nil
}

// AppendMotion appends the samples that came on this tick. It does not switch the
// sensors on.
func (d *Device) AppendMotion(samples []Motion) []Motion {
	if !d.Attached() || d.feed.sensors == nil {
		return samples
	}
	return append(samples, d.feed.sensors.thisTick...)
}

// Turn returns the degrees that a pad has turned on this tick, x to the right and
// y down, without its gyro's bias. [PadGyro] is this in [PlayerSpace].
func (d *Device) Turn(space GyroSpace) dmath.Vec2 {
	s := d.wantSensors()
	if s == nil || !d.live() || space > LocalSpace {
		return dmath.Vec2{}
	}
	yaw := [...]float64{s.turn.Player, s.turn.World, s.turn.Local}[space]
	return dmath.NewVec2(0-yaw, 0-s.turn.Pitch) // never a negative zero
}
