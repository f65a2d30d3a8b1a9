package textfile

import (
	"bytes"
	"errors"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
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
			r.decoded = unicode.UTF16(order, unicode.IgnoreBOM).NewDecoder().Reader(r.decoded)
		}
	}
	return r.decoded.Read(p)
}

// utf16Order recognises UTF-16 by its first unit. Every format read here starts
// with an ASCII character, so without a mark one of its two bytes is zero.
func utf16Order(head [2]byte) (order unicode.Endianness, ok bool) {
	switch {
	case head == [2]byte{0xFF, 0xFE}, head[0] != 0 && head[1] == 0:
		return unicode.LittleEndian, true
	case head == [2]byte{0xFE, 0xFF}, head[0] == 0 && head[1] != 0:
		return unicode.BigEndian, true
	default:
		return order, false
	}
}

// decodeLine reads what is not UTF-8 as Windows-1252. Deciding line by line
// needs no look-ahead, and suits files that were pasted together from others,
// as does dropping a mark at the start of any line.
func decodeLine(line []byte) ([]byte, error) {
	line = bytes.TrimPrefix(line, []byte(byteOrderMark))
	if utf8.Valid(line) {
		return line, nil
	}
	return charmap.Windows1252.NewDecoder().Bytes(line)
}
