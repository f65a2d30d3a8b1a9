// Package rig finds what a test needs beyond Go: tools, and files beside the
// checkout. A test that lacks one skips and says why. Under CI=true it fails,
// so that CI cannot turn green by testing nothing.
package rig

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Missing ends a test that cannot run on this machine: it skips with the
// reason, or fails under CI=true.
func Missing(tb testing.TB, why string) {
	tb.Helper()
	if os.Getenv("CI") == "true" {
		tb.Fatalf("CI must run this test: %s", why)
	}
	tb.Skip(why)
}

// Slow skips the test under -short, in CI too. It is for tests whose work
// happens in another machine or a browser, where a second run under the race
// detector would find nothing new.
func Slow(tb testing.TB) {
	tb.Helper()
	if testing.Short() {
		tb.Skip("left out by -short")
	}
}

// Tool returns the path of the named program, or calls [Missing].
func Tool(tb testing.TB, name string) string {
	tb.Helper()
	path, err := exec.LookPath(name)
	if err != nil {
		Missing(tb, name+" is not installed; .ci/install installs it on Debian")
	}
	return path
}

// Shared returns the path of rel in the folder "shared" beside the checkout,
// or calls [Missing].
func Shared(tb testing.TB, rel string) string {
	tb.Helper()
	path := filepath.Join(filepath.Dir(Root(tb)), "shared", filepath.FromSlash(rel))
	if _, err := os.Stat(path); err != nil {
		Missing(tb, err.Error())
	}
	return path
}

// Root returns the absolute path of the checkout.
func Root(tb testing.TB) string {
	tb.Helper()
	root, err := FindRoot()
	if err != nil {
		tb.Fatal(err)
	}
	return root
}

// FindRoot returns the nearest folder, from the working directory upwards,
// that holds a go.mod.
func FindRoot() (string, error) {
	dir, err := os.Getwd()
	if err != nil {
		return "", err
	}
	for {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir, nil
		}
		parent := filepath.Dir(dir)
		if parent == dir {
			return "", errors.New("no go.mod in or above the working directory")
		}
		dir = parent
	}
}
