package profile

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/internal/textfile"
)

// forgiver reads a profile that is not valid TOML, one statement at a time. A
// valid statement goes to the parser as it is, and one with slips as the TOML that
// was meant. Any other is left unread.
type forgiver struct {
	*parser
	game map[string]*actions.Set // by their names in lower case

	whole  string
	data   []byte // the same, for probe
	at     int    // where the next statement starts
	atLine int

	probe unstable.Parser
	// budget is how many bytes may yet be read in vain past a statement's
	// first line. It keeps the time linear when each line opens what never closes.
	budget   int
	blockEnd int // where the last "*/" of the file is

	header     []string // the latest, from [placeOf]
	lostAt     int      // the line of the latest header, if that could not be read
	hasSlips   bool     // in more than comments
	recognised bool     // some line is one that only a profile would have
}

// unread is a statement that could not be understood.
type unread struct {
	source
	line int
	why  error // nil if there is no telling
}

// source is a statement as it was typed.
type source struct {
	text  string
	under *node // the table of its header
}

var errNoProfile = errors.New("no line of it is a profile's")

// forgive returns errNoProfile for a file that is some other kind of thing.
func forgive(name, text string, game map[string]*actions.Set) (*document, error) {
	f := &forgiver{
		parser: newParser(lenient), game: game, whole: text, data: []byte(text), atLine: 1,
		budget: 4 * len(text), blockEnd: strings.LastIndex(text, "*/"),
	}
	f.probe.KeepComments = true
	for f.at < len(text) {
		line := f.atLine
		if err := f.statement(); err != nil {
			return nil, located(name, line, err)
		}
	}
	if f.hasSlips && !f.recognised {
		return nil, errNoProfile
	}
	return &f.document, nil
}

func (f *forgiver) statement() error {
	line := f.lineAt(f.at)
	if strings.Trim(line, " \t") == "" {
		f.advance(len(line))
		return nil
	}
	e, length := f.validStatement(line)
	if e == nil {
		return f.mend(line)
	}
	text := f.whole[f.at : f.at+length]
	var key []string
	if e.Kind != unstable.Comment {
		for keys := e.Key(); keys.Next(); {
			key = append(key, string(keys.Node().Data))
		}
	}
	switch place := placeOf(key); e.Kind {
	case unstable.Table, unstable.ArrayTable:
		f.header, f.lostAt = place, 0
		f.recognised = f.recognised || f.namesAction(place)
	case unstable.KeyValue:
		if err := f.notice(place, string(e.Value().Data), true); err != nil {
			return err
		}
		f.recognised = f.recognised || f.header == nil && slices.Equal(place, versionPlace) && e.Value().Kind == unstable.Integer
		if f.lostAt > 0 {
			return f.leave(length, nil)
		}
	}
	return f.take(text, length)
}

// validStatement returns the statement that starts with a line, if it is valid TOML.
func (f *forgiver) validStatement(line string) (e *unstable.Node, length int) {
	data := f.data[f.at:]
	if f.budget <= 0 {
		data = data[:len(line)]
	}
	if f.probe.Reset(data); !f.probe.NextExpression() {
		var syntax *unstable.ParserError
		if errors.As(f.probe.Error(), &syntax) {
			f.budget -= max(0, cap(data)-cap(syntax.Highlight)+len(syntax.Highlight)-len(line))
		}
		return nil, 0
	}
	if e = f.probe.Expression(); e.Kind != unstable.KeyValue {
		return e, len(line)
	}
	end := int(e.Raw.Offset + e.Raw.Length)
	return e, end + len(f.lineAt(f.at+end))
}

// lineAt returns the text from an offset to the end of its line.
func (f *forgiver) lineAt(offset int) string {
	line, _, _ := strings.Cut(f.whole[min(offset, len(f.whole)):], "\n")
	return line
}

// advance passes a statement of some length, and its line end.
func (f *forgiver) advance(length int) {
	f.atLine += 1 + strings.Count(f.whole[f.at:f.at+length], "\n")
	f.at += length + 1
}

// take parses some TOML in place of the statement.
func (f *forgiver) take(toml string, length int) error {
	err := f.feed(toml, f.atLine)
	f.advance(length)
	return err
}

// leave passes a statement that cannot be used.
func (f *forgiver) leave(length int, why error) error {
	u := unread{f.sourceOf(length), f.atLine, why}
	if f.lostAt > 0 {
		u.under = nil
		if f.lostAt < f.atLine {
			u.why = lostHeader(f.lostAt)
		}
	}
	f.unread, f.hasSlips = append(f.unread, u), true
	f.advance(length)
	return nil
}

func (f *forgiver) sourceOf(length int) source { return source{f.whole[f.at : f.at+length], f.current} }

// notice looks at an entry, good or bad, for what it says of the whole file.
func (f *forgiver) notice(key []string, value string, withEquals bool) error {
	if f.header == nil && slices.Equal(key, versionPlace) {
		return checkNotNewer(firstNumber.FindString(value))
	}
	place := slices.Concat(f.header, key)
	_, known := keyAt(place)
	if withEquals && (f.header == nil || f.lostAt > 0) && len(key) == 1 {
		known = needsHeader(key[0])
	}
	f.recognised = f.recognised || known || f.namesAction(place)
	return nil
}

func (f *forgiver) namesAction(place []string) bool {
	return len(place) > 1 && f.game[place[0]] != nil && f.game[place[0]].Action(place[1]) != nil
}

type lostHeader int

func (line lostHeader) Error() string {
	return fmt.Sprintf("the header above it, on line %d, must be mended first", int(line))
}

func (u unread) Error() string {
	text := "cannot read `" + excerpt(strings.TrimSpace(u.text)) + "`"
	if u.under != nil && u.under.parent != nil {
		text = u.under.String() + ": " + text
	}
	if u.why == nil {
		return text + `: want a header such as [play.jump], or an entry such as keyboard = ["J"]`
	}
	return text + ": " + textfile.Printable(u.why.Error())
}

// String returns the statement with its header, to be kept as a comment.
func (s source) String() string {
	if s.under == nil || s.under.parent == nil {
		return s.text
	}
	return s.text + "  # under [" + dottedKey(s.under.path()...) + "]"
}
