package vm

import (
	"errors"
	"fmt"
	"os"
	"testing"

	"github.com/ohashi-go/ohashi/internal/rig"
)

// testHost is global because TestMain can hand nothing to a test. Main sets it
// once, before any test runs.
var testHost *Host

// Main runs a package's tests and exits. Call it from TestMain. Tests that
// start no guest need no display and pay nothing.
func Main(m *testing.M) {
	var status int
	err := Run(func(h *Host) error {
		testHost = h
		status = m.Run()
		return nil
	})
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		status = 1
	}
	os.Exit(status)
}

// Start is [Host.Launch] for a test. It calls rig.Missing if the machine
// cannot host a guest. The guest is closed when the test ends.
func Start(tb testing.TB, pkg string, opts *Options) *Guest {
	tb.Helper()
	if testHost == nil {
		tb.Fatal("vm.Start needs: func TestMain(m *testing.M) { vm.Main(m) }")
	}
	rig.Tool(tb, "go") // which a test under Wine lacks
	g, err := testHost.Launch(pkg, opts)
	if errors.Is(err, ErrNoDisplay) {
		rig.Missing(tb, err.Error())
	}
	if err != nil {
		tb.Fatal(err)
	}
	g.fatal = tb.Fatal
	tb.Cleanup(func() { _ = g.Close() }) // a failure goes to tb.Fatal
	return g
}
