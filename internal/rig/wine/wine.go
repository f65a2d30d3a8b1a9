// Package wine runs Windows programs for a test, under Wine on Linux, with a display
// and XInput pads that the test moves.
package wine

import (
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/ohashi-go/ohashi/internal/rig"
)

const compiler = "x86_64-w64-mingw32-gcc"

// target is the environment in which Go builds for the machine.
var target = []string{"GOOS=windows", "GOARCH=amd64", "CGO_ENABLED=0"}

// A Machine is a Windows of one test's own. Any failure ends that test.
type Machine struct {
	*XInput
	Display *rig.Display

	tb     testing.TB
	prefix string
}

// Start makes a machine that has nothing stored, and ends with the test. It calls
// [rig.Slow], and [rig.Missing] if Wine or the compiler for its libraries is missing.
func Start(tb testing.TB) *Machine {
	tb.Helper()
	rig.Slow(tb)
	if runtime.GOOS != "linux" || runtime.GOARCH != "amd64" {
		rig.Missing(tb, "Wine is run only on linux/amd64")
	}
	for _, tool := range []string{"wine", "wineserver", compiler} {
		rig.Tool(tb, tool)
	}
	m := &Machine{Display: rig.StartDisplay(tb, 1280, 720), tb: tb, prefix: filepath.Join(tb.TempDir(), "prefix")}
	m.check(makePrefix(m.prefix))
	m.XInput = openXInput(tb, filepath.Join(m.prefix, "drive_c"))

	// Left to itself the server would end after each program, and boot again for the next.
	server, err := rig.Spawn(m.command("wineserver", "--foreground", "--persistent"))
	m.check(err)
	tb.Cleanup(func() {
		_, _ = rig.Output(m.command("wineserver", "--kill")) // with this prefix's programs; Stop covers a failure
		server.Stop()
	})
	return m
}

func (m *Machine) check(err error) {
	m.tb.Helper()
	if err != nil {
		m.tb.Fatal(err)
	}
}

func (m *Machine) command(program string, args ...string) *exec.Cmd {
	cmd := inPrefix(m.prefix, program, args...)
	// CI is cleared since a test inside has no Go, no browser and no kernel, and must skip for those.
	cmd.Env = append(cmd.Env, "DISPLAY="+m.Display.Name, "EBITENGINE_GRAPHICS_LIBRARY=opengl", insideVariable+"=1", "CI=")
	return cmd
}

// AppData returns the folder, on this side, that os.UserConfigDir gives a program.
func (m *Machine) AppData() string {
	m.tb.Helper()
	found, _ := filepath.Glob(filepath.Join(m.prefix, "drive_c", "users", "*", "AppData", "Roaming"))
	if len(found) != 1 {
		m.tb.Fatalf("want one folder for a user's settings, and found %q", found)
	}
	return found[0]
}

// Build builds the main package pkg for Windows, as [rig.Build] finds it, and returns
// the program's path.
func (m *Machine) Build(pkg string) string {
	m.tb.Helper()
	program := filepath.Join(m.tb.TempDir(), path.Base(pkg)+".exe")
	m.check(rig.Build(pkg, program, target, "-ldflags=-w"))
	return program
}

const insideVariable = "OHASHI_INSIDE_WINE"

// Inside reports whether this process runs on a [Machine].
func Inside() bool { return os.Getenv(insideVariable) != "" }
