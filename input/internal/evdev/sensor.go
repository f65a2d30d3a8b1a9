package evdev

import (
	"sync"
	"time"
)

// The kernel queues only 16 samples, fewer than a fast sensor makes in a tick.
// So they are collected between ticks too, until so many wait that the game must
// have stalled.
const (
	collectEvery = 8 * time.Millisecond
	mostSamples  = 512
)

// sensor is an open motion sensor.
type sensor struct {
	mutex sync.Mutex
	timer *time.Timer
	node  *node
	decoder
	samples []Sample
	closed  bool
}

// openSensor returns nil if it may not, or if the driver does not give the units.
func openSensor(d *Device) *sensor {
	const nintendo = 0x057e
	s := &sensor{node: open(d.Node), decoder: decoder{nintendo: d.ids.vendor == nintendo}}
	if s.node == nil {
		return nil
	}
	if !s.readAxes() {
		s.node.close()
		return nil
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.samples, s.timer = make([]Sample, 0, mostSamples), time.AfterFunc(collectEvery, s.collectAgain)
	return s
}

// readAxes asks where the axes are, since events tell only of changes.
func (s *sensor) readAxes() bool {
	for code := range s.values {
		info, ok := s.node.axis(code)
		if !ok || info.resolution <= 0 {
			return false
		}
		s.values[code], s.units[code] = info.value, float64(info.resolution)
	}
	return true
}

func (s *sensor) stalled() bool { return len(s.samples) == mostSamples }

func (s *sensor) collect() (present bool) {
	return s.node.drain(func(e *event) {
		switch s.decode(e) {
		case complete:
			if sample := s.sample(); !s.stalled() {
				s.samples = append(s.samples, sample)
			}
		case outOfStep:
			s.readAxes() // which fails only for a device that has gone
		}
	})
}

func (s *sensor) collectAgain() {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if !s.closed && s.collect() && !s.stalled() {
		s.timer.Reset(collectEvery)
	}
}

// read hands over each sample that has come since the last call. After a stall
// it drops them, as what they tell of is long past.
func (s *sensor) read(take func(Sample)) (present bool) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if present = s.collect(); !s.stalled() {
		for _, sample := range s.samples {
			take(sample)
		}
	}
	s.samples = s.samples[:0]
	s.timer.Reset(collectEvery)
	return present
}

func (s *sensor) close() {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.closed = true
	s.node.close()
}
