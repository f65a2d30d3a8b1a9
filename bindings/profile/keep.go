package profile

import (
	"fmt"
	"slices"
)

// keep has an entry written back as it is.
func (p *profileReader) keep(n *node) {
	if p.dropUnsound(n) {
		return
	}
	if n.parent != p.keptFrom {
		p.keptFrom, p.keptIn = n.parent, p.kept.root.table(n.parent.path()...)
	}
	p.keptIn.adopt(n)
}

// dropUnsound sets aside each value in n that would make a saved file invalid, and
// reports whether n is one.
func (p *profileReader) dropUnsound(n *node) bool {
	if n.unsound {
		p.setAside(n)
	}
	n.children = slices.DeleteFunc(n.children, p.dropUnsound)
	return n.unsound
}

// setAside has an entry, or all that is in a table, written back as comments.
func (p *profileReader) setAside(n *node) {
	if n.mended.text != "" {
		p.comment(n.mended)
	} else if len(n.children) == 0 {
		p.comment(asTOML{n})
	}
	for _, child := range n.children {
		p.setAside(child)
	}
}

// comment has a statement written back as a comment.
func (p *profileReader) comment(statement fmt.Stringer) {
	if p.spent > maxSize { // it can no longer be written anyway
		return
	}
	text := statement.String()
	if _, ok := p.laterList(text); ok {
		text += notInForce
	}
	p.kept.ignored, p.spent = append(p.kept.ignored, commentLines(text)...), p.spent+len(text)
}

// asTOML prints an entry with its full key, or the header of an empty table.
type asTOML struct{ n *node }

func (e asTOML) String() string {
	if e.n.isTable() {
		return "[" + dottedKey(e.n.path()...) + "]"
	}
	return dottedKey(e.n.path()...) + " = " + e.n.raw
}
