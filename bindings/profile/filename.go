package profile

import (
	"fmt"
	"net/url"
	"regexp"
	"strconv"
	"strings"
)

const (
	maxName      = 64 // bytes, so that a name still fits a file system when all are escaped
	extension    = ".toml"
	backupSuffix = ".bak"
)

var reservedOnWindows = regexp.MustCompile(`(?i)^(con|prn|aux|nul|com\d|lpt\d)$`)

// escape turns a name into a file name that is safe on every system, and is no
// other name's even where letter case is ignored: "ann" stays, "Ann" becomes
// "Ann+1" by the places of its capitals, and "a/b" becomes "a%2fb".
func escape(name string) (string, error) {
	if name == "" || len(name) > maxName {
		return "", fmt.Errorf("the name %q is outside the limit of 1 to %d bytes", excerpt(name), maxName)
	}
	var (
		file     []byte
		capitals uint64
	)
	for i, c := range []byte(name) {
		switch {
		case i == 0 && reservedOnWindows.MatchString(name):
			file = fmt.Appendf(file, "%%%02x", c)
		case 'A' <= c && c <= 'Z':
			file, capitals = append(file, c), capitals|1<<i
		case 'a' <= c && c <= 'z', '0' <= c && c <= '9', c == '-', c == '_', c == ' ' && i > 0 && i < len(name)-1:
			file = append(file, c)
		default:
			file = fmt.Appendf(file, "%%%02x", c)
		}
	}
	if capitals != 0 {
		file = fmt.Appendf(file, "+%x", capitals)
	}
	return string(file), nil
}

// profileFile is a file of a profile. The first has number 1, and each later one
// stands in for an earlier one that could not be used.
type profileFile struct {
	stem   string // the profile's name, escaped
	number int
}

func (f profileFile) String() string {
	if f.number == 1 {
		return f.stem + extension
	}
	return f.stem + "." + strconv.Itoa(f.number) + extension
}

func (f profileFile) backup() string { return f.String() + backupSuffix }

// parseFileName returns the profile that a file belongs to, or "" if it is none's.
func parseFileName(file string) (name string, f profileFile) {
	stem, suffix, numbered := strings.Cut(strings.TrimSuffix(file, extension), ".")
	f = profileFile{stem, 1}
	if numbered {
		number, _ := strconv.ParseUint(suffix, 10, 16)
		f.number = int(number)
	}
	escaped, _, _ := strings.Cut(stem, "+")
	name, _ = url.PathUnescape(escaped)
	if again, err := escape(name); err != nil || again != stem || f.number < 1 || f.String() != file {
		return "", profileFile{}
	}
	return name, f
}
