package profile

import (
	"errors"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"

	"github.com/ohashi-go/ohashi/bindings/profile/internal/typed"
	"github.com/ohashi-go/ohashi/input"
)

// maxMended is the longest line that is mended, in bytes. With quotes and escapes
// added, it is still within the limit of a line.
const maxMended = 4096

var (
	errNoValue = errors.New("the value is missing")
	errHeader  = errors.New("want a header such as [play.jump]")
)

// mend reads a statement that is not valid TOML, starting with its first line.
func (f *forgiver) mend(line string) error {
	if len(line) > maxMended {
		return f.leaveLine(line)
	}
	if strings.HasPrefix(strings.TrimSpace(line), "/*") && f.blockEnd > f.at {
		return f.mendBlockComment()
	}
	if comment, ok := typed.Comment(line); ok {
		return f.take(tomlComment(comment), len(line))
	}
	f.hasSlips = true
	if h, ok := typed.ReadHeader(line); ok {
		if path := f.meantPath(h); path != nil {
			return f.mendHeader(path, line, h.Rest)
		}
		if _, err := input.ParseControl(line); len(h.Path) == 2 && h.Rest == "" && err != nil && !strings.Contains(h.Path[0]+h.Path[1], " ") {
			f.lostAt = f.atLine // the header of an action that the game does not have
			return f.leave(len(line), errHeader)
		}
	}
	if e, ok := typed.ReadEntry(line); ok {
		return f.mendEntry(e, line)
	}
	return f.leaveLine(line)
}

func (f *forgiver) leaveLine(line string) error {
	if typed.MeantAsHeader(line) {
		f.lostAt = f.atLine
		return f.leave(len(line), errHeader)
	}
	return f.leave(len(line), nil)
}

// tomlComment returns a comment of some text, or "" for none.
func tomlComment(text string) string {
	if text == "" {
		return ""
	}
	return "#" + strings.Map(spaceForControl, text)
}

// mendBlockComment reads from "/*" to the end of the line that has "*/".
func (f *forgiver) mendBlockComment() error {
	end := strings.Index(f.whole[f.at:], "*/")
	block := f.whole[f.at : f.at+end+len(f.lineAt(f.at+end))]
	var comments []string
	for _, line := range commentLines(block) {
		comments = append(comments, "# "+line)
	}
	return f.take(strings.Join(comments, "\n"), len(block))
}

// meantPath returns the table that a header is about, or nil if that is in doubt.
func (f *forgiver) meantPath(h typed.Header) []string {
	path := h.Path
	if at := strings.IndexAny(path[0], " :"); len(path) == 1 && at >= 0 { // [play jump]
		path = []string{path[0][:at], strings.TrimLeft(path[0][at:], " :")}
		if !f.namesAction(placeOf(underscored(path))) {
			return nil
		}
	}
	if f.namesAction(placeOf(underscored(path))) && !f.namesAction(placeOf(path)) {
		path = underscored(path)
	}
	place := withoutSerial(placeOf(path))
	if len(place) > 4 && place[0] == "devices" && len(path) <= maxDepth { // it ends in a control, whose name has dots
		at := len(path) - len(place) + 3
		path, place = append(path[:at:at], strings.Join(path[at:], ".")), place[:4]
	}
	ours := f.game[place[0]] != nil || slices.Contains(sections, place[0]) && place[0] != "version"
	switch {
	case len(place) > 4, len(place) > 2 && !slices.Contains(sections, place[0]):
		return nil
	case h.Bracketed && (ours || len(path) == 2), ours && (len(path) > 1 || place[0] == "options"):
		return path
	}
	return nil
}

// underscored joins the words of each name as a profile's keys do.
func underscored(path []string) []string {
	path = slices.Clone(path)
	for i, name := range path {
		path[i] = strings.Join(strings.FieldsFunc(name, func(r rune) bool { return r == ' ' || r == '-' }), "_")
	}
	return path
}

// mendHeader enters a table. More than a comment after the header is the next statement.
func (f *forgiver) mendHeader(path []string, line, rest string) error {
	f.header, f.lostAt = placeOf(path), 0
	header := "[" + dottedKey(path...) + "]"
	if comment, ok := typed.Comment(rest); ok {
		return f.take(header+tomlComment(comment), len(line))
	}
	err := f.feed(header, f.atLine)
	f.at += len(line) - len(rest)
	if _, isEntry := typed.ReadEntry(rest); err == nil && !isEntry {
		return f.leaveLine(rest)
	}
	return err
}

func (f *forgiver) mendEntry(e typed.Entry, line string) error {
	last := len(e.Key) - 1
	if _, known := keyAt(slices.Concat(f.header, placeOf(e.Key))); !known {
		e.Key[last] = underscored(e.Key[last:])[0]
	}
	if e.Separator != "" {
		if err := f.notice(placeOf(e.Key), e.Value, e.Separator == "="); err != nil {
			return err
		}
	}
	place := slices.Concat(f.header, placeOf(e.Key))
	key, known := keyAt(place)
	switch {
	case e.Separator == "" && (!known || key.name == ""):
		return f.leaveLine(line)
	case f.lostAt > 0:
		return f.leave(len(line), nil)
	case !known && f.isInlineTable(typed.Plain(line)):
		return f.take(typed.Plain(line), len(line))
	case !known && f.header == nil && len(place) == 1 && needsHeader(place[0]):
		return f.leave(len(line), errors.New("it has no header above it, such as [play.jump] or [options]"))
	case !known:
		return f.leave(len(line), unknownKey(place, e.Key[last]))
	}

	toml, length, err := mendScalar(key, e.Value, line)
	if key.isList {
		toml, length, err = f.mendList(key, e.Value, line)
	}
	if err != nil {
		return f.leave(length, err)
	}
	f.recognised = f.recognised || len(place) > 1
	f.mending = f.sourceOf(length)
	defer func() { f.mending = source{} }()
	return f.take(dottedKey(e.Key...)+" = "+toml, length)
}

// isInlineTable reports whether a line is valid TOML that gives a key an inline table.
func (f *forgiver) isInlineTable(line string) bool {
	if f.probe.Reset([]byte(line)); !f.probe.NextExpression() {
		return false
	}
	e := f.probe.Expression()
	return e.Kind == unstable.KeyValue && e.Value().Kind == unstable.InlineTable
}

// mendScalar puts a value in quotes, in which a profile takes numbers and switches too.
func mendScalar(key profileKey, typedValue, line string) (toml string, length int, err error) {
	text, comment, ok := typed.ReadScalar(typedValue)
	if !ok {
		return "", len(line), errors.New("want one value")
	}
	return quote(text) + tomlComment(comment), len(line), key.checkText(text)
}
