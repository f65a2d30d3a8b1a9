package bindings

import (
	"fmt"

	"github.com/ohashi-go/ohashi/actions"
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
	CauseConflict Cause = iota
	// CauseRequired is that Action is required, and cannot lose its last binding of Class.
	CauseRequired
	// CauseLocked is that the bindings of Action cannot be changed.
	CauseLocked
	// CauseBlocked is that the required Action has no binding of Class left while
	// the higher set of Other is on.
	CauseBlocked
	// CauseGaveWay is that Action lost its default Binding, which the player has put on Other.
	CauseGaveWay
)

// String returns the value in lower-case words.
func (c Cause) String() string {
	return enum.Name(c, "conflict", "required", "locked", "blocked", "gave way")
}

// Error says it in English, and names the actions.
func (p *Problem) Error() string {
	switch p.Cause {
	case CauseRequired:
		return fmt.Sprintf("%v is required, so it keeps its last %v binding", p.Action, p.Class)
	case CauseLocked:
		return fmt.Sprintf("%v is locked, so it keeps its bindings", p.Action)
	case CauseBlocked:
		return fmt.Sprintf("%v is required, but %v hides its %v bindings while that set is on", p.Action, p.Other, p.Class)
	case CauseGaveWay:
		return fmt.Sprintf("%v gives up its default %v, which the profile has on %v", p.Action, p.Binding, p.Other)
	}
	return fmt.Sprintf("%v conflicts with %v on %v", p.Action, p.Other, p.Binding)
}
