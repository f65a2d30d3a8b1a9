package mapping

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"strings"

	"github.com/ohashi-go/ohashi/internal/textfile"
)

const (
	maxFileSize = 16 << 20
	maxWarnings = 100

	fileVariable  = "SDL_GAMECONTROLLERCONFIG_FILE"
	linesVariable = "SDL_GAMECONTROLLERCONFIG"
)

// Load adds the lines of r, which may be UTF-8, UTF-16 or Windows-1252. It skips
// blank lines, comments that start with "#", lines for another platform, and
// lines whose hint is false by its default, such as "hint:!NAME:=1". A hint about
// labels is read as [Mapping.ByPlace] says, unless the file has lines for both of its
// values that use different buttons. [DB.Tally] counts what was skipped.
//
// A bad line costs only itself, and gives a warning that starts with
// "name:line:". After 100 warnings, one more counts the rest. A failed read,
// more than 16 MiB, or a line of more than 64 KiB is an error and adds nothing.
func (db *DB) Load(name string, r io.Reader) (warnings []error, err error) {
	name = textfile.Printable(name)
	text, err := textfile.ReadAll(r, maxFileSize)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}

	number, bad, labelled := 0, 0, map[GUID]Mapping{}
	for line := range strings.Lines(text) {
		number++
		if err := db.loadLine(strings.TrimSpace(line), labelled); err != nil {
			if bad++; bad <= maxWarnings {
				warnings = append(warnings, fmt.Errorf("%s:%d: %w", name, number, err))
			}
		}
	}
	if bad > maxWarnings {
		warnings = append(warnings, fmt.Errorf("%s: %d more bad lines", name, bad-maxWarnings))
	}
	return warnings, nil
}

// LoadEnv loads the file that SDL_GAMECONTROLLERCONFIG_FILE names, and then the
// lines in SDL_GAMECONTROLLERCONFIG, which therefore win. Either may be unset,
// and an error in one does not keep the other from loading.
func (db *DB) LoadEnv() (warnings []error, err error) {
	if path := os.Getenv(fileVariable); path != "" {
		if warnings, err = db.loadFile(path); err != nil {
			err = fmt.Errorf("%s: %w", fileVariable, err)
		}
	}
	more, linesErr := db.Load(linesVariable, strings.NewReader(os.Getenv(linesVariable)))
	return append(warnings, more...), errors.Join(err, linesErr)
}

func (db *DB) loadFile(path string) (warnings []error, err error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, file.Close()) }()
	return db.Load(path, file)
}

// loadLine notes in labelled the file's latest line with a label hint for each GUID.
func (db *DB) loadLine(line string, labelled map[GUID]Mapping) error {
	if line == "" || strings.HasPrefix(line, "#") {
		return nil
	}
	m, err := Parse(line)
	switch platform, _ := m.Field("platform"); {
	case err != nil:
		db.tally.Bad++
	case platform != "" && !isThisPlatform(platform):
		db.tally.OtherPlatform++
	case !m.hint().allows():
		db.tally.FalseHint++
	default:
		if chosen, ok := chooseByHint(labelled[m.key()], m); ok {
			db.tally.FalseHint++
			db.store(chosen)
			break
		}
		db.tally.Taken++
		db.Add(m)
		if m.hint().isAboutLabels() {
			labelled[m.key()] = m
		}
	}
	return err
}

// Tally counts lines by what became of them. Blank lines and comments do not count.
type Tally struct {
	Taken         int // added, even if a later line for the same GUID replaced them
	OtherPlatform int // skipped for their platform field
	FalseHint     int // skipped for their hint field
	Bad           int // skipped with a warning
}

// Tally counts the lines of every [DB.Load] so far. It is zero for a nil DB.
func (db *DB) Tally() Tally {
	if db == nil {
		return Tally{}
	}
	return db.tally
}

// isThisPlatform relies on SDL's names being Go's, but for letter case and for
// these.
func isThisPlatform(name string) bool {
	switch name = strings.ToLower(name); name {
	case "mac os x", "macos":
		name = "darwin"
	case "emscripten":
		name = "js"
	}
	return name == runtime.GOOS
}
