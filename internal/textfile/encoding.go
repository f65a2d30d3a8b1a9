package textfile

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"unicode/utf8"
)

const byteOrderMark = "\uFEFF"

// narrowReader turns UTF-16 into UTF-8 and passes other text through.
type narrowReader struct {
	source  io.Reader
	decoded io.Reader // nil until the first Read has seen how source starts
}

func (r *narrowReader) Read(p []byte) (int, error) {
	if r.decoded == nil {
		var head [2]byte
		n, err := io.ReadFull(r.source, head[:])
		if errors.Is(err, io.ErrUnexpectedEOF) {
			return copy(p, head[:n]), io.EOF
		}
		if err != nil {
			return 0, err
		}
		r.decoded = io.MultiReader(bytes.NewReader(head[:]), r.source)
		if order, ok := utf16Order(head); ok {
			r.decoded = &utf16Reader{source: bufio.NewReader(r.decoded), order: order}
		}
	}
	return r.decoded.Read(p)
}

// utf16Order recognises UTF-16 by its first unit. Every format read here starts
// with an ASCII character, so without a mark one of its two bytes is zero.
func utf16Order(head [2]byte) (order binary.ByteOrder, ok bool) {
	switch {
	case head == [2]byte{0xFF, 0xFE}, head[0] != 0 && head[1] == 0:
		return binary.LittleEndian, true
	case head == [2]byte{0xFE, 0xFF}, head[0] == 0 && head[1] != 0:
		return binary.BigEndian, true
	default:
		return order, false
	}
}

// decodeLine reads what is not UTF-8 as Windows-1252. Deciding line by line
// needs no look-ahead, and suits files that were pasted together from others,
// as does dropping a mark at the start of any line.
func decodeLine(line []byte) []byte {
	line = bytes.TrimPrefix(line, []byte(byteOrderMark))
	if utf8.Valid(line) {
		return line
	}
	var text []byte
	for _, b := range line {
		r := rune(b)
		if b >= 0x80 && b < 0xA0 {
			r = windows1252[b-0x80]
		}
		text = utf8.AppendRune(text, r)
	}
	return text
}

// windows1252 is where that encoding differs from Latin-1. Taking this and UTF-16
// from x/text would link its tables into each game.
var windows1252 = []rune("€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ")
