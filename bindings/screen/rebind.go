package screen

import (
	"slices"
	"strings"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
)

// propose puts a binding into a slot, and asks first if it has a conflict.
func (v *visit) propose(slot bindings.Slot, b bindings.Binding) {
	rivals := v.rivalsOf(slot, b)
	if len(rivals) == 0 || len(v.options.Conflicts) == 1 {
		v.rebind(slot, b, v.options.Conflicts[0])
		return
	}
	v.ask(func() dialog {
		return &question{
			visit: v, title: v.text.ConflictTitle, subject: v.glyph(v.table().Physical(slot.Action, b)),
			body:    fill(v.text.ConflictBody, v.nameFor(slot.Action, b), v.labels(rivals), v.label(slot.Action)),
			choices: append(v.settlements(slot, b, rivals), choice{label: v.text.Cancel}),
		}
	})
}

func rivalsIn(conflicts []*bindings.Problem) (rivals []actions.Action) {
	for _, c := range conflicts {
		if !slices.Contains(rivals, c.Other) {
			rivals = append(rivals, c.Other)
		}
	}
	return rivals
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
		if _, err := v.put(&trial, slot, b, policy); err != nil {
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
		names := v.namesIn(table, bindings.Slot{Action: rival, Class: slot.Class})
		fates[i] = fill(pick(names == "", v.text.LeftUnbound, v.text.WillHave), v.label(rival), names)
	}
	return strings.Join(fates, "; ")
}

func (v *visit) rebind(slot bindings.Slot, b bindings.Binding, policy bindings.Policy) {
	movers := v.movers(slot)
	if warnings, err := v.put(v.table(), slot, b, policy); v.check(err) {
		v.announce(slot, movers, b, warnings)
	}
}

func (v *visit) announce(slot bindings.Slot, movers []actions.Action, b bindings.Binding, warnings []*bindings.Problem) {
	var sentences []string
	for _, action := range append([]actions.Action{slot.Action}, movers...) {
		sentences = append(sentences, fill(v.text.Bound, v.label(action), v.nameFor(action, b)))
	}
	v.tell(strings.Join(sentences, " "))
	paragraphs := func() []string { return append(explainAll(v, warnings), v.neighbourWarnings(slot, b)...) }
	if len(paragraphs()) > 0 {
		v.ask(func() dialog { return v.report(v.text.WarningTitle, paragraphs()...) })
	}
}

func (v *visit) clear(slot bindings.Slot) {
	if list := v.table().Bindings(slot.Action, slot.Class); slot.Index < len(list) && v.check(v.table().Clear(slot)) {
		v.tell(fill(v.text.Cleared, v.label(slot.Action), v.nameFor(slot.Action, list[slot.Index])))
	}
}

// nameFor names an action's binding as the player's hands meet it.
func (v *visit) nameFor(action actions.Action, b bindings.Binding) string {
	return v.name(v.table().Physical(action, b))
}
