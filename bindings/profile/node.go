package profile

import (
	"fmt"
	"math"
	"slices"
	"strconv"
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
	items    []value
	comments []string // of a table, each with its #
	children []*node
	byKey    map[string]*node
}

// value is a key's value, or an item of its list.
type value struct {
	kind unstable.Kind
	text string // a string without its quotes, or another scalar as typed
	line int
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

// String returns the value, for a message.
func (v value) String() string {
	switch v.kind {
	case unstable.String:
		return strconv.Quote(excerpt(v.text))
	case unstable.Array:
		return "a list"
	case unstable.Table, unstable.InlineTable:
		return "a table"
	}
	return excerpt(v.text)
}

func (v value) wrongType(want string) error { return fmt.Errorf("want %s, not %v", want, v) }

func (v value) asText() (string, error) {
	if v.kind != unstable.String {
		return "", v.wrongType("text in quotes")
	}
	return v.text, nil
}

// asBool, asInt and asNumber also take their value in quotes.
func (v value) asBool() (bool, error) {
	on := strings.EqualFold(v.text, "true")
	if !on && !strings.EqualFold(v.text, "false") {
		return false, v.wrongType("true or false")
	}
	return on, nil
}

func (v value) asInt() (int, error) {
	base := 10
	if v.kind == unstable.Integer {
		base = 0 // TOML has Go's prefixes, and no leading zeros
	}
	i, err := strconv.ParseInt(v.text, base, 0)
	if err != nil {
		return 0, v.wrongType("a whole number")
	}
	return int(i), nil
}

func (v value) asNumber() (float64, error) {
	if i, err := v.asInt(); err == nil {
		return float64(i), nil
	}
	f, err := strconv.ParseFloat(strings.ReplaceAll(v.text, "_", ""), 64)
	if err != nil || math.IsNaN(f) || math.IsInf(f, 0) {
		return 0, v.wrongType("a number")
	}
	return f, nil
}

// asChoice returns the place of the value among some words.
func (v value) asChoice(what string, words []string) (int, error) {
	text, err := v.asText()
	if err != nil {
		return 0, err
	}
	at := slices.Index(words, strings.ToLower(strings.TrimSpace(text)))
	if at < 0 {
		return 0, unknownName{what, text, words}
	}
	return at, nil
}

// list returns the items of a list. A single value is a list of one.
func (n *node) list() []value {
	if n.kind == unstable.Array {
		return n.items
	}
	return []value{n.value}
}
