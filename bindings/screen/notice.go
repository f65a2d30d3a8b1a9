package screen

import (
	"errors"

	"github.com/ohashi-go/ohashi/bindings"
)

// notice is a line that takes the place of the help for a while.
type notice struct {
	text    string
	warning bool
	ticks   int
}

const noticeSeconds = 3

func (v *visit) tell(text string) { v.notice = notice{text, false, noticeSeconds * v.system.TPS()} }

func (v *visit) warn(text string) { v.notice = notice{text, true, 2 * noticeSeconds * v.system.TPS()} }

// check shows an edit's refusal, and reports whether there was none.
func (v *visit) check(err error) bool {
	if err != nil {
		v.warn(v.explain(err))
	}
	return err == nil
}

// explain puts a problem in the screen's words. Other errors speak for themselves.
func (v *visit) explain(err error) string {
	var p *bindings.Problem
	if !errors.As(err, &p) {
		return err.Error()
	}
	action := p.Action.Label()
	switch p.Cause {
	case bindings.CauseConflict:
		return fill(v.text.InUse, v.nameFor(p.Action, p.Binding), p.Other.Label())
	case bindings.CauseRequired:
		return fill(v.text.Required, action)
	case bindings.CauseLocked:
		return fill(v.text.Locked, action)
	case bindings.CauseBlocked:
		return fill(v.text.Blocked, action, p.Other.Set().Label())
	case bindings.CauseGaveWay:
		return fill(v.text.GaveWay, action, v.nameFor(p.Action, p.Binding), p.Other.Label())
	}
	return err.Error()
}
