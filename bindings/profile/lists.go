package profile

import (
	"cmp"
	"errors"
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

// sourcedList is a profile's list, with where it was written.
type sourcedList struct {
	bindings.List
	entry *node
	lines []int // of each binding
}

type listKey struct {
	action actions.Action
	class  input.Class
}

func (p *profileReader) readList(n *node, action actions.Action, class input.Class) {
	if len(n.items) > maxBindings {
		p.accept(n, errTooManyBinds)
		return
	}
	list := sourcedList{List: bindings.List{Action: action, Class: class}, entry: n}
	allGood := p.eachItem(n, func(item value) error {
		b, err := readBinding(item, action, class)
		if err == nil {
			list.Bindings, list.lines = append(list.Bindings, b), append(list.lines, item.line)
		}
		return err
	})
	if allGood || len(list.Bindings) > 0 {
		p.lists = append(p.lists, list)
	}
}

// apply lays what was read over the defaults.
func (p *profileReader) apply() bindings.Table {
	sources := p.takeLists()
	p.changes.Unknown = string(p.kept.print())
	t, warnings := p.defaults.WithChanges(p.changes)
	spent := p.spent
	for _, warning := range warnings {
		p.addAt(p.trace(warning, sources), warning)
	}
	if p.spent > spent { // refused lists have been set aside since
		p.changes.Unknown = string(p.kept.print())
		t, _ = p.defaults.WithChanges(p.changes)
	}
	return t
}

// takeLists puts the lists into the changes. Those that shrink go first, since
// an action's two classes share one limit.
func (p *profileReader) takeLists() map[listKey]sourcedList {
	growth := func(l sourcedList) int { return len(l.Bindings) - len(p.defaults.Bindings(l.Action, l.Class)) }
	slices.SortStableFunc(p.lists, func(a, b sourcedList) int { return cmp.Compare(growth(a), growth(b)) })
	sources, grown := map[listKey]sourcedList{}, map[actions.Action]int{}
	for _, list := range p.lists {
		if len(p.defaults.AllBindings(list.Action))+grown[list.Action]+growth(list) > maxBindings {
			p.accept(list.entry, errTooManyBinds)
			continue
		}
		grown[list.Action] += growth(list)
		sources[listKey{list.Action, list.Class}] = list
		p.changes.Lists = append(p.changes.Lists, list.List)
	}
	return sources
}

// trace returns the line that caused a warning, and sets aside a list that was refused.
func (p *profileReader) trace(warning error, sources map[listKey]sourcedList) (line int) {
	var problem *bindings.Problem
	if !errors.As(warning, &problem) {
		return 1
	}
	if list, ok := sources[listKey{problem.Other, problem.Class}]; ok {
		return list.lineOf(problem.Binding)
	}
	if list, ok := sources[listKey{problem.Action, problem.Class}]; ok {
		p.setAside(list.entry)
		return list.entry.line
	}
	return 1
}

// lineOf returns the line of the first binding that has all the controls of b.
func (l sourcedList) lineOf(b bindings.Binding) int {
	for i, own := range l.Bindings {
		controls := own.Controls()
		if !slices.ContainsFunc(b.Controls(), func(c input.Control) bool { return !slices.Contains(controls, c) }) {
			return l.lines[i]
		}
	}
	return l.entry.line
}
