package script

import (
	"io"
	"regexp"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"
)

const (
	wrapAt    = 100  // bytes in a line of settings, after which another starts
	pieceSize = 4096 // bytes of text between quotes, well within a line's limit once escaped
)

// bare matches text that reads back the same without quotes.
var bare = regexp.MustCompile(`^[\w-]+([.:][\w-]+)*$`)

// writer lays statements out as lines.
type writer struct {
	out      io.Writer
	err      error // the first
	text     []byte
	lineAt   int  // where in text the current line starts
	settings bool // it is a line of settings, which can take more
}

// start begins a statement.
func (w *writer) start(tick int) {
	w.endLine()
	w.text = strconv.AppendInt(w.text, int64(tick), 10)
}

// line writes a statement of words that need no quotes.
func (w *writer) line(tick int, words ...string) {
	w.start(tick)
	for _, word := range words {
		w.word(word)
	}
}

func (w *writer) setting(tick int, target string, value float64) {
	if !w.settings || w.column() > wrapAt {
		w.start(tick)
	}
	w.word(target + "=" + formatNumber(value))
	w.settings = true
}

// word adds a space, and then text as it is.
func (w *writer) word(text string) {
	if w.column() > pieceSize {
		w.joinLine()
	}
	w.text = append(append(w.text, ' '), text...)
}

// value adds any text to the current word, in quotes if it needs them.
func (w *writer) value(text string) {
	if len(text) <= pieceSize && bare.MatchString(text) {
		w.text = append(w.text, text...)
	} else {
		w.quoted(text)
	}
}

// quoted gives each line of a text, and each piece of a long one, a line of its own.
func (w *writer) quoted(text string) {
	for {
		piece := firstPiece(text)
		w.text = strconv.AppendQuote(w.text, piece)
		if text = text[len(piece):]; text == "" {
			return
		}
		w.joinLine()
	}
}

func firstPiece(text string) string {
	end := min(len(text), pieceSize)
	if at := strings.IndexByte(text[:end], '\n'); at >= 0 {
		return text[:at+1]
	}
	for end < len(text) && end < pieceSize+utf8.UTFMax && !utf8.RuneStart(text[end]) {
		end++
	}
	return text[:end]
}

func (w *writer) column() int { return len(w.text) - w.lineAt }

func (w *writer) joinLine() {
	w.text = append(w.text, '\\')
	w.endLine()
}

func (w *writer) endLine() {
	if w.column() > 0 {
		w.text = append(w.text, '\n')
	}
	w.lineAt, w.settings = len(w.text), false
}

func (w *writer) flush() {
	w.endLine()
	if len(w.text) > 0 && w.err == nil {
		_, w.err = w.out.Write(w.text)
	}
	w.text, w.lineAt = w.text[:0], 0
}

// formatNumber gives the fewest digits that read back as exactly v.
func formatNumber(v float64) string { return strconv.FormatFloat(v, 'g', -1, 64) }

// formatTime keeps to ASCII, where Duration.String writes "µs".
func formatTime(d time.Duration) string { return strings.Replace(d.String(), "µ", "u", 1) }
