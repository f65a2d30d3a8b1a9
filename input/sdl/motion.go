package sdl

import (
	"math"
	"time"

	"github.com/ohashi-go/ohashi/input"
)

const standardGravity = 9.80665 // m/s²

// openGyro opens a joystick as a gamepad if it has a gyro, and else returns 0.
// Call it before the joystick is opened: it moves the axes that are mapped to
// triggers to their ends, which would be wrong for a pedal that rests elsewhere.
func (l *library) openGyro(k key) gamepad {
	if !l.mayHaveSensors(&l.functions, k) {
		return 0
	}
	g := l.OpenGamepad(k)
	if g != 0 && !l.GamepadHasSensor(g, sensorGyro) {
		l.CloseGamepad(g)
		return 0
	}
	return g
}

// sensors joins the separate events of a pad's gyro and accelerometer into
// samples. Those of a pad that has none are nil, and do nothing.
type sensors struct {
	sdl     *library
	gamepad gamepad
	tick    time.Duration
	opened  time.Time
	on      bool

	sample  input.Motion
	at      time.Duration // when its gyro was read
	started bool          // there has been such a reading since the sensors came on
	pending bool          // the feed has yet to get it
}

func openSensors(sdl *library, k key) *sensors {
	if g := sdl.openGyro(k); g != 0 {
		return &sensors{sdl: sdl, gamepad: g, tick: sdl.sensorTick(), opened: time.Now()}
	}
	return nil
}

// take waits with a gyro's reading for the accelerometer's of the same time, which
// may come before or after it.
func (s *sensors) take(e *sensorEvent, feed *input.Feed) {
	if s == nil || !s.on || e.sensor != sensorGyro && e.sensor != sensorAccel {
		return
	}
	at := time.Duration(e.stamp) * s.tick
	if e.stamp == 0 { // SDL2 has no time from some drivers
		at = time.Since(s.opened)
	}
	if e.sensor == sensorGyro || at != s.at {
		s.flush(feed)
	}
	scaled := func(by float64) input.Vec3 {
		return input.Vec3{X: float64(e.data[0]) * by, Y: float64(e.data[1]) * by, Z: float64(e.data[2]) * by}
	}
	if e.sensor == sensorAccel {
		s.sample.Accel = scaled(1 / standardGravity)
		return
	}
	s.sample.Gyro, s.sample.Elapsed = scaled(180/math.Pi), 0
	if s.started {
		s.sample.Elapsed = at - s.at
	}
	s.at, s.started, s.pending = at, true, true
}

func (s *sensors) flush(feed *input.Feed) {
	if s.pending {
		feed.AddMotion(s.sample)
		s.pending = false
	}
}

func (s *sensors) finishPoll(feed *input.Feed) {
	if s != nil {
		s.flush(feed)
		s.turnOn(feed.WantsMotion())
	}
}

// turnOn drops SDL's refusal: a sensor that is not there, or fails, reads as rest.
func (s *sensors) turnOn(on bool) {
	if on != s.on {
		s.on, s.started = on, false
		s.sdl.SetGamepadSensorEnabled(s.gamepad, sensorGyro, on)
		s.sdl.SetGamepadSensorEnabled(s.gamepad, sensorAccel, on)
	}
}

func (s *sensors) close() {
	if s != nil {
		s.turnOn(false)
		s.sdl.CloseGamepad(s.gamepad)
	}
}
