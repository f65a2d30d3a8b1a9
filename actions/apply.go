package actions

import "fmt"

// Apply moves the state on by one tick. The error is for a frame of other actions.
func (s *State) Apply(f *Frame) error {
	c := s.frame.catalog
	if f == nil || !c.matches(f.catalog) {
		return errOtherActions
	}
	s.tick++
	if c == nil {
		return nil
	}
	tick, timed, samples := s.tick, c.timed, f.samples
	flags, cells := s.flags[:len(samples)], s.cells[:len(samples)]
	for i := range samples {
		signal := samples[i].signal
		if len(timed) > 0 && timed[0] == i {
			signal, timed = s.judge(i, signal, f.timeFactor()), timed[1:]
		}
		was := flags[i]
		now := edges[was&pressed][signal&3] | was&keeps[signal&3]
		pressedAt := cells[i].pressedAt
		if now&justPressed != 0 {
			pressedAt = tick
		}
		flags[i], cells[i].pressedAt = now, pressedAt
	}
	if len(s.marks) > 0 {
		s.followSequences(f)
	}
	copy(s.frame.samples, f.samples)
	s.frame.timeScale = f.timeScale
	return nil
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
