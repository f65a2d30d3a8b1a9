package textfile

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
)

// maxLine is the longest line in bytes of UTF-8, without its line end.
const maxLine = 64 << 10

// Scanner streams lines of at most 64 KiB each, from input of any length.
type Scanner struct {
	lines   *bufio.Scanner
	text    []byte
	line    int
	err     error
	ended   bool // the latest line had a line end
	afterCR bool // that end was a CR, so an LF that follows belongs to it
}

// NewScanner returns a Scanner on r. It reads nothing until the first Scan.
func NewScanner(r io.Reader) *Scanner {
	s := &Scanner{lines: bufio.NewScanner(&narrowReader{source: r})}
	s.lines.Buffer(nil, maxLine+len(byteOrderMark)+len("\r\n"))
	s.lines.Split(s.split)
	return s
}

// Scan moves to the next line. It returns false at the end or on an error.
func (s *Scanner) Scan() bool {
	s.text = nil
	if s.err != nil {
		return false
	}
	scanned := s.lines.Scan()
	err := s.lines.Err()
	switch {
	case errors.Is(err, bufio.ErrTooLong):
		s.line++
		return s.refuseLine()
	case !scanned, err != nil && !s.ended: // a line that a failed read cut short is no line
		s.err = err
		return false
	}

	s.line++
	s.text = decodeLine(s.lines.Bytes())
	if len(s.text) > maxLine {
		return s.refuseLine()
	}
	return true
}

// Text returns the current line as UTF-8, without its line end.
func (s *Scanner) Text() string { return string(s.text) }

// Line returns the number of the current line, counted from 1. After a line
// that was too long, it is the number of that line.
func (s *Scanner) Line() int { return s.line }

// Err returns the error that stopped Scan, or nil at the end of the input.
func (s *Scanner) Err() error { return s.err }

func (s *Scanner) refuseLine() bool {
	s.text = nil
	s.err = fmt.Errorf("line %d is longer than the limit of %s", s.line, formatSize(maxLine))
	return false
}

// split ends a line at a CR without waiting to see whether an LF follows, so
// that a live stream is never held up.
func (s *Scanner) split(data []byte, atEOF bool) (advance int, line []byte, err error) {
	if s.afterCR && len(data) > 0 && data[0] == '\n' {
		advance, data = 1, data[1:]
	}
	if end := bytes.IndexAny(data, "\r\n"); end >= 0 {
		s.ended, s.afterCR = true, data[end] == '\r'
		return advance + end + 1, data[:end], nil
	}
	if atEOF && len(data) > 0 {
		s.ended = false
		return advance + len(data), data, nil
	}
	return 0, nil, nil
}
