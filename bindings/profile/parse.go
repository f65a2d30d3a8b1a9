package profile

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/pelletier/go-toml/v2/unstable"
)

// parser builds a document from go-toml's expressions.
type parser struct {
	document
	commenter

	manner  manner
	toml    unstable.Parser
	text    string
	offset  int // how far lines have been counted
	line    int
	keys    int
	current *node  // the table of the latest header
	mending source // what was typed, if text is a mended entry
}

func newParser(m manner) *parser {
	p := &parser{document: document{root: newTable()}, manner: m}
	p.current, p.holder, p.toml.KeepComments = p.root, p.root, true
	return p
}

func parse(name, text string, m manner) (*document, error) {
	p := newParser(m)
	if err := p.feed(text, 1); err != nil {
		return nil, located(name, p.line, err)
	}
	doc := p.document
	return &doc, nil
}

// feed adds the expressions of a text that starts on some line of the file.
func (p *parser) feed(text string, line int) error {
	p.text, p.offset, p.line = text, 0, line
	p.toml.Reset([]byte(text))
	for p.toml.NextExpression() {
		if err := p.expression(p.toml.Expression()); err != nil {
			return err
		}
	}
	if err := p.toml.Error(); err != nil {
		return p.explain(err)
	}
	return nil
}

// explain moves to the place of a syntax error, and quotes its line.
func (p *parser) explain(err error) error {
	why := err.Error()
	var syntax *unstable.ParserError
	if errors.As(err, &syntax) && syntax.Highlight != nil {
		at := cap(p.toml.Data()) - cap(syntax.Highlight)
		p.moveTo(min(at, len(strings.TrimRight(p.text, " \t\n"))))
		// go-toml names a character by its first byte.
		if r, size := utf8.DecodeRuneInString(p.text[min(at, len(p.text)):]); size > 1 {
			why = fmt.Sprintf("unexpected %#U", r)
			if unicode.Is(unicode.Quotation_Mark, r) {
				why += " in place of a straight quote"
			}
		}
	}
	if strings.Contains(err.Error(), "nested more than") { // go-toml's own, higher limit
		return errTooDeep
	}
	line, _, _ := strings.Cut(p.text[strings.LastIndexByte(p.text[:p.offset], '\n')+1:], "\n")
	return fmt.Errorf("%w: %s, in `%s`", ErrSyntax, excerpt(why), excerpt(strings.TrimSpace(line)))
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
	n.kind, n.text, n.manner, n.mended = v.Kind, string(v.Data), p.manner, p.mending
	n.unsound = !isSound(v)
	n.raw = strings.TrimLeft(p.uncommented(v, keyEnd, int(e.Raw.Offset+e.Raw.Length)), " \t=")
	// One item past the limit is enough to refuse a list.
	for items := v.Children(); items.Next() && len(n.items) <= maxBindings; {
		if item := items.Node(); item.Kind != unstable.Comment {
			n.items = append(n.items, value{item.Kind, string(item.Data), p.moveTo(int(item.Raw.Offset)), p.manner})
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
