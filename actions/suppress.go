package actions

// Suppress takes back what an action did on this tick, as if its input had been
// canceled: a press that began now has not happened, and one from before ends as
// canceled. A buffered press is forgotten. [State.Frame] changes to match, so peers
// that apply it come to the same state.
//
// The next frame may press the action again. A player of package bindings has a
// Suppress of its own, which also waits for the control to come up.
func (s *State) Suppress(action Action) {
	d := definitionOf(action)
	i := s.frame.places.index(d)
	if i < 0 {
		return
	}
	was, c := s.flags[i], &s.cells[i]
	wasPressed := was&justReleased != 0 || was&(pressed|justPressed) == pressed
	if d.options.When.kind == whenToggle && was&(justReleased|canceled) == justReleased {
		// This press switched it off, so without it the toggle is still on.
		s.frame.samples[i], s.flags[i] = sample{}, pressed|was&buffered
		return
	}
	if was&justPressed != 0 {
		c.pressedAt = c.pressedBefore
	}
	s.frame.samples[i], s.flags[i] = sample{signal: signalCanceled}, edges[bit(wasPressed)][signalCanceled]
	c.forget()
	for _, q := range s.frame.catalog.sequences {
		if q.uses(d) {
			clear(s.marksOf(Sequence{q, false}))
			clear(s.marksOf(Sequence{q, true}))
		}
	}
}
