package screen

import (
	"slices"

	"github.com/ohashi-go/ohashi/bindings"
)

// record is what a screen remembers of a profile between visits.
type record struct {
	failure error    // of the latest save
	shown   []string // the warnings from loading that the player has seen
}

// saver follows the table, to save it once it has stopped changing.
type saver struct {
	*record
	name        string
	tried, seen bindings.Table
	steady      int // ticks since it changed
}

func (v *visit) startSaving(records map[string]*record) {
	name := v.options.Profile(v.player())
	if records[name] == nil {
		records[name] = &record{}
	}
	v.saver = saver{record: records[name], name: name, tried: *v.table()}
	if v.options.Store == nil {
		return
	}
	var warnings []string
	for _, err := range v.options.Store.Warnings(name) {
		warnings = append(warnings, err.Error())
	}
	if !v.save() {
		v.showSaveFailure(false)
	} else if len(warnings) > 0 && !slices.Equal(warnings, v.saver.shown) {
		v.saver.shown = warnings
		v.ask(func() dialog { return v.report(v.text.LoadTitle, explainAll(v, v.options.Store.Warnings(name))...) })
	}
}

// save reports whether the store now has the table.
func (v *visit) save() bool {
	s := &v.saver
	if v.options.Store != nil && (s.tried != *v.table() || s.failure != nil) {
		s.tried = *v.table()
		s.failure = v.options.Store.Save(s.name, s.tried)
	}
	return s.failure == nil
}

// saveWhenSettled waits half a second, so that a slider in motion is not written on every tick.
func (v *visit) saveWhenSettled() {
	s := &v.saver
	if s.steady++; s.seen != *v.table() {
		s.seen, s.steady = *v.table(), 0
	}
	if s.steady < v.system.TPS()/2 || s.seen == s.tried {
		return
	}
	if known := s.failure != nil; !v.save() && !known {
		v.showSaveFailure(false)
	}
}

// leave is the player closing the screen.
func (v *visit) leave() {
	if v.over = v.save(); !v.over {
		v.showSaveFailure(true)
	}
}

func (v *visit) showSaveFailure(leaving bool) {
	v.ask(func() dialog { return v.saveFailure(leaving) })
}

func (v *visit) saveFailure(leaving bool) dialog {
	r := v.report(v.text.SaveTitle, v.text.SaveBody, v.saver.failure.Error())
	retry := choice{label: v.text.Retry, do: func() {
		if !v.save() {
			v.showSaveFailure(false)
		}
	}}
	if leaving {
		retry.do, r.choices = v.leave, []choice{{label: v.text.CloseAnyway, do: func() { v.over = true }}}
	}
	r.choices = append(r.choices, retry)
	return r
}
