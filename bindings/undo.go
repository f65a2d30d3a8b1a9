package bindings

import (
	"maps"
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/input"
)

const undoDepth = 100

// next returns a copy of e to be edited, which remembers e.
func (e *edition) next() *edition {
	remembered, next := *e, *e
	remembered.past, remembered.adjusted = nil, nil
	next.past = append(slices.Clone(e.past[max(len(e.past)-undoDepth+1, 0):]), &remembered)
	next.adjusted = nil
	return &next
}

// CanUndo reports whether [Table.Undo] has anything to take back.
func (t Table) CanUndo() bool { return len(t.edition().past) > 0 }

// Undo takes back the latest edit of any kind, up to 100 in a row. Successive
// changes of one setting count as one edit.
func (t *Table) Undo() {
	if past := t.edition().past; len(past) > 0 {
		restored := *past[len(past)-1]
		restored.past = past[:len(past)-1]
		t.current = &restored
	}
}

// Reset gives an action its default bindings again. Another action that had
// been given one of those returns it, and gets its own default for that slot if
// that is free. So resetting one side of a swap undoes the swap.
func (t *Table) Reset(action actions.Action) error {
	e := t.edition()
	if err := e.checkHolds(action); err != nil {
		return err
	}
	edits := lists{}
	for _, class := range classes {
		key := listKey{action, class}
		edits[key] = e.lists[key]
		for _, b := range e.lists[key] {
			for _, conflict := range t.ConflictsWith(action, b) {
				rival := listKey{conflict.Other, class}
				edits[rival] = t.returning(rival, key)
			}
		}
	}
	t.replace(edits)
	return nil
}

// returning returns a rival's list without the defaults of an owner.
func (t Table) returning(rival, owner listKey) []Binding {
	e := t.edition()
	taken := func(c claim) (Binding, bool) { return Binding{}, c.meetsAny(e.lists[owner]) }
	heldByOthers := func(b Binding) bool {
		return slices.ContainsFunc(t.ConflictsWith(rival.action, b), func(p *Problem) bool { return p.Other != owner.action })
	}
	var list []Binding
	for i, b := range e.list(rival) {
		rest := exchanged(rival.action, []Binding{b}, taken)
		if own := e.lists[rival]; !sameList(rest, []Binding{b}) && i < len(own) && !heldByOthers(own[i]) {
			rest = own[i : i+1]
		}
		if len(rest) > 0 && !slices.ContainsFunc(list, rest[0].Equal) {
			list = append(list, rest[0])
		}
	}
	if len(list) == 0 && rival.action.Options().Required {
		return e.list(rival)
	}
	return list
}

// ResetClass gives every action its default bindings for one class again.
func (t *Table) ResetClass(class input.Class) {
	e := t.edition().next()
	e.changed = maps.Clone(e.changed)
	maps.DeleteFunc(e.changed, func(key listKey, _ []Binding) bool { return key.class == class })
	if len(e.changed) != len(t.edition().changed) {
		e.settle()
		t.current = e
	}
}

// ResetAll brings back the defaults of every binding, setting and assist. Device
// setups stay, since they describe the hardware; [Table.SetSetup] clears one.
func (t *Table) ResetAll() {
	if e := t.edition().next(); len(e.changed)+len(e.settings)+len(e.assists) > 0 {
		e.changed, e.yielded, e.settings, e.assists = nil, nil, nil, nil
		t.current = e
	}
}
