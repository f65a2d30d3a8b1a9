package profile

import (
	"fmt"
	"io"
	"strconv"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

// Write writes a profile: what the player has changed in t, and the comments and
// entries that [Read] could not use. The same table always gives the same bytes.
// A profile that would be past a limit is an error, and nothing is written.
func Write(w io.Writer, t bindings.Table) error { return writeProfile(w, t, t.Changes()) }

func writeProfile(w io.Writer, t bindings.Table, c bindings.Changes) error {
	doc := newDocument()
	for _, list := range c.Lists {
		actionTable(doc.root, list.Action).set(list.Class.String(), quoteBindings(list.Bindings))
	}
	for _, s := range bindings.Settings() {
		if value, changed := c.Settings[s]; changed {
			writeSetting(doc.root, s, value)
		}
	}
	for _, set := range t.Sets() {
		for _, action := range set.Actions() {
			writeAssists(doc.root, action, c.Assists[action])
		}
	}
	writeSetups(doc.root, c.Setups)

	if len(c.Unknown) > maxSize {
		return fmt.Errorf("cannot write the profile: %w", errTooLarge)
	}
	if unknown, err := parse("", c.Unknown, strict); err == nil {
		doc.root.merge(unknown.root)
		doc.ignored = unknown.ignored
	} else { // not from Read, but still the player's
		doc.ignored = commentLines(c.Unknown)
	}
	return doc.write(w, "profile")
}

// WriteTable writes a table file that has the bindings and settings in force in t
// as its defaults, in the table's order. Sequences, assists and device setups
// have no place in one.
func WriteTable(w io.Writer, t bindings.Table) error {
	doc := newDocument()
	for _, s := range bindings.Settings() {
		if value := t.Setting(s); value != s.Info().Default {
			writeSetting(doc.root, s, value)
		}
	}
	for _, set := range t.Sets() {
		if options := set.Options(); options != (actions.SetOptions{}) {
			setFields(&options).write(doc.root.table("sets", set.Name()), setFields(new(actions.SetOptions)))
		}
	}
	for _, set := range t.Sets() {
		for _, action := range set.Actions() {
			writeAction(actionTable(doc.root, action), t, action)
		}
	}
	return doc.write(w, "table")
}

func writeAction(n *node, t bindings.Table, action actions.Action) {
	d := declaration{action.Options(), action.Kind()}
	d.fields().write(n, new(declaration).fields())

	classes := []input.Class{input.Keyboard, input.Gamepad}
	if all := t.AllBindings(action); len(all) > 0 && all[0].Class() == input.Gamepad {
		classes[0], classes[1] = classes[1], classes[0] // the first listed wins ties
	}
	for _, class := range classes {
		if list := t.Bindings(action, class); len(list) > 0 {
			n.set(class.String(), quoteBindings(list))
		}
	}
}

func newDocument() *document {
	doc := &document{root: newTable()}
	doc.root.set("version", strconv.Itoa(version))
	return doc
}

func actionTable(root *node, action actions.Action) *node {
	return root.table(action.Set().Name(), action.Name())
}
