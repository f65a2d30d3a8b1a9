package sdl

import (
	"syscall"
	"unsafe"

	"golang.org/x/sys/windows"
)

var (
	user32          = windows.NewLazySystemDLL("user32.dll")
	peekMessage     = user32.NewProc("PeekMessageW")
	dispatchMessage = user32.NewProc("DispatchMessageW")
)

// dispatchWindowMessages serves the hidden windows of the calling thread. SDL's
// HIDAPI driver hears of new devices through one, and leaves its messages to
// the event loop of a game's window, which runs on another thread here.
func dispatchWindowMessages() {
	const remove = 1
	// A MSG. The window's procedure is SDL's, so no Go code runs that could move the stack.
	var message [6]uint64
	for {
		if got, _, _ := syscall.SyscallN(peekMessage.Addr(), uintptr(unsafe.Pointer(&message)), 0, 0, 0, remove); got == 0 {
			return
		}
		_, _, _ = syscall.SyscallN(dispatchMessage.Addr(), uintptr(unsafe.Pointer(&message))) // the result is the window's own
	}
}
