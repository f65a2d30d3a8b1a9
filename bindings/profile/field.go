package profile

import (
	"strconv"

	"github.com/ohashi-go/ohashi/actions"
)

// field ties a key to a Go variable, for both reading and writing.
type field struct {
	key   string
	read  func(value) error
	print func() string
}

type fields []field

func newField[T any](key string, variable *T, read func(value) (T, error), format func(T) string) field {
	return field{
		key: key,
		read: func(v value) error {
			got, err := read(v)
			if err == nil {
				*variable = got
			}
			return err
		},
		print: func() string { return format(*variable) },
	}
}

func boolField(key string, b *bool) field { return newField(key, b, value.asBool, strconv.FormatBool) }

func numberField(key string, f *float64) field { return newField(key, f, value.asNumber, formatNumber) }

func choiceField[T ~uint8](key string, choice *T, words ...string) field {
	read := func(v value) (T, error) {
		at, err := v.asChoice(key, words)
		return T(at), err
	}
	return newField(key, choice, read, func(c T) string { return quote(words[min(int(c), len(words)-1)]) })
}

func (fs fields) find(n *node) (field, bool) {
	for _, f := range fs {
		if f.key == n.key() {
			return f, true
		}
	}
	return field{}, false
}

// read reads an entry into its variable. An unknown key may also be a slip for one of others.
func (fs fields) read(n *node, others ...string) error {
	if f, ok := fs.find(n); ok {
		return f.read(n.value)
	}
	for _, f := range fs {
		others = append(others, f.key)
	}
	return unknownName{"key", n.name, others}
}

// write adds to a table the fields that differ from the same fields of a blank variable.
func (fs fields) write(table *node, blank fields) {
	for i, f := range fs {
		if text := f.print(); text != blank[i].print() {
			table.set(f.key, text)
		}
	}
}

// declaration is what a table file says of an action, apart from its bindings.
type declaration struct {
	actions.Options
	kind actions.Kind
}

// declarationOf and optionsOf return what the game declares, with the label in force.
func declarationOf(action actions.Action) declaration {
	d := declaration{action.Options(), action.Kind()}
	d.Label = action.Label()
	return d
}

func optionsOf(set *actions.Set) actions.SetOptions {
	options := set.Options()
	options.Label = set.Label()
	return options
}

func (d *declaration) fields() fields {
	return fields{
		choiceField("kind", &d.kind, "button", "axis", "vector"),
		newField("label", &d.Label, value.asText, quote),
		newField("when", &d.When, readWhen, func(w actions.When) string { return quote(w.String()) }),
		boolField("resume", &d.Resume),
		boolField("required", &d.Required),
		boolField("exempt", &d.Exempt),
		boolField("locked", &d.Locked),
		boolField("hidden", &d.Hidden),
	}
}

func readWhen(v value) (actions.When, error) {
	text, err := v.asText()
	if err != nil {
		return actions.When{}, err
	}
	return actions.ParseWhen(text)
}

func setFields(o *actions.SetOptions) fields {
	readInactive := func(v value) (bool, error) {
		active, err := v.asBool()
		return !active, err
	}
	return fields{
		newField("label", &o.Label, value.asText, quote),
		newField("priority", &o.Priority, value.asInt, strconv.Itoa),
		newField("active", &o.Inactive, readInactive, func(off bool) string { return strconv.FormatBool(!off) }),
		choiceField("blocks", &o.Blocks, "bound", "all", "none"),
	}
}
