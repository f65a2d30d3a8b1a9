package profile

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"

	"github.com/ohashi-go/ohashi/internal/textfile"
)

// Two reasons that a whole file is refused. The others are a failed read and a limit.
var (
	ErrSyntax = errors.New("not valid TOML")
	ErrNewer  = errors.New("from a newer version of the game")
)

const (
	version = 1

	maxSize     = 4 << 20
	maxActions  = 4096
	maxBindings = 64 // of one action
	maxKeys     = 250_000
	maxDepth    = 16
)

var (
	errTooLarge       = errors.New("larger than the limit of 4 MiB")
	errTooDeep        = errors.New("nested deeper than the limit of 16 levels")
	errTooManyKeys    = errors.New("past the limit of 250,000 keys")
	errTooManyActions = errors.New("past the limit of 4,096 actions")
	errTooManyBinds   = errors.New("past the limit of 64 bindings an action")
)

// noBreakSpace comes with text that was pasted from a web page, and is no space to TOML.
const noBreakSpace = "\u00a0"

// document is a parsed file.
type document struct {
	root    *node
	strays  []stray
	ignored []string // the lines that earlier saves set aside, without their mark
}

// stray is an entry that has no place in the tree.
type stray struct {
	*node
	why error
}

// readDocument parses a file, and refuses one that is newer or past a limit.
func readDocument(name string, r io.Reader) (*document, error) {
	text, err := textfile.ReadAll(r, maxSize)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	doc, err := parse(name, text)
	if errors.Is(err, ErrSyntax) && strings.Contains(text, noBreakSpace) {
		doc, err = parse(name, strings.ReplaceAll(text, noBreakSpace, " "))
	}
	if err != nil {
		return nil, err
	}
	if n := doc.root.child("version"); n != nil {
		// A number of any type counts, since to misread a newer file is to lose it.
		if v, _ := strconv.ParseFloat(n.text, 64); v > version {
			return nil, located(name, n.line, fmt.Errorf("the file is %w: it has version %v, and this one reads %d", ErrNewer, n.value, version))
		}
	}
	count := 0
	for _, set := range doc.root.children {
		if slices.Contains(sections, set.key()) {
			continue
		}
		if count+len(set.children) > maxActions {
			return nil, located(name, set.children[maxActions-count].line, errTooManyActions)
		}
		count += len(set.children)
	}
	return doc, nil
}

// sections are the top-level keys that name no set.
var sections = []string{"version", "sets", "options", "devices"}

func checkVersion(n *node) error {
	if v, err := n.asInt(); err != nil || v != version {
		return n.wrongType(strconv.Itoa(version))
	}
	return nil
}

// parser builds a document from go-toml's expressions.
type parser struct {
	document
	commenter

	toml    unstable.Parser
	text    string
	offset  int // how far lines have been counted
	line    int
	keys    int
	current *node // the table of the latest header
}

func parse(name, text string) (*document, error) {
	p := &parser{document: document{root: newTable()}, text: text, line: 1}
	p.current, p.holder, p.toml.KeepComments = p.root, p.root, true
	p.toml.Reset([]byte(text))
	for p.toml.NextExpression() {
		if err := p.expression(p.toml.Expression()); err != nil {
			return nil, located(name, p.line, err)
		}
	}
	if err := p.toml.Error(); err != nil {
		err = p.explain(err)
		return nil, located(name, p.line, err)
	}
	doc := p.document
	return &doc, nil
}

// explain moves to the place of a syntax error, and quotes its line.
func (p *parser) explain(err error) error {
	var syntax *unstable.ParserError
	if errors.As(err, &syntax) && syntax.Highlight != nil {
		at := cap(p.toml.Data()) - cap(syntax.Highlight)
		p.moveTo(min(at, len(strings.TrimRight(p.text, " \t\n"))))
	}
	if strings.Contains(err.Error(), "nested more than") { // go-toml's own, higher limit
		return errTooDeep
	}
	line, _, _ := strings.Cut(p.text[strings.LastIndexByte(p.text[:p.offset], '\n')+1:], "\n")
	return fmt.Errorf("%w: %s, in `%s`", ErrSyntax, excerpt(err.Error()), excerpt(strings.TrimSpace(line)))
}

// moveTo returns the line of an offset. It only goes forward, and so counts each line once.
func (p *parser) moveTo(offset int) int {
	if offset > p.offset {
		p.line += strings.Count(p.text[p.offset:offset], "\n")
		p.offset = offset
	}
	return p.line
}

func (p *parser) expression(e *unstable.Node) error {
	switch e.Kind {
	case unstable.Comment:
		p.commentLine(e)
		return nil
	case unstable.KeyValue:
		if err := p.keyValue(p.current, e); err != nil {
			return err
		}
	default:
		table, _, err := p.descend(p.root, e)
		if err != nil {
			return err
		}
		p.enter(table)
	}
	p.takeComments(e)
	return nil
}

// descend follows the dotted key of an expression, and returns its node and where the key ends.
func (p *parser) descend(n *node, e *unstable.Node) (_ *node, end int, err error) {
	depth := len(n.path())
	for keys := e.Key(); keys.Next(); {
		key := keys.Node()
		next := &node{value: value{kind: unstable.Table, line: p.moveTo(int(key.Raw.Offset))}, parent: n, name: string(key.Data)}
		if depth++; depth > maxDepth {
			return nil, 0, errTooDeep
		}
		role := unstable.Key
		if keys.IsLast() {
			role = e.Kind
		}
		if n = p.place(next, role); p.keys > maxKeys {
			return nil, 0, errTooManyKeys
		}
		end = int(key.Raw.Offset + key.Raw.Length)
	}
	return n, end, nil
}

// place puts a node into the tree, or returns the table that is there already.
// role is the kind of expression that the node ends, or Key if more of the key follows.
func (p *parser) place(n *node, role unstable.Kind) *node {
	old := n.parent.child(n.name)
	if old != nil && old.isTable() && (role == unstable.Key || role == unstable.Table) {
		return old
	}
	p.keys++
	switch {
	case role == unstable.ArrayTable:
		p.strays = append(p.strays, stray{n, errors.New("want [single brackets] around a header")})
	case old != nil:
		p.strays = append(p.strays, stray{n, fmt.Errorf("given twice, first on line %d", old.line)})
	default:
		n.parent.adopt(n)
	}
	return n
}

func (p *parser) keyValue(table *node, e *unstable.Node) error {
	n, keyEnd, err := p.descend(table, e)
	if err != nil {
		return err
	}
	v := e.Value()
	if v.Kind == unstable.InlineTable {
		return p.inlineTable(n, v)
	}
	if tooDeep(v, maxDepth) {
		return errTooDeep
	}
	n.kind, n.text = v.Kind, string(v.Data)
	n.raw = strings.TrimLeft(p.uncommented(v, keyEnd, int(e.Raw.Offset+e.Raw.Length)), " \t=")
	// One item past the limit is enough to refuse a list.
	for items := v.Children(); items.Next() && len(n.items) <= maxBindings; {
		if item := items.Node(); item.Kind != unstable.Comment {
			n.items = append(n.items, value{item.Kind, string(item.Data), p.moveTo(int(item.Raw.Offset))})
		}
	}
	return nil
}

func (p *parser) inlineTable(n *node, table *unstable.Node) error {
	for entries := table.Children(); entries.Next(); {
		if entry := entries.Node(); entry.Kind == unstable.KeyValue {
			if err := p.keyValue(n, entry); err != nil {
				return err
			}
		}
	}
	return nil
}

func tooDeep(v *unstable.Node, levels int) bool {
	for children := v.Children(); children.Next(); {
		if levels == 0 || tooDeep(children.Node(), levels-1) {
			return true
		}
	}
	return false
}
