package profile

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strings"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/internal/textfile"
)

// LoadTable is [ReadTable] for a file of a file system, such as an embedded one.
func LoadTable(fsys fs.FS, name string, declared ...*actions.Set) (bindings.Table, error) {
	f, err := fsys.Open(name)
	if err != nil {
		return bindings.Table{}, err
	}
	t, err := ReadTable(name, f, declared...)
	return t, errors.Join(err, f.Close())
}

// ReadTable reads a game's defaults. name is what errors call the file. The
// error lists up to 100 mistakes, one to a line.
//
// Sets declared in Go are found by name, in any letter case, and are in the table
// even if the file leaves them out. The file gives their bindings; whatever else
// it says of them must agree with Go. Any other set is declared by the file, with
// names in lower case: see [bindings.Table.FindAction].
func ReadTable(name string, r io.Reader, declared ...*actions.Set) (bindings.Table, error) {
	doc, err := readDocument(name, r)
	if err != nil {
		return bindings.Table{}, err
	}
	if slices.Contains(declared, nil) {
		return bindings.Table{}, fmt.Errorf("%s: a declared set is nil", name)
	}
	t := tableReader{report: report{file: name}, root: doc.root, declared: declared}
	t.read(doc)
	if err := errors.Join(t.errors()...); err != nil {
		return bindings.Table{}, err
	}
	table, err := bindings.NewTable(t.entries...)
	if err != nil {
		return bindings.Table{}, fmt.Errorf("%s: %w", name, err)
	}
	return table, nil
}

type tableReader struct {
	report
	root     *node
	declared []*actions.Set
	entries  []bindings.Entry
}

func (t *tableReader) read(doc *document) {
	for _, s := range doc.strays {
		t.add(s.node, s.why)
	}
	for _, n := range t.root.children {
		switch key := n.key(); {
		case key == "version":
			t.add(n, checkVersion(n.value))
		case key == "devices":
			t.add(n, errors.New("only a profile holds device setups"))
		case !n.isTable() && !slices.Contains(sections, key):
			t.addAt(n.line, unknownName{"key", n.name, sections})
		case key == "sets":
			t.readEmptySets(n)
		case key == "options":
			t.readPresets(n)
		default:
			t.readSet(n)
		}
	}
	for _, set := range t.declared {
		t.entries = append(t.entries, bindings.Include(set))
	}
}

// entriesOf returns the entries of what must be a table, if it is there.
func (t *tableReader) entriesOf(n *node) []*node {
	if n == nil {
		return nil
	}
	if !n.isTable() {
		t.add(n, n.wrongType("a table"))
	}
	return n.children
}

func (t *tableReader) readPresets(options *node) {
	for _, n := range t.entriesOf(options) {
		setting, value, err := readSetting(n)
		t.add(n, err)
		t.entries = append(t.entries, bindings.Preset(setting, value))
	}
}

// readEmptySets reads the entries of [sets] that readSet will not come to. One
// is taken for a slip if its name is near that of a set with no entry there.
func (t *tableReader) readEmptySets(sets *node) {
	var names []string
	for _, n := range t.root.children {
		if !slices.Contains(sections, n.key()) && sets.child(n.name) == nil {
			names = append(names, n.key())
		}
	}
	for _, n := range t.entriesOf(sets) {
		if t.root.child(n.name) != nil && !slices.Contains(sections, n.key()) {
			continue
		}
		switch options, err := t.setOptions(n.name), actions.CheckSetName(n.key()); {
		case t.inGo(n.name) != nil:
		case err != nil:
			t.add(n, err)
		case textfile.Nearest(n.name, names) != "":
			t.add(n, fmt.Errorf("it has no actions: %w", unknownName{"set", n.name, names}))
		default:
			t.entries = append(t.entries, bindings.Include(actions.NewSet(n.key(), options)))
		}
		if t.full() {
			return
		}
	}
}

func (t *tableReader) inGo(name string) *actions.Set {
	for _, set := range t.declared {
		if strings.EqualFold(set.Name(), name) {
			return set
		}
	}
	return nil
}

func (t *tableReader) setOptions(name string) (options actions.SetOptions) {
	set, sets := t.inGo(name), t.root.child("sets")
	if sets == nil {
		return options
	}
	if set != nil {
		options = optionsOf(set)
	}
	for _, n := range t.entriesOf(sets.child(name)) {
		t.add(n, readDeclared(setFields(&options), n, set != nil))
	}
	return options
}

// readDeclared reads an entry into fields. If Go has filled those, it must not change them.
func readDeclared(fs fields, n *node, inGo bool, others ...string) error {
	f, ok := fs.find(n)
	if !ok || !inGo {
		return fs.read(n, others...)
	}
	before := f.print()
	if err := f.read(n.value); err != nil || f.print() == before {
		return err
	}
	return fmt.Errorf("it is %v here, but the game declares %s", n.value, before)
}

func (t *tableReader) readSet(n *node) {
	set, options := t.inGo(n.name), t.setOptions(n.name)
	inGo := set != nil
	if !inGo {
		if err := t.checkNewSet(n); err != nil {
			t.add(n, err)
			return
		}
		set = actions.NewSet(n.key(), options)
	}
	for _, entry := range n.children {
		if t.full() {
			t.unlisted = max(t.unlisted, 1)
			return
		}
		if action := t.readAction(entry, set, inGo); action != nil {
			t.readBindings(entry, action)
		}
	}
}

// checkNewSet refuses a bad name, and a slip for a set of Go's that the file would leave unbound.
func (t *tableReader) checkNewSet(n *node) error {
	var absent []string
	for _, set := range t.declared {
		if t.root.child(set.Name()) == nil {
			absent = append(absent, set.Name())
		}
	}
	if textfile.Nearest(n.name, absent) != "" {
		return unknownName{"set", n.name, absent}
	}
	return actions.CheckSetName(n.key())
}

// readAction finds or declares an action. It returns nil after a mistake that leaves none.
func (t *tableReader) readAction(n *node, set *actions.Set, inGo bool) actions.Action {
	var d declaration
	action := set.Action(n.name)
	switch {
	case !n.isTable():
		t.add(n, n.wrongType("an action, with a header such as [play.jump]"))
		return nil
	case inGo && action == nil:
		t.addAt(n.line, unknownName{"action", n.String(), actionNames(set)})
		return nil
	case inGo:
		d = declarationOf(action)
	}
	fs, kindKnown := d.fields(), true
	for _, entry := range n.children {
		if _, isList := classOf(entry); !isList {
			err := readDeclared(fs, entry, inGo, classKeys...)
			t.add(entry, err)
			kindKnown = kindKnown && (err == nil || entry.key() != "kind")
		}
	}
	if inGo || !kindKnown {
		return action
	}
	action, err := set.Declare(n.key(), d.kind, d.Options)
	if err != nil {
		t.addAt(n.line, errors.New(textfile.Printable(err.Error())))
	}
	return action
}

func actionNames(sets ...*actions.Set) []string {
	var names []string
	for _, set := range sets {
		for _, action := range set.Actions() {
			names = append(names, action.String())
		}
	}
	return names
}

func (t *tableReader) readBindings(n *node, action actions.Action) {
	var sources []bindings.Source
	for _, list := range n.children {
		class, isList := classOf(list)
		if !isList {
			continue
		}
		if len(sources)+len(list.list()) > maxBindings {
			t.add(list, errTooManyBinds)
			return
		}
		for _, item := range list.list() {
			b, err := readBinding(item, action, class)
			if err != nil {
				t.addAt(item.line, entryError{list, err})
			}
			sources = append(sources, b)
		}
	}
	t.entries = append(t.entries, bindings.Bind(action, sources...))
}
