//go:build unix

package main

import (
	"os"

	"golang.org/x/sys/unix"
)

// terminalRows returns the height of f, if it is a terminal that takes escapes.
func terminalRows(f *os.File) (rows int, ok bool) {
	size, err := unix.IoctlGetWinsize(int(f.Fd()), unix.TIOCGWINSZ)
	if err != nil || os.Getenv("TERM") == "dumb" {
		return 0, false
	}
	return int(size.Row), true
}

// stopSignals end watch with its recording whole.
func stopSignals() []os.Signal {
	return []os.Signal{os.Interrupt, unix.SIGTERM, unix.SIGHUP, unix.SIGPIPE}
}
