package mapping

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"strconv"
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
// lines whose hint is false by its default, such as "hint:!NAME:=1".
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

	number, bad := 0, 0
	for line := range strings.Lines(text) {
		number++
		if err := db.loadLine(strings.TrimSpace(line)); err != nil {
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

func (db *DB) loadLine(line string) error {
	if line == "" || strings.HasPrefix(line, "#") {
		return nil
	}
	m, err := Parse(line)
	if err != nil {
		return err
	}
	platform, _ := m.Field("platform")
	hint, _ := m.Field("hint")
	if (platform == "" || isThisPlatform(platform)) && (hint == "" || hintHolds(hint)) {
		db.Add(m)
	}
	return nil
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

// hintHolds evaluates "NAME:=default" or "!NAME:=default". As in SDL, a default
// that is missing or not a number is false.
func hintHolds(hint string) bool {
	_, byDefault, _ := strings.Cut(hint, ":=")
	n, err := strconv.Atoi(strings.TrimSpace(byDefault))
	set := err == nil && n != 0
	return set != strings.HasPrefix(hint, "!")
}
