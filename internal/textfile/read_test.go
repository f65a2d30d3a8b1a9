package textfile_test

import (
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/ohashi-go/ohashi/internal/textfile"
)

func scanAll(r io.Reader) ([]string, *textfile.Scanner) {
	var lines []string
	s := textfile.NewScanner(r)
	for s.Scan() {
		lines = append(lines, s.Text())
	}
	return lines, s
}

func TestEveryEncodingAndLineEndGivesTheSameText(t *testing.T) {
	const want = "# Café “€”\n\nSpace\nlast"
	for name, enc := range map[string]encoding.Encoding{
		"UTF-8":           unicode.UTF8,
		"UTF-8 marked":    unicode.UTF8BOM,
		"UTF-16LE":        unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16LE marked": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE":        unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-16BE marked": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"Windows-1252":    charmap.Windows1252,
	} {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			saved, err := enc.NewEncoder().String(strings.ReplaceAll(want, "\n", end))
			if err != nil {
				t.Fatal(err)
			}
			if got, err := textfile.ReadAll(strings.NewReader(saved), 1<<10); got != want || err != nil {
				t.Errorf("%s, %q: ReadAll = %q, %v", name, end, got, err)
			}
			lines, s := scanAll(iotest.OneByteReader(strings.NewReader(saved)))
			if !slices.Equal(lines, strings.Split(want, "\n")) || s.Err() != nil || s.Line() != 4 {
				t.Errorf("%s, %q: scanned %q to line %d, %v", name, end, lines, s.Line(), s.Err())
			}
		}
	}
}

func TestTinyFilesKeepTheirShape(t *testing.T) {
	for saved, want := range map[string]string{
		"": "", "a": "a", "\r": "\n", "a\r\n": "a\n", "\r\r\n\n": "\n\n\n", "\xff\xfe": "", "\uFEFF": "",
	} {
		if got, err := textfile.ReadAll(strings.NewReader(saved), 10); got != want || err != nil {
			t.Errorf("ReadAll(%q) = %q, %v, want %q", saved, got, err, want)
		}
	}
}

func TestALargeFileIsRefusedWithoutReadingTheRest(t *testing.T) {
	for limit, named := range map[int]string{4 << 20: "4 MiB", 2 << 10: "2 KiB", 100: "100 bytes"} {
		r := strings.NewReader(strings.Repeat("\n", limit+50))
		_, err := textfile.ReadAll(r, limit)
		if err == nil || !strings.Contains(err.Error(), named) || r.Len() != 49 {
			t.Errorf("limit %s: error %v with %d bytes unread", named, err, r.Len())
		}
	}
	if _, err := textfile.ReadAll(strings.NewReader("abc"), 3); err != nil {
		t.Errorf("a file at the limit: %v", err)
	}
}

func TestALongLineIsRefusedByNumber(t *testing.T) {
	longest := strings.Repeat("x", 64<<10)
	if _, err := textfile.ReadAll(strings.NewReader("\uFEFF"+longest+"\r\n"+longest), 1<<20); err != nil {
		t.Errorf("lines at the limit: %v", err)
	}
	for _, extra := range []string{"x", "x\nmore", longest} {
		_, err := textfile.ReadAll(strings.NewReader("a\r\nb\r\n"+longest+extra), 1<<20)
		if want := "line 3 is longer than the limit of 64 KiB"; err == nil || err.Error() != want {
			t.Errorf("%d bytes over: error %v, want %q", len(extra), err, want)
		}
	}
}

func TestAFailedReadIsReportedAndGivesNoHalfLine(t *testing.T) {
	failure := errors.New("disk gone")
	failing := func() io.Reader {
		return io.MultiReader(strings.NewReader("whole\nhal"), iotest.ErrReader(failure))
	}
	if lines, s := scanAll(failing()); !slices.Equal(lines, []string{"whole"}) || !errors.Is(s.Err(), failure) {
		t.Errorf("scanned %q, %v", lines, s.Err())
	}
	if _, err := textfile.ReadAll(failing(), 100); !errors.Is(err, failure) {
		t.Errorf("ReadAll: %v", err)
	}
}

func TestALineArrivesBeforeTheNextIsRead(t *testing.T) {
	later := strings.NewReader("\nsecond")
	s := textfile.NewScanner(io.MultiReader(strings.NewReader("first\r"), later))
	if !s.Scan() || s.Text() != "first" || later.Len() != int(later.Size()) {
		t.Errorf("got %q with %d later bytes unread", s.Text(), later.Len())
	}
}

func TestEachByteOfWindows1252ReadsAsInCharmap(t *testing.T) {
	for b := 0x80; b <= 0xFF; b++ {
		got, err := textfile.ReadAll(strings.NewReader(string([]byte{'#', ' ', byte(b)})), 1<<10)
		if want := "# " + string(charmap.Windows1252.DecodeByte(byte(b))); got != want || err != nil {
			t.Errorf("%#x reads as %q (%v), want %q", b, got, err, want)
		}
	}
}

func TestUTF16KeepsPairsAndMarksHalves(t *testing.T) {
	for saved, want := range map[string]string{
		"#\x00\x3c\xd8\xae\xdfa\x00": "#🎮a",
		"#\x00\x3c\xd8a\x00":         "#\uFFFDa",
		"#\x00\xae\xdf":              "#\uFFFD",
		"#\x00a":                     "#\uFFFD",
	} {
		if got, err := textfile.ReadAll(iotest.OneByteReader(strings.NewReader(saved)), 1<<10); got != want || err != nil {
			t.Errorf("%q reads as %q (%v), want %q", saved, got, err, want)
		}
	}
}
