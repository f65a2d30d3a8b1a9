package main_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/internal/rig"
)

// command is the demo's program, on a machine with no display.
type command struct {
	t                  *testing.T
	path               string
	display, configDir string
}

func build(t *testing.T) command {
	t.Helper()
	if runtime.GOOS != "linux" {
		t.Skip("only on Linux can a test take the display away")
	}
	c := command{t: t, path: filepath.Join(t.TempDir(), "demo"), configDir: t.TempDir()}
	if err := rig.Build("./demo", c.path, nil, "-ldflags=-w"); err != nil {
		t.Fatal(err)
	}
	return c
}

// run returns all that the program printed, and fails on another exit status.
func (c command) run(status int, args ...string) string {
	c.t.Helper()
	cmd := exec.Command(c.path, args...)
	cmd.Env = append(os.Environ(), "DISPLAY="+c.display, "XDG_CONFIG_HOME="+c.configDir)
	out, err := cmd.CombinedOutput()
	if cmd.ProcessState.ExitCode() != status {
		c.t.Fatalf("demo %q: %v, want exit status %d\n%s", args, err, status, out)
	}
	return string(out)
}

func lastLine(text string) string {
	lines := strings.Split(strings.TrimSpace(text), "\n")
	return lines[len(lines)-1]
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func writeFile(t *testing.T, path, text string) string {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestWithNoDisplayTheSampleReachesTheScoreThatItWasRecordedWith(t *testing.T) {
	demo := build(t)
	want := strings.TrimPrefix(lastLine(readFile(t, "sample.script")), "# ")
	kept := writeFile(t, filepath.Join(t.TempDir(), "kept"), "an earlier recording")
	for _, demo.display = range []string{"", "not-a-display"} {
		out := demo.run(0, "-record", kept)
		if !strings.HasPrefix(out, "There is no display") || lastLine(out) != want {
			t.Errorf("DISPLAY=%s gave this, and not %q. If the rules have changed, run go generate ./demo\n%s", demo.display, want, out)
		}
	}
	if got := readFile(t, kept); got != "an earlier recording" {
		t.Errorf("with nothing to record, the file became %q", got)
	}
}

func TestABadCallOrRecordingIsNamed(t *testing.T) {
	demo, dir := build(t), t.TempDir()
	for text, want := range map[string]string{
		"0 seed 1\n5 Spaec=1\n":      "bad.script:2:",
		"0 seed many\n":              `"many"`,
		"0 defaults 9\n":             "made with defaults 9",
		"0 seed\n":                   "one argument",
		"0 profile \"\" player=4\n":  "4 seats",
		"0 profile \"[play.move\"\n": "not valid TOML",
	} {
		if out := demo.run(1, "-replay", writeFile(t, filepath.Join(dir, "bad.script"), text)); !strings.Contains(out, want) {
			t.Errorf("%q gave no word of %s:\n%s", text, want, out)
		}
	}
	if out := demo.run(1, "-replay", filepath.Join(dir, "missing")); !strings.Contains(out, "missing") {
		t.Errorf("a missing file gave %q", out)
	}
	demo.run(2, "-replay", "sample.script", "-record", filepath.Join(dir, "copy"))
}
