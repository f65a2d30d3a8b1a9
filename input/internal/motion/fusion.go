// Package motion turns a pad's gyro and accelerometer into how far it has turned.
// The three spaces are Jibb Smart's, from GyroWiki.
package motion

import "math"

// Sample is one reading of both sensors.
type Sample struct {
	Gyro    Vec // degrees a second
	Accel   Vec // in g
	Seconds float64
}

// Turn is degrees that a pad has turned: its pitch, and its yaw in each space.
type Turn struct {
	Pitch                float64
	Player, World, Local float64
}

// Fusion follows one pad. The zero value is ready.
type Fusion struct {
	// Calibrated is the gyro's bias as the player has measured it.
	Calibrated Vec
	gravity    Vec // the accelerometer without its shakes; zero until it has spoken
	bias       biasLearner
}

// Restart forgets which way is up, after the sensors have been silent.
func (f *Fusion) Restart() { f.gravity = Vec{} }

// Add takes in a sample, and adds what it means to a turn.
func (f *Fusion) Add(s Sample, to *Turn) {
	const (
		pull  = 0.5  // of the way to the accelerometer, each second
		relax = 1.41 // lets a pad that is held up to 45° off turn in full
	)
	s.Gyro = s.Gyro.sub(f.Calibrated)
	f.bias.add(s)
	w := s.Gyro.sub(f.bias.value)

	if f.gravity == (Vec{}) {
		f.gravity = s.Accel
	} else if f.gravity = f.gravity.rotated(w.scaled(-s.Seconds)); s.Accel != (Vec{}) {
		f.gravity = f.gravity.add(s.Accel.sub(f.gravity).scaled(min(pull*s.Seconds, 1)))
	}
	up := Vec{Y: 1}
	if length := f.gravity.length(); length > 1e-6 {
		up = f.gravity.scaled(1 / length)
	}

	t := up.Y*w.Y + up.Z*w.Z
	to.Pitch += w.X * s.Seconds
	to.Player += math.Copysign(min(relax*math.Abs(t), math.Hypot(w.Y, w.Z)), t) * s.Seconds
	to.World += up.dot(w) * s.Seconds
	to.Local += w.Y * s.Seconds
}
