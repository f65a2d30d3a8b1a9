package actions

import "fmt"

// Apply moves the state on by one tick. The error is for a frame of other actions.
func (s *State) Apply(f *Frame) error {
	c := s.frame.catalog
	if f == nil || !c.matches(f.catalog) {
		return errOtherActions
	}
	s.tick++
	s.clock.Advance(s.TPS(), f.Elapsed())
	if c == nil {
		return nil
	}
	from := 0
	for _, i := range c.timed {
		s.advance(from, f.samples[from:i])
		s.advance(i, []sample{{signal: s.judge(i, f.samples[i], f.timeFactor())}})
		from = i + 1
	}
	s.advance(from, f.samples[from:])
	if len(s.marks) > 0 {
		s.followSequences(f)
	}
	copy(s.frame.samples, f.samples)
	s.frame.timeScale, s.frame.elapsed = f.timeScale, f.elapsed
	return nil
}

// advance gives a run of actions their edges.
func (s *State) advance(from int, samples []sample) {
	flags := s.flags[from:][:len(samples)]
	for i := range samples {
		was, signal := flags[i], samples[i].signal&3
		if flags[i] = edges[was&pressed][signal] | was&keeps[signal]; flags[i]&justPressed != 0 {
			c := &s.cells[from+i]
			c.pressedBefore, c.pressedAt = c.pressedAt, s.now()
		}
	}
}

var errOtherActions = fmt.Errorf("%w: it holds other actions than the state", ErrBadFrame)

// edges gives an action's flags by whether it was pressed, and by its signal.
var edges = [2][4]flags{
	{
		signalDown:  pressed | justPressed | buffered,
		signalAgain: pressed | justPressed | buffered,
	},
	{
		signalUp:       justReleased,
		signalDown:     pressed,
		signalCanceled: justReleased | canceled,
		signalAgain:    justReleased | pressed | justPressed | buffered,
	},
}

// keeps gives the flags that outlast a tick, by the signal.
var keeps = [4]flags{signalUp: buffered, signalDown: buffered}
