package actions

import "time"

// instant is a point in a state's time. Durations in ticks go by the one number,
// and those in real time by the other. The zero instant is before the first tick.
type instant struct {
	tick int
	time time.Duration
}

func (s *State) now() instant { return instant{s.tick, s.clock.Now} }

// ruler measures time in one unit: ticks, or nanoseconds.
type ruler struct {
	state   *State
	inTicks bool
}

// ruler returns the one for some durations. It counts ticks unless one is real time.
func (s *State) ruler(first, second Duration) ruler { return ruler{s, first <= 0 && second <= 0} }

// step returns the length of the latest tick.
func (r ruler) step() int64 {
	if r.inTicks {
		return 1
	}
	return int64(r.state.clock.Step)
}

func (r ruler) since(then instant) int64 {
	if r.inTicks {
		return int64(r.state.tick - then.tick)
	}
	return int64(r.state.clock.Since(then.time))
}

// length returns d times a factor. At a fixed rate that is whole ticks. It is
// never less than one tick.
func (r ruler) length(d Duration, factor float64) int64 {
	// The conversions round each product, so that no platform fuses it with the sum.
	if length, ticks := d.units(); r.state.clock.Free && length > 0 {
		return max(int64(float64(float64(int64(length)+int64(ticks)*r.step())*factor)), r.step())
	}
	return max(int64(float64(float64(d.Ticks(r.state.TPS()))*factor)+0.5), 1) * r.step()
}

// within reports whether no more than d has passed since an instant.
func (s *State) within(then instant, d Duration) bool {
	r := s.ruler(d, d)
	return r.since(then) <= r.length(d, 1)
}
