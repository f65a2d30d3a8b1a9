package bindings

import (
	"fmt"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/internal/enum"
)

// Assist is a set of ways to make one button action easier to work.
type Assist uint8

// The assists. With both, one press starts the repeating and the next stops it.
const (
	// AssistToggle holds the input down from one press until the next.
	AssistToggle Assist = 1 << iota
	// AssistRepeat presses again and again while the input is held, at the [RepeatRate].
	AssistRepeat
)

// String returns such as "toggle, repeat", or "none".
func (a Assist) String() string {
	return enum.Bits(a, ", ", "toggle", "repeat")
}

// Assist returns the assists that are on for an action.
func (t Table) Assist(action actions.Action) Assist { return t.edition().assists[action] }

// SetAssist sets an action's assists. The error is for one that is no button, or is exempt.
func (t *Table) SetAssist(action actions.Action, assist Assist) error {
	if err := t.edition().checkAssist(action, assist); err != nil || assist == t.Assist(action) {
		return err
	}
	e := t.edition().next()
	e.assists = withEntries(e.assists, map[actions.Action]Assist{action: assist})
	if assist == 0 {
		delete(e.assists, action)
	}
	t.current = e
	return nil
}

func (e *edition) checkAssist(action actions.Action, assist Assist) error {
	switch err := e.lists.CheckHolds(action); {
	case err != nil || assist == 0:
		return err
	case assist > AssistToggle|AssistRepeat:
		return fmt.Errorf("%v: there is no assist number %d", action, assist)
	case action.Kind() != actions.KindButton:
		return fmt.Errorf("%v is no button, so it takes no assist", action)
	case action.Options().Exempt:
		return fmt.Errorf("%v is exempt from assists", action)
	}
	return nil
}
