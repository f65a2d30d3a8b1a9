package profile

import (
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"
)

// A save writes the player's comments under the header of their action or
// section. Smaller tables cannot hold them: a header that is left with nothing
// but a comment must mean nothing.

// commenter hands a file's comments to the tables that hold them.
type commenter struct {
	holder *node
	run    int // how many of its last comments stand alone on lines that follow each other
	runEnd int // the last of those lines
}

// commentLine takes a comment that stands alone.
func (p *parser) commentLine(comment *unstable.Node) {
	line, before := p.moveTo(int(comment.Raw.Offset)), len(p.holder.comments)
	if line != p.runEnd+1 {
		p.run = 0
	}
	p.takeComments(comment)
	p.run, p.runEnd = p.run+len(p.holder.comments)-before, line
}

// takeComments takes the comments within an expression, and the one behind it.
func (p *parser) takeComments(e *unstable.Node) {
	for _, comment := range appendComments(nil, e) {
		text := string(comment.Data)
		if line, ok := strings.CutPrefix(text, ignoredMark); ok {
			p.ignored = append(p.ignored, line)
		} else if text != ignoredHeading {
			p.holder.comments = append(p.holder.comments, text)
		}
	}
}

func appendComments(comments []*unstable.Node, n *unstable.Node) []*unstable.Node {
	for ; n != nil; n = n.Next() {
		if n.Kind == unstable.Comment {
			comments = append(comments, n)
		}
		comments = appendComments(comments, n.Child())
	}
	return comments
}

// uncommented returns the text of a value, from one offset to another, without
// its comments. An entry that is written back as typed would repeat them.
func (p *parser) uncommented(v *unstable.Node, from, to int) string {
	var text strings.Builder
	for _, comment := range appendComments(nil, v.Child()) {
		text.WriteString(p.text[from:comment.Raw.Offset])
		from = int(comment.Raw.Offset + comment.Raw.Length)
	}
	return text.String() + p.text[from:to]
}

// enter starts on a header's table. The comments right above it are about it.
func (p *parser) enter(table *node) {
	from, to := p.holder, holderOf(p.root, table.path())
	if p.line == p.runEnd+1 && from != to {
		stay := len(from.comments) - p.run
		from.comments, to.comments = from.comments[:stay], append(to.comments, from.comments[stay:]...)
	}
	p.current, p.commenter = table, commenter{holder: to}
}

func holderOf(root *node, path []string) *node {
	holder := root
	for _, name := range path[:min(len(path), 2)] {
		next := holder.child(name)
		if next == nil || !next.isTable() || holder == root && next.key() == "version" || slices.Contains(sections, holder.key()) {
			break
		}
		holder = next
	}
	return holder
}

// keepComments has the comments of a table, and of those below it, written back.
func (p *profileReader) keepComments(table *node) {
	if len(table.comments) > 0 {
		p.kept.root.table(table.path()...).comments = table.comments
	}
	for _, child := range table.children {
		p.keepComments(child)
	}
}
