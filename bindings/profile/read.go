package profile

import (
	"errors"
	"io"
	"strings"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

// Read reads a profile, and returns the defaults with its changes. name is what
// messages call the file.
//
// A slip that has one meaning, such as a missing quote or bracket, is read as meant.
// A bad line or entry costs only itself and gives a warning, which may wrap a
// [*bindings.Problem]. After 100 warnings, one more counts the rest. Comments, and
// what is bad or unknown, travel with the table for [Write].
//
// The error is for a file that cannot be used at all: it cannot be read, is past
// a limit, is no profile ([ErrSyntax]) or is newer ([ErrNewer]). The table is then
// the defaults.
func Read(name string, r io.Reader, defaults bindings.Table) (t bindings.Table, warnings []error, err error) {
	p := newProfileReader(name, defaults)
	doc, err := readTyped(name, r, p.sets)
	if err != nil {
		return defaults, nil, err
	}
	p.read(doc)
	t = p.apply()
	return t, p.errors(), nil
}

type profileReader struct {
	report
	defaults bindings.Table
	sets     map[string]*actions.Set // by their names in lower case
	names    []string                // of all actions

	lists   []sourcedList
	changes bindings.Changes
	kept    document // what is to be written back
	spent   int      // bytes of kept.ignored

	keptFrom, keptIn *node // the latest table that had an entry kept, and its copy
}

func newProfileReader(name string, defaults bindings.Table) *profileReader {
	p := &profileReader{
		report: report{file: name}, defaults: defaults.Defaults(),
		sets: map[string]*actions.Set{}, names: actionNames(defaults.Sets()...),
		kept: document{root: newTable()},
		changes: bindings.Changes{
			Settings: map[bindings.Setting]float64{},
			Assists:  map[actions.Action]bindings.Assist{},
			Setups:   map[input.Model]input.Setup{},
		},
	}
	for _, set := range defaults.Sets() {
		p.sets[strings.ToLower(set.Name())] = set
	}
	return p
}

func (p *profileReader) read(doc *document) {
	for _, u := range doc.unread {
		p.addAt(u.line, u)
		p.comment(u.source)
	}
	for _, s := range doc.strays {
		p.accept(s.node, s.why)
	}
	for _, n := range doc.root.children {
		switch key := n.key(); {
		case key == "version":
			p.accept(n, checkVersion(n.value))
		case key == "sets":
			p.readSets(n)
		case key == "options":
			p.readOptions(n)
		case key == "devices":
			p.readDevices(n)
		case !n.isTable() && p.sets[key] == nil:
			p.accept(n, unknownName{"key", n.name, sections})
		default:
			p.eachAction(n, p.readAction)
		}
	}
	p.kept.ignored = append(p.restoreLists(doc.ignored), p.kept.ignored...)
	p.keepComments(doc.root)
}

// accept reports whether err is nil. If not, it warns and keeps the entry: as it
// is if only its name is unknown, and otherwise as a comment.
func (p *profileReader) accept(n *node, err error) bool {
	p.add(n, err)
	if errors.As(err, new(unknownName)) {
		p.keep(n)
	} else if err != nil {
		p.setAside(n)
	}
	return err == nil
}

// entriesOf returns the entries of what must be a table.
func (p *profileReader) entriesOf(n *node) []*node {
	if !n.isTable() {
		p.accept(n, n.wrongType("a table"))
	}
	return n.children
}

// eachAction calls read for the entries of a set whose actions the game has.
func (p *profileReader) eachAction(setNode *node, read func(*node, actions.Action)) {
	set := p.sets[setNode.key()]
	if set == nil && setNode.isTable() && len(setNode.children) == 0 {
		p.keep(setNode)
	}
	for _, n := range p.entriesOf(setNode) {
		if set != nil && set.Action(n.name) != nil {
			read(n, set.Action(n.name))
			continue
		}
		p.addAt(n.line, unknownName{"action", excerpt(setNode.name) + "." + n.name, p.names})
		p.keep(n)
	}
}

// eachItem calls read for the items of a list, and reports whether all were good.
func (p *profileReader) eachItem(n *node, read func(value) error) (good bool) {
	good = true
	for _, item := range n.list() {
		if err := read(item); err != nil {
			p.addAt(item.line, entryError{n, err})
			good = false
		}
	}
	if !good {
		p.setAside(n)
	}
	return good
}

func (p *profileReader) readAction(n *node, action actions.Action) {
	declared := declarationOf(action)
	tableOnly := declared.fields()
	for _, entry := range p.entriesOf(n) {
		if class, isList := classOf(entry); isList {
			p.readList(entry, action, class)
		} else if _, ok := tableOnly.find(entry); ok {
			p.keepUnlessDeclared(tableOnly, entry)
		} else {
			p.accept(entry, unknownName{"key", entry.name, classKeys})
		}
	}
}

// readSets keeps what a profile says of sets, though only a table's word counts.
func (p *profileReader) readSets(sets *node) {
	if !sets.isTable() {
		p.keep(sets)
	}
	for _, n := range sets.children {
		set := p.sets[n.key()]
		if set == nil || !n.isTable() {
			p.keep(n)
			continue
		}
		options := optionsOf(set)
		for _, entry := range n.children {
			p.keepUnlessDeclared(setFields(&options), entry)
		}
	}
}

// keepUnlessDeclared keeps a key that only a table has, unless it repeats the game's.
func (p *profileReader) keepUnlessDeclared(declared fields, n *node) {
	if readDeclared(declared, n, true) != nil {
		p.keep(n)
	}
}
