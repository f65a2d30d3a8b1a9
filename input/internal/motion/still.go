package motion

import "math"

// mean is the average of some samples, each by its length in time.
type mean struct {
	seconds     float64
	count       int
	gyro, accel Vec
	squares     float64 // of the gyro's length
}

func (m *mean) add(other mean) {
	if m.seconds += other.seconds; m.seconds == 0 {
		return
	}
	share := other.seconds / m.seconds
	m.count += other.count
	m.gyro = m.gyro.add(other.gyro.sub(m.gyro).scaled(share))
	m.accel = m.accel.add(other.accel.sub(m.accel).scaled(share))
	m.squares += (other.squares - m.squares) * share
}

func (m *mean) noise() float64 { return math.Sqrt(max(m.squares-m.gyro.dot(m.gyro), 0)) }

// Stillness finds the times when a pad's sensors keep steady. It works on blocks
// of samples, whose averages have little noise. The zero value is ready.
type Stillness struct {
	block mean // being filled
	last  mean // it counts once the next agrees, since a turn may have begun in it
	run   mean // of the steady ones before that
}

// Add takes in a sample, and reports whether it has completed a block.
func (s *Stillness) Add(sample Sample) (completed bool) {
	const (
		blockSeconds = 0.08
		longestRun   = 4 // seconds, so that a bias which drifts with warmth is followed
	)
	s.block.add(mean{sample.Seconds, 1, sample.Gyro, sample.Accel, sample.Gyro.dot(sample.Gyro)})
	if s.block.seconds < blockSeconds {
		return false
	}
	longer := s.run
	if longer.add(s.last); s.block.agreesWith(&longer) {
		s.run, s.run.seconds = longer, min(longer.seconds, longestRun)
	} else {
		s.run = mean{}
	}
	s.last, s.block = s.block, mean{}
	return true
}

func (m *mean) agreesWith(run *mean) bool {
	const (
		shaky = 4    // degrees a second of noise, which only a hand makes
		sway  = 0.6  // degrees a second between averages, apart from their noise
		tilt  = 0.06 // g
	)
	noise := m.noise()
	return run.seconds > 0 && noise < shaky && m.accel.sub(run.accel).length() < tilt &&
		m.gyro.sub(run.gyro).length() < sway+3*noise/math.Sqrt(float64(m.count))
}

// Steady returns what the gyro has kept reading, and for how many seconds.
func (s *Stillness) Steady() (gyro Vec, seconds float64) { return s.run.gyro, s.run.seconds }

// biasLearner takes what a gyro reads while its pad lies still for its bias.
type biasLearner struct {
	still Stillness
	value Vec

	// A short stillness gives a value at once, so that the view does not drift
	// meanwhile. If it ends soon, the last one to have been kept comes back.
	kept    Vec
	keptFor float64 // seconds
}

func (b *biasLearner) add(s Sample) {
	const brief, ample = 0.4, 1 // seconds
	if !b.still.Add(s) {
		return
	}
	gyro, seconds := b.still.Steady()
	if seconds == 0 || seconds < b.keptFor || !isBias(gyro) || !isBias(gyro.sub(b.kept)) {
		b.value = b.kept
		return
	}
	if b.value = gyro; seconds >= brief {
		b.kept, b.keptFor = gyro, min(seconds, ample)
	}
}

// isBias reports whether a steady reading is too small to be a turn: 3° a second
// about each axis, with room for noise, but never 5 in all.
func isBias(gyro Vec) bool { return gyro.Within(3.2) && gyro.length() < 4.4 }
