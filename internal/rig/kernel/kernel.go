// Package kernel runs a test on a real Linux kernel, where it may create input
// devices. It boots Debian's kernel in QEMU, with no network, and runs the
// calling test again in there:
//
//	func TestAPadMoves(t *testing.T) {
//		if !kernel.Inside() {
//			kernel.Run(t)
//			return
//		}
//		pad := uinput.Plug(t, uinput.Xbox360())
//		pad.Move(uinput.AbsX, 1)
//		kernel.Tick(t, func() { /* as in Update */ })
//	}
//
// Inside are Xvfb and, read-only, the host's /usr, the checkout, and Ohashi's
// cache folder. Each Run is a boot under emulation, so let one test hold many
// subtests.
package kernel

import (
	"errors"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/internal/rig"
)

const insideVariable = "OHASHI_INSIDE_KERNEL"

// Inside reports whether this process runs in the machine that [Run] boots.
func Inside() bool { return os.Getenv(insideVariable) != "" }

// Run runs the calling test inside the machine, and passes, fails or skips as
// it did there. Each of programs is a main package, such as "./cmd/ohashi",
// that is built and put on the PATH inside under its last name.
//
// Run calls rig.Missing if the machine cannot be had, and skips under -short.
func Run(t *testing.T, programs ...string) {
	t.Helper()
	rig.Slow(t)
	m := findMachine(t)
	if err := build(m.binDir(), programs); err != nil {
		t.Fatal(err)
	}
	output, err := m.run(testCommand(t.Name()))
	t.Logf("inside the kernel:\n%s", output)
	switch {
	case err != nil:
		t.Fatal(err)
	case strings.Contains(output, "--- SKIP: "+t.Name()+" ("):
		t.Skip("skipped inside the kernel")
	case !strings.Contains(output, "--- PASS: "+t.Name()+" ("):
		t.Fatal("the test did not run inside the kernel")
	}
}

// build compiles the working directory's tests, and programs, into dir.
func build(dir string, programs []string) error {
	env := []string{"CGO_ENABLED=0"}
	_, err := rig.Go(".", env, "test", "-c", "-vet=off", "-ldflags=-w", "-o", filepath.Join(dir, "kernel.test"))
	for _, pkg := range programs {
		err = errors.Join(err, rig.Build(pkg, filepath.Join(dir, path.Base(pkg)), env, "-ldflags=-w"))
	}
	return err
}

// testCommand returns the shell command that runs the named test alone. It
// times out before the machine does, so that a hang prints its stacks.
func testCommand(name string) string {
	pattern := "^" + strings.ReplaceAll(regexp.QuoteMeta(name), "/", "$/^") + "$"
	return fmt.Sprintf("%s=1 CI=%s kernel.test -test.v -test.timeout=%v -test.run=%s",
		insideVariable, quote(os.Getenv("CI")), testLimit, quote(pattern))
}

// quote makes text one word for the shell.
func quote(text string) string { return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'" }
