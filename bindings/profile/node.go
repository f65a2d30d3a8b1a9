package profile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"

	"github.com/ohashi-go/ohashi/internal/textfile"
)

// node is one key of a file, with its value or the keys below it. Unlike a
// decoded map it keeps lines and order, and ignores letter case.
type node struct {
	value

	parent   *node
	name     string // as it was typed
	raw      string // the value as TOML; empty for a table
	mended   source // what was typed, if that was not valid TOML
	unsound  bool   // see [isSound]
	items    []value
	comments []string // of a table, each with its #
	children []*node
	byKey    map[string]*node
}

func newTable() *node { return &node{value: value{kind: unstable.Table}} }

func (n *node) isTable() bool { return n.kind == unstable.Table }

func (n *node) key() string { return strings.ToLower(n.name) }

func (n *node) child(name string) *node { return n.byKey[strings.ToLower(name)] }

func (n *node) adopt(child *node) {
	if n.byKey == nil {
		n.byKey = map[string]*node{}
	}
	n.byKey[child.key()], n.children = child, append(n.children, child)
}

// table returns the table at a path below n, and makes it if need be.
func (n *node) table(path ...string) *node {
	for _, name := range path {
		if n.child(name) == nil {
			n.adopt(&node{value: value{kind: unstable.Table}, parent: n, name: name})
		}
		n = n.child(name)
	}
	return n
}

// set adds a key whose value is given as TOML.
func (n *node) set(name, raw string) { n.adopt(&node{parent: n, name: name, raw: raw}) }

// merge adds the comments of another table, and the keys that n lacks.
func (n *node) merge(other *node) {
	n.comments = append(n.comments, other.comments...)
	for _, theirs := range other.children {
		if ours := n.child(theirs.name); ours == nil {
			n.adopt(theirs)
		} else if ours.isTable() && theirs.isTable() {
			ours.merge(theirs)
		}
	}
}

func (n *node) path() []string {
	var names []string
	for ; n.parent != nil; n = n.parent {
		names = append(names, n.name)
	}
	slices.Reverse(names)
	return names
}

// String returns the full key, for a message.
func (n *node) String() string { return excerpt(strings.Join(n.path(), ".")) }

func excerpt(text string) string {
	if short := fmt.Sprintf("%.100s", text); len(short) < len(text) {
		text = short + "..."
	}
	return textfile.Printable(text)
}

// list returns the items of a list. A single value is a list of one.
func (n *node) list() []value {
	if n.kind == unstable.Array {
		return n.items
	}
	return []value{n.value}
}
