package profile

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// ignoredMark starts a comment that holds a bad entry. Such comments are read
// again, and so outlast every save.
const ignoredMark = "#~ "

const ignoredHeading = "# These entries had mistakes, and are kept here for you to mend or delete."

const (
	listWidth    = 80   // a longer list gets a line for each item
	commentWidth = 4096 // runes, well within the limit of a line
)

// print returns the document as TOML. It gives up soon after maxSize.
func (d *document) print() []byte {
	var out bytes.Buffer
	printTable(&out, d.root)
	if len(d.ignored) > 0 {
		out.WriteString("\n" + ignoredHeading + "\n")
	}
	for _, line := range d.ignored {
		out.WriteString(ignoredMark + line + "\n")
	}
	return out.Bytes()
}

func printTable(out *bytes.Buffer, table *node) {
	if out.Len() > maxSize {
		return
	}
	hasValues := slices.ContainsFunc(table.children, func(n *node) bool { return !n.isTable() })
	if table.parent != nil && (hasValues || len(table.children) == 0 || len(table.comments) > 0) {
		fmt.Fprintf(out, "\n[%s]\n", dottedKey(table.path()...))
	}
	for _, comment := range table.comments {
		out.WriteString(comment + "\n")
	}
	for _, n := range table.children {
		if !n.isTable() {
			fmt.Fprintf(out, "%s = %s\n", dottedKey(n.name), n.raw)
		}
	}
	for _, n := range table.children {
		if n.isTable() {
			printTable(out, n)
		}
	}
}

// write refuses a document that could not be read back, before it writes a byte.
func (d *document) write(w io.Writer, what string) error {
	data := d.print()
	if _, err := readDocument(what, bytes.NewReader(data)); err != nil {
		return fmt.Errorf("cannot write the %w", err)
	}
	_, err := w.Write(data)
	return err
}

// commentLines breaks text into lines that can follow ignoredMark.
func commentLines(text string) []string {
	var lines []string
	for line := range strings.SplitSeq(text, "\n") {
		for chunk := range slices.Chunk([]rune(line), commentWidth) {
			lines = append(lines, strings.Map(spaceForControl, string(chunk)))
		}
	}
	return lines
}

func spaceForControl(r rune) rune {
	if unicode.IsControl(r) {
		return ' '
	}
	return r
}

func dottedKey(path ...string) string {
	const bare = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-"
	keys := slices.Clone(path)
	for i, key := range keys {
		if key == "" || strings.Trim(key, bare) != "" {
			keys[i] = quote(key)
		}
	}
	return strings.Join(keys, ".")
}

// quote returns a TOML string. Go's own quoting has escapes that TOML lacks.
func quote(text string) string {
	out := []byte{'"'}
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			out = append(out, '\\', byte(r))
		case unicode.IsPrint(r):
			out = append(out, string(r)...)
		case r <= 0xffff:
			out = fmt.Appendf(out, `\u%04X`, r)
		default:
			out = fmt.Appendf(out, `\U%08X`, r)
		}
	}
	return string(out) + `"`
}

func quoteList(items []string) string {
	quoted := make([]string, len(items))
	for i, item := range items {
		quoted[i] = quote(item)
	}
	if line := strings.Join(quoted, ", "); len(line) <= listWidth {
		return "[" + line + "]"
	}
	return "[\n  " + strings.Join(quoted, ",\n  ") + ",\n]"
}

func formatNumber(f float64) string {
	if f == 0 {
		return "0" // TOML reads -0 as the integer 0
	}
	return strconv.FormatFloat(f, 'g', -1, 64)
}
