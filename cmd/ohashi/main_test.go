package main_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/ohashi-go/ohashi/internal/rig"
	"github.com/ohashi-go/ohashi/internal/rig/kernel"
)

const table = `
[sets.menu]
priority = 1
active = false
[play.jump]
keyboard = "Space"
gamepad = "Pad.South"
[play.move]
kind = "vector"
gamepad = "Pad.LeftStick"
[play.pause]
required = true
keyboard = "P"
[menu.accept]
locked = true
keyboard = "Space"
`

var (
	buildFolder string
	build       = sync.OnceValues(func() (string, error) {
		if kernel.Inside() {
			return exec.LookPath("ohashi")
		}
		path := filepath.Join(buildFolder, "ohashi.exe")
		return path, rig.Build("./cmd/ohashi", path, nil)
	})
)

func TestMain(m *testing.M) {
	var err error
	if buildFolder, err = os.MkdirTemp("", "ohashi"); err != nil {
		panic(err)
	}
	m.Run()
	_ = os.RemoveAll(buildFolder)
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func binary(t *testing.T) string {
	path, err := build()
	check(t, err)
	return path
}

// files are the contents of the folder that the command runs in.
type files map[string]string

type result struct {
	t                   *testing.T
	dir, stdout, stderr string
	status              int
}

func ohashi(t *testing.T, given files, args ...string) result {
	t.Helper()
	dir := t.TempDir()
	for name, text := range given {
		check(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644))
	}
	var stdout, stderr strings.Builder
	cmd := exec.Command(binary(t), args...)
	cmd.Dir, cmd.Stdout, cmd.Stderr = dir, &stdout, &stderr
	if err := cmd.Run(); cmd.ProcessState == nil {
		t.Fatal(err)
	}
	return result{t, dir, stdout.String(), stderr.String(), cmd.ProcessState.ExitCode()}
}

func (r result) want(status int) result {
	r.t.Helper()
	if r.status != status {
		r.t.Errorf("exit status %d, want %d\n%s", r.status, status, r.stderr)
	}
	return r
}

func (r result) has(text string, parts []string) result {
	r.t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			r.t.Errorf("no %q in:\n%s", part, text)
		}
	}
	return r
}

func (r result) stdoutHas(parts ...string) result { r.t.Helper(); return r.has(r.stdout, parts) }
func (r result) stderrHas(parts ...string) result { r.t.Helper(); return r.has(r.stderr, parts) }

func (r result) stdoutIs(want string) {
	r.t.Helper()
	if r.stdout != want {
		r.t.Errorf("printed:\n%s\nwant:\n%s", r.stdout, want)
	}
}

func (r result) file(name string) string {
	text, err := os.ReadFile(filepath.Join(r.dir, name))
	check(r.t, err)
	return string(text)
}

func TestHelpGoesToStandardOutput(t *testing.T) {
	for call, want := range map[string]string{
		"help": "watch", "-h": "devices", "--help": "check", "help play": "-players", "watch -h": "-record", "play x -h": "-json",
	} {
		ohashi(t, nil, strings.Fields(call)...).want(0).stdoutHas("Usage: ohashi", want)
	}
}

func TestAWrongCallExitsWithTwo(t *testing.T) {
	for call, want := range map[string]string{
		"":                           "Commands:",
		"paly":                       "did you mean play?",
		"help nothing":               "unknown command",
		"play -table t":              "a script is required",
		"play s":                     "-table is required",
		"play -table t s more":       `unexpected argument "more"`,
		"play -table t -players 0 s": "from 1 to 256",
		"play -table t -save t s":    "would overwrite the input t",
		"check -table t -json":       "-json",
		"check t":                    "unexpected argument",
		"devices all":                "unexpected argument",
		"watch [":                    "syntax error in pattern",
	} {
		ohashi(t, files{"t": table, "s": "1 end"}, strings.Fields(call)...).want(2).stderrHas(want).stdoutIs("")
	}
}

func TestCheckPrintsTheBindingsInForceAndTheConflicts(t *testing.T) {
	given := files{"t": table, "p": "[play.jump]\nkeyboard = ['P', 'Spcae']\n[play.pause]\nkeyboard = 'P'\n[play.move]\ngamepad = []"}
	ohashi(t, given, "check", "-table", "t", "-profile", "p").want(0).
		stderrHas("warning: p:2: play.jump.keyboard", "play.pause conflicts with play.jump on P").
		stdoutIs(`menu.accept  keyboard  Space
play.jump    gamepad   Pad.South
play.jump    keyboard  P
play.move    -         (unbound)
play.pause   keyboard  P
`)
}

func TestCheckFailsOnAFileThatCannotBeUsed(t *testing.T) {
	given := files{"t": table, "broken": "[play", "newer": "version = 2"}
	for flag, want := range map[string]string{
		"-profile=broken": "broken:1", "-profile=newer": "newer version", "-profile=none": "none", "-mappings=none": "none", "-table=broken": "broken:1",
	} {
		ohashi(t, given, "check", "-table", "t", flag).want(1).stderrHas(want)
	}
}
