package main

import (
	"os"
	"syscall"

	"golang.org/x/sys/windows"
)

// terminalRows returns the height of f, if it is a console that can be made to take escapes.
func terminalRows(f *os.File) (rows int, ok bool) {
	var (
		console = windows.Handle(f.Fd())
		mode    uint32
		info    windows.ConsoleScreenBufferInfo
	)
	if windows.GetConsoleMode(console, &mode) != nil ||
		windows.SetConsoleMode(console, mode|windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING) != nil ||
		windows.GetConsoleScreenBufferInfo(console, &info) != nil {
		return 0, false
	}
	return int(info.Window.Bottom-info.Window.Top) + 1, true
}

// stopSignals end watch with its recording whole.
func stopSignals() []os.Signal { return []os.Signal{os.Interrupt, syscall.SIGTERM} }
