package textfile

import (
	"bufio"
	"encoding/binary"
	"io"
	"unicode/utf16"
	"unicode/utf8"
)

// utf16Reader gives UTF-8. Half a character reads as U+FFFD.
type utf16Reader struct {
	source  *bufio.Reader
	order   binary.ByteOrder
	pending []byte
	err     error
}

// Read waits for no more than one character, as a script may come down a pipe.
func (r *utf16Reader) Read(p []byte) (int, error) {
	for r.err == nil && (len(r.pending) == 0 || len(r.pending) < len(p) && r.source.Buffered() >= 4) {
		r.decode()
	}
	if len(r.pending) == 0 {
		return 0, r.err
	}
	n := copy(p, r.pending)
	r.pending = r.pending[n:]
	return n, nil
}

func (r *utf16Reader) decode() {
	unit, err := r.source.Peek(2)
	if r.err = err; err != nil {
		if len(unit) > 0 && err == io.EOF {
			r.pending = utf8.AppendRune(r.pending, utf8.RuneError)
		}
		return
	}
	char, size := rune(r.order.Uint16(unit)), 2
	if utf16.IsSurrogate(char) {
		if pair, _ := r.source.Peek(4); len(pair) == 4 {
			if char = utf16.DecodeRune(char, rune(r.order.Uint16(pair[2:]))); char != utf8.RuneError {
				size = 4
			}
		}
	}
	_, _ = r.source.Discard(size) // it has been seen to be there
	r.pending = utf8.AppendRune(r.pending, char)
}
