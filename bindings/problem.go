package bindings

import (
	"errors"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/edit"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/enum"
)

// Problem is a refusal or a warning about one action's bindings, with what a
// screen needs to put it in its own words. Find it with [errors.As].
type Problem struct {
	Cause  Cause
	Action actions.Action
	Class  input.Class
	// Other and Binding are set where the cause says so.
	Other   actions.Action
	Binding Binding
}

// Cause is what a [Problem] is about.
type Cause uint8

// The causes.
const (
	// CauseConflict is that Binding would be, or is, on both Action and Other.
	CauseConflict = Cause(edit.Conflict)
	// CauseRequired is that Action is required, and cannot lose its last binding of Class.
	CauseRequired = Cause(edit.Required)
	// CauseLocked is that the bindings of Action cannot be changed.
	CauseLocked = Cause(edit.Locked)
	// CauseBlocked is that the required Action has no binding of Class left while
	// the higher set of Other is on.
	CauseBlocked = Cause(edit.Blocked)
	// CauseGaveWay is that Action lost its default Binding, which the player has put on Other.
	CauseGaveWay = Cause(edit.GaveWay)
	// CauseMomentary is that Action must be held, which Binding cannot be: a wheel notch, say.
	CauseMomentary = Cause(edit.Momentary)
)

// String returns the value in lower-case words.
func (c Cause) String() string {
	return enum.Name(c, "conflict", "required", "locked", "blocked", "gave way", "momentary")
}

// Error says it in English, and names the actions.
func (p *Problem) Error() string {
	return (&edit.Problem{Cause: edit.Cause(p.Cause), Action: p.Action, Class: p.Class, Other: p.Other, Binding: p.Binding.syntax}).Error()
}

// ConflictsWith returns the conflicts that an action would have if it were
// bound to a source. A conflict is the same control or chord on another action
// of the same set, as a binding or as a part of a dpad or axis. Actions whose
// defaults already meet in that way never conflict with each other.
func (t Table) ConflictsWith(action actions.Action, source Source) []*Problem {
	return wrapProblems(t.lists().ConflictsWith(action, From(source).syntax))
}

// Conflicts returns the conflicts in force, which a player chose to keep or
// wrote into a profile. Each control is reported against its first rival.
func (t Table) Conflicts() []*Problem { return wrapProblems(t.lists().Conflicts()) }

func wrapProblem(p *edit.Problem) *Problem {
	return &Problem{Cause(p.Cause), p.Action, p.Class, p.Other, Binding{p.Binding}}
}

func wrapProblems(problems []*edit.Problem) (wrapped []*Problem) {
	for _, p := range problems {
		wrapped = append(wrapped, wrapProblem(p))
	}
	return wrapped
}

// wrapError makes a refusal a [*Problem], and leaves any other error as it is.
func wrapError(err error) error {
	if p := (*edit.Problem)(nil); errors.As(err, &p) {
		return wrapProblem(p)
	}
	return err
}
