package actions

import (
	"errors"
	"fmt"
	"slices"
)

// Sequence is an ordered list of presses and directions, such as a special
// move. It is made of actions, so it survives rebinding. Ask [State.Performed].
type Sequence struct {
	def      *sequence
	mirrored bool
}

// Step is one step of a sequence: a [Button] being pressed, or [Vector.Toward].
type Step interface{ step() step }

type step struct {
	action    *definition
	direction Direction // of a vector
}

func (s step) step() step   { return s }
func (b Button) step() step { return step{action: b.def} }

// Toward returns the step of a vector turning to a direction.
func (v Vector) Toward(d Direction) Step { return step{v.def, d} }

type sequence struct {
	set    *Set
	name   string
	gap    Duration
	steps  []step
	offset int // of its marks, within the set's
}

// Sequence declares a sequence of the set's own actions, each step at most gap
// after the one before; like any duration, that is at least a tick.
//
// Other input in between does no harm, a button may come
// on the same tick as the direction before it, and a first direction may be held
// for any time before it rolls into the next. It panics on a bad name or step.
func (s *Set) Sequence(name string, gap Duration, steps ...Step) Sequence {
	q := &sequence{set: s, name: name, gap: gap}
	for _, step := range steps {
		q.steps = append(q.steps, step.step())
	}
	for _, earlier := range s.sequences {
		q.offset += earlier.marks()
	}
	if err := errors.Join(s.checkNew(name), q.check()); err != nil {
		must(fmt.Errorf("%s.%s: %w", s.name, name, err))
	}
	s.sequences = append(s.sequences, q)
	return Sequence{def: q}
}

// String returns the full name, such as "fight.fireball".
func (q Sequence) String() string {
	if q.def == nil {
		return "an undeclared sequence"
	}
	return q.def.set.name + "." + q.def.name
}

// Mirrored returns the sequence with left and right swapped, for a character
// who faces the other way.
func (q Sequence) Mirrored() Sequence { return Sequence{q.def, !q.mirrored} }

// Performed reports whether the last step of a sequence came on this tick. Its
// steps are then used up.
func (s *State) Performed(q Sequence) bool {
	if q.def == nil || !s.Includes(q.def.set) {
		return false
	}
	marks := s.marksOf(q)
	return s.tick > 0 && marks[len(marks)-1].tick == s.tick
}

func (q *sequence) check() error {
	if len(q.steps) == 0 {
		return errors.New("a sequence needs a step")
	}
	for i, step := range q.steps {
		if step.action == nil || step.action.set != q.set {
			return fmt.Errorf("step %d is not an action of this set", i+1)
		}
		if !step.direction.valid() {
			return fmt.Errorf("step %d has no such direction", i+1)
		}
	}
	return nil
}

// marks returns how many the sequence needs: one a step, for each way of facing.
// A mark is the last instant at which the steps up to it were complete, or zero.
func (q *sequence) marks() int { return 2 * len(q.steps) }

func (q *sequence) uses(action *definition) bool {
	return slices.ContainsFunc(q.steps, func(s step) bool { return s.action == action })
}

func (q *sequence) describe() string {
	text := fmt.Sprint(q.set.name, ".", q.name, " ", q.gap.number())
	for _, step := range q.steps {
		text += fmt.Sprintf(" %s:%d", step.action.name, step.direction)
	}
	return text
}

func (s *State) marksOf(q Sequence) []instant {
	start := int(s.frame.places.find(q.def.set).sequence) + q.def.offset
	if q.mirrored {
		start += len(q.def.steps)
	}
	return s.marks[start : start+len(q.def.steps)]
}

// followSequences runs after the cells have moved on, while s.frame is still the one before f.
func (s *State) followSequences(f *Frame) {
	for _, q := range s.frame.catalog.sequences {
		s.follow(Sequence{q, false}, f)
		s.follow(Sequence{q, true}, f)
	}
}

func (s *State) follow(q Sequence, f *Frame) {
	marks := s.marksOf(q)
	// Directions go first, so that a button can follow one on the same tick.
	// Later steps go before earlier ones, so that one press takes one step.
	for _, kind := range [...]Kind{KindVector, KindButton} {
		for i, step := range slices.Backward(q.def.steps) {
			if step.action.kind != kind {
				continue
			}
			if f.samples[s.frame.places.index(step.action)].signal == signalCanceled {
				clear(marks)
				return
			}
			if (i == 0 || marks[i-1].tick > 0 && s.within(marks[i-1], q.def.gap)) && s.takes(q, i, f) {
				marks[i] = s.now()
			}
		}
	}
	if last := len(marks) - 1; marks[last].tick == s.tick {
		clear(marks[:last])
	}
}

// takes reports whether the player makes step i of q on this tick.
func (s *State) takes(q Sequence, i int, f *Frame) bool {
	steps := q.def.steps
	at := s.frame.places.index(steps[i].action)
	if steps[i].action.kind == KindButton {
		return s.flags[at]&justPressed != 0
	}
	want := steps[i].direction
	if q.mirrored {
		want = want.mirrored()
	}
	rolls := i == 0 && len(steps) > 1 && steps[1].action == steps[0].action &&
		steps[1].direction != steps[0].direction && steps[1].direction != Neutral
	return f.samples[at].direction() == want && (rolls || s.frame.samples[at].direction() != want)
}
