package screen

import (
	"slices"
	"strings"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
)

// propose puts a binding into a slot, and asks first if it has a conflict.
func (v *visit) propose(slot bindings.Slot, b bindings.Binding) {
	conflicts := v.table().ConflictsWith(slot.Action, b)
	if len(conflicts) == 0 || len(v.options.Conflicts) == 1 {
		v.rebind(slot, b, v.options.Conflicts[0])
		return
	}
	var rivals []actions.Action
	var labels []string
	for _, c := range conflicts {
		if !slices.Contains(rivals, c.Other) {
			rivals, labels = append(rivals, c.Other), append(labels, c.Other.Label())
		}
	}
	v.show(&question{
		visit: v, title: v.text.ConflictTitle, subject: v.glyph(v.table().Physical(slot.Action, b)),
		body:    fill(v.text.ConflictBody, v.nameFor(slot.Action, b), strings.Join(labels, ", "), slot.Action.Label()),
		choices: append(v.settlements(slot, b, rivals), choice{label: v.text.Cancel}),
	})
}

// settlements tries each policy on a copy of the table, to tell what it would do.
func (v *visit) settlements(slot bindings.Slot, b bindings.Binding, rivals []actions.Action) (choices []choice) {
	labels := map[bindings.Policy]string{bindings.Swap: v.text.Swap, bindings.Replace: v.text.Replace, bindings.KeepBoth: v.text.KeepBoth}
	adding := slot.Index >= len(v.table().Bindings(slot.Action, slot.Class))
	for _, policy := range v.options.Conflicts {
		nothingToSwap := policy == bindings.Swap && adding && slices.Contains(v.options.Conflicts, bindings.Replace)
		if policy == bindings.Refuse || nothingToSwap {
			continue
		}
		c := choice{label: labels[policy], outcome: v.text.BothFire, do: func() { v.rebind(slot, b, policy) }}
		trial := *v.table()
		if _, err := trial.Rebind(slot, b, policy); err != nil {
			c.outcome, c.refused = v.explain(err), true
		} else if policy != bindings.KeepBoth {
			c.outcome = v.fateOf(rivals, trial, slot)
		}
		choices = append(choices, c)
	}
	return choices
}

func (v *visit) fateOf(rivals []actions.Action, table bindings.Table, slot bindings.Slot) string {
	fates := make([]string, len(rivals))
	for i, rival := range rivals {
		var names []string
		for _, b := range table.Bindings(rival, slot.Class) {
			names = append(names, v.nameFor(rival, b))
		}
		if fates[i] = fill(v.text.LeftUnbound, rival.Label()); len(names) > 0 {
			fates[i] = fill(v.text.WillHave, rival.Label(), strings.Join(names, ", "))
		}
	}
	return strings.Join(fates, "; ")
}

func (v *visit) rebind(slot bindings.Slot, b bindings.Binding, policy bindings.Policy) {
	if warnings, err := v.table().Rebind(slot, b, policy); v.check(err) {
		v.announce(slot, b, warnings)
	}
}

func (v *visit) announce(slot bindings.Slot, b bindings.Binding, warnings []*bindings.Problem) {
	v.tell(fill(v.text.Bound, slot.Action.Label(), v.nameFor(slot.Action, b)))
	var paragraphs []string
	for _, w := range warnings {
		paragraphs = append(paragraphs, v.explain(w))
	}
	if paragraphs = append(paragraphs, v.neighbourWarnings(slot, b)...); len(paragraphs) > 0 {
		v.show(v.report(v.text.WarningTitle, paragraphs...))
	}
}

func (v *visit) clear(slot bindings.Slot) {
	if list := v.table().Bindings(slot.Action, slot.Class); slot.Index < len(list) && v.check(v.table().Clear(slot)) {
		v.tell(fill(v.text.Cleared, slot.Action.Label(), v.nameFor(slot.Action, list[slot.Index])))
	}
}

// nameFor names an action's binding as the player's hands meet it.
func (v *visit) nameFor(action actions.Action, b bindings.Binding) string {
	return v.name(v.table().Physical(action, b))
}
