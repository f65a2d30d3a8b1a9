package profile

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/ohashi-go/ohashi/bindings/profile/internal/typed"
)

var errNoList = errors.New(`want a list such as ["J", "K"]`)

func (k profileKey) list() typed.List {
	return typed.List{Limit: maxBindings, IsItem: func(item string) bool { return k.checkText(item) == nil }}
}

// mendList returns a list as TOML, with each item on the line where it was typed,
// and the length of its statement. A list with no good item is an error: it was
// not understood, and must not take the key from a good line below.
func (f *forgiver) mendList(key profileKey, typedValue, line string) (toml string, length int, err error) {
	first, ok := key.list().First(typedValue)
	if !ok {
		return "", len(line), errNoList
	}
	rows, length := []typed.Row{first}, len(line)
	if !first.Opens && len(first.Items) == 0 {
		if next := f.lineAt(f.at + length + 1); f.isValueAlone(key, next) {
			first, _ = key.list().First(next)
			rows, length = append(rows, first), length+1+len(next)
		}
	}
	if !first.Closes && (first.Opens || len(first.Items) > 0) {
		rows, length = f.furtherRows(key, rows, length)
	}

	var items []string
	for _, row := range rows {
		items = append(items, row.Items...)
	}
	switch {
	case len(items) > maxBindings:
		return "", length, errTooManyBinds
	case len(items) == 0 && !rows[len(rows)-1].Closes:
		return "", length, errNoValue
	case len(items) == 1 && strings.EqualFold(items[0], "none"):
		for i := range rows {
			rows[i].Items = nil
		}
	case len(items) > 0:
		err = checkAny(key, items)
	}
	return tomlList(rows), length, err
}

// isValueAlone reports whether a line holds the list that the line above it lacks.
func (f *forgiver) isValueAlone(key profileKey, line string) bool {
	if len(line) > maxMended {
		return false
	}
	if h, ok := typed.ReadHeader(line); ok && len(h.Path) == 1 && f.meantPath(h) != nil {
		return false // [menu] is a set before it is a key
	}
	row, ok := key.list().First(line)
	return ok && row.Opens && (len(row.Items) == 0 || checkAny(key, row.Items) == nil)
}

// furtherRows adds the lines up to a list's closing bracket. If a statement comes
// before that, the list ends with the last of the good rows that follow each other.
func (f *forgiver) furtherRows(key profileKey, rows []typed.Row, length int) ([]typed.Row, int) {
	goodRows, goodLength, unbroken := len(rows), length, true
	for f.at+length < len(f.whole) && f.budget > 0 {
		line := f.lineAt(f.at + length + 1)
		if len(line) > maxMended {
			break
		}
		row, ok := key.list().Further(line)
		good := checkAny(key, row.Items) == nil
		if !ok || f.startsStatement(line, good) {
			break
		}
		if rows, length = append(rows, row), length+1+len(line); row.Closes {
			return rows, length
		}
		if unbroken = unbroken && (good || len(row.Items) == 0); unbroken && good && rows[0].Opens {
			goodRows, goodLength = len(rows), length
		}
	}
	f.budget -= length - goodLength
	return rows[:goodRows], goodLength
}

// startsStatement reports whether a line within a list is rather a header or an entry.
func (f *forgiver) startsStatement(line string, hasGoodItem bool) bool {
	if e, ok := typed.ReadEntry(line); ok {
		if key, _ := keyAt(slices.Concat(f.header, placeOf(e.Key))); e.Separator != "" || key.name != "" {
			return true
		}
	}
	if h, ok := typed.ReadHeader(line); ok && !hasGoodItem && f.meantPath(h) != nil && (len(h.Path) != 2 || f.game[placeOf(h.Path)[0]] != nil) {
		return true
	}
	return strings.HasPrefix(strings.TrimSpace(line), "[") || strings.HasPrefix(strings.TrimSpace(line), "/*")
}

// checkAny returns nil if some item is good, and otherwise what is wrong with the first.
func checkAny(key profileKey, items []string) (first error) {
	for _, item := range items {
		err := key.checkText(item)
		if err == nil {
			return nil
		}
		first = cmp.Or(first, err)
	}
	return cmp.Or(first, errNoValue)
}

func tomlList(rows []typed.Row) string {
	lines := make([]string, len(rows))
	for i, row := range rows {
		for _, item := range row.Items {
			lines[i] += quote(item) + ","
		}
		if i == len(rows)-1 {
			lines[i] = strings.TrimSuffix(lines[i], ",") + "]"
		}
		lines[i] += tomlComment(row.Comment)
	}
	return "[" + strings.Join(lines, "\n")
}
