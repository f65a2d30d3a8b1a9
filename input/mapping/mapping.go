package mapping

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ohashi-go/ohashi/internal/textfile"
)

// Mapping is one line: how one model of joystick becomes a standard pad. Fields
// that are not binds are kept, for [Mapping.Field] and [Mapping.String].
type Mapping struct {
	GUID  GUID
	Name  string
	Binds []Bind // in the order of the line; an output may have several

	fields []field
}

type field struct{ name, value string }

// Parse reads one line. Letter case and spaces around fields do not matter. An
// output with nothing after its colon is unbound, and a field of an unknown
// name is no error, since later versions of SDL add them. Inputs are limited to
// 64 axes, 512 buttons and 8 hats.
//
// In place of a GUID a line may say "xinput" or "default"; see [DB.Find].
func Parse(line string) (Mapping, error) {
	m, badFields, err := ParseLenient(line)
	if len(badFields) > 0 {
		return Mapping{}, badFields[0]
	}
	return m, err
}

// ParseLenient is [Parse] for a line that nobody is there to mend, such as one of
// SDL's own. A bad field is left out, as SDL does, and gives one of badFields.
// The error is for text that does not start with a GUID and a name.
func ParseLenient(line string) (m Mapping, badFields []error, err error) {
	line = strings.TrimSpace(line)
	if strings.ContainsAny(line, "\r\n") {
		return Mapping{}, nil, errors.New("a mapping must be a single line")
	}
	parts := strings.Split(textfile.Printable(line), ",")
	if len(parts) < 3 {
		return Mapping{}, nil, fmt.Errorf("want a GUID, a name and fields, with commas between them, not %.60q", line)
	}
	guid, err := parseLineGUID(strings.TrimSpace(parts[0]))
	if err != nil {
		return Mapping{}, nil, err
	}

	m = Mapping{GUID: guid, Name: strings.TrimSpace(parts[1])}
	for _, part := range parts[2:] {
		if err := m.parseField(strings.TrimSpace(part)); err != nil {
			badFields = append(badFields, fmt.Errorf("field %.40q: %w", part, err))
		}
	}
	return m, badFields, nil
}

func (m *Mapping) parseField(text string) error {
	if text == "" {
		return nil
	}
	name, value, ok := strings.Cut(text, ":")
	if !ok {
		return errors.New("want a name, a colon and a value, such as a:b0")
	}
	name, value = strings.TrimSpace(name), strings.TrimSpace(value)

	half, bare := cutSign(strings.ReplaceAll(name, " ", ""))
	output, ok := outputNamed(bare)
	switch {
	case !ok:
		return m.keepField(name, value)
	case value == "":
		return nil
	case half != Whole && output.isButton():
		return fmt.Errorf("%s is a button, which has no halves", output)
	}
	input, err := parseInput(value)
	if err != nil {
		return err
	}
	m.Binds = append(m.Binds, Bind{Output: output, Half: half, Input: input})
	return nil
}

func (m *Mapping) keepField(name, value string) error {
	if strings.EqualFold(name, "crc") && value != "" {
		if _, ok := parseChecksum(value); !ok {
			return errors.New("the checksum must be up to four hexadecimal digits")
		}
	}
	m.fields = append(m.fields, field{name, value})
	return nil
}

func parseChecksum(digits string) (uint16, bool) {
	sum, err := strconv.ParseUint(digits, 16, 16)
	return uint16(sum), err == nil
}

// String returns the line, without a line end; [Parse] reads it back. The format
// has no quoting, so commas and line breaks in the name become spaces, and
// other control characters U+FFFD.
func (m Mapping) String() string {
	name := strings.TrimSpace(textfile.Printable(strings.ReplaceAll(m.Name, ",", " ")))

	parts := []string{formatLineGUID(m.GUID), name}
	for _, b := range m.Binds {
		parts = append(parts, b.String())
	}
	for _, f := range m.fields {
		parts = append(parts, f.name+":"+f.value)
	}
	return strings.Join(parts, ",") + ","
}

// Field returns the value of the first field of that name, in any letter case,
// that is not a bind: "platform", "hint", "crc", "type" and so on.
func (m Mapping) Field(name string) (string, bool) {
	if at := m.fieldIndex(name); at >= 0 {
		return m.fields[at].value, true
	}
	return "", false
}

func (m Mapping) fieldIndex(name string) int {
	return slices.IndexFunc(m.fields, func(f field) bool { return strings.EqualFold(f.name, name) })
}

// Hats returns how many hats the line implies: one more than the highest that
// it names, or 0.
func (m Mapping) Hats() int {
	hats := 0
	for _, b := range m.Binds {
		if b.Input.Kind == Hat {
			hats = max(hats, b.Input.Index+1)
		}
	}
	return hats
}
