package edit

import (
	"fmt"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// Problem is the public type of that name.
type Problem struct {
	Cause   Cause
	Action  actions.Action
	Class   input.Class
	Other   actions.Action
	Binding syntax.Binding
}

// Cause is what a Problem is about.
type Cause uint8

// The causes.
const (
	Conflict Cause = iota
	Required
	Locked
	Blocked
	GaveWay
	Momentary
)

// Error says it in English, and names the actions.
func (p *Problem) Error() string {
	switch p.Cause {
	case Required:
		return fmt.Sprintf("%v is required, so it keeps its last %v binding", p.Action, p.Class)
	case Locked:
		return fmt.Sprintf("%v is locked, so it keeps its bindings", p.Action)
	case Blocked:
		return fmt.Sprintf("%v is required, but %v hides its %v bindings while that set is on", p.Action, p.Other, p.Class)
	case Momentary:
		return fmt.Sprintf("%v must be held, but %v is down only for a moment", p.Action, p.Binding)
	case GaveWay:
		return fmt.Sprintf("%v gives up its default %v, which the profile has on %v", p.Action, p.Binding, p.Other)
	}
	return fmt.Sprintf("%v conflicts with %v on %v", p.Action, p.Other, p.Binding)
}
