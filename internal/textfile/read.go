// Package textfile reads text as people save it, and helps to quote it back to
// them in messages.
//
// It accepts UTF-8 and UTF-16 of either byte order, with or without a mark, and
// Windows-1252. Lines may end in LF, CRLF or CR.
package textfile

import (
	"bytes"
	"fmt"
	"io"
	"strings"
)

// ReadAll returns the text of r as UTF-8 with "\n" line ends. It refuses input
// of more than limit bytes without reading the rest, and any line of more than
// 64 KiB. Errors do not name the file; the caller does.
func ReadAll(r io.Reader, limit int) (string, error) {
	data, err := io.ReadAll(io.LimitReader(r, int64(limit)+1))
	if err != nil {
		return "", err
	}
	if len(data) > limit {
		return "", fmt.Errorf("larger than the limit of %s", formatSize(limit))
	}

	var text strings.Builder
	text.Grow(len(data))
	lines := NewScanner(bytes.NewReader(data))
	for lines.Scan() {
		text.Write(lines.text)
		if lines.ended {
			text.WriteByte('\n')
		}
	}
	if err := lines.Err(); err != nil {
		return "", err
	}
	return text.String(), nil
}

func formatSize(n int) string {
	const kib, mib = 1 << 10, 1 << 20
	switch {
	case n >= mib && n%mib == 0:
		return fmt.Sprintf("%d MiB", n/mib)
	case n >= kib && n%kib == 0:
		return fmt.Sprintf("%d KiB", n/kib)
	default:
		return fmt.Sprintf("%d bytes", n)
	}
}
