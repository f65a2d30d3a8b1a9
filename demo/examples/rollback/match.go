package main

import "github.com/ohashi-go/ohashi/actions"

// match is all that the peers must agree on. It knows no device.
type match struct {
	runners [2]runner
	states  [2]actions.State // which hold the buffered jumps
}

type runner struct{ x, height, rise float64 }

func (m *match) step(frames [2]*actions.Frame) error {
	for side, frame := range frames {
		in, r := &m.states[side], &m.runners[side]
		if err := in.Apply(frame); err != nil {
			return err
		}
		if r.height == 0 && in.Consume(jump, 150*actions.Millisecond) {
			r.rise = 8
		}
		r.x += 4 * in.Axis(run)
		r.height, r.rise = max(r.height+r.rise, 0), r.rise-0.5
	}
	return nil
}

func (m *match) copyFrom(other *match) {
	m.runners = other.runners
	for side := range m.states {
		m.states[side].CopyFrom(&other.states[side]) // an assignment would share its arrays
	}
}
