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
	unsaid  bool
}

const noticeSeconds = 3

func (v *visit) tell(text string) {
	v.notice = notice{text, false, noticeSeconds * v.system.TPS(), true}
}

func (v *visit) warn(text string) {
	v.notice = notice{text, true, 2 * noticeSeconds * v.system.TPS(), true}
}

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
	action := v.label(p.Action)
	switch p.Cause {
	case bindings.CauseConflict:
		return fill(v.text.InUse, v.nameFor(p.Action, p.Binding), v.label(p.Other))
	case bindings.CauseRequired:
		return fill(v.text.Required, action)
	case bindings.CauseLocked:
		return fill(v.text.Locked, action)
	case bindings.CauseBlocked:
		return fill(v.text.Blocked, action, v.setLabel(p.Other.Set()))
	case bindings.CauseMomentary:
		return fill(v.text.Momentary, action, v.nameFor(p.Action, p.Binding))
	case bindings.CauseGaveWay:
		return fill(v.text.GaveWay, action, v.nameFor(p.Action, p.Binding), v.label(p.Other))
	}
	return err.Error()
}

func explainAll[E error](v *visit, errs []E) (sentences []string) {
	for _, err := range errs {
		sentences = append(sentences, v.explain(err))
	}
	return sentences
}
