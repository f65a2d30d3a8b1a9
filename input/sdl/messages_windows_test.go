package sdl

import (
	"testing"

	"golang.org/x/sys/windows"
)

func TestTheMessagesOfSDLsThreadAreTaken(t *testing.T) {
	const userMessage, postedMessages = 0x400, 0x8
	queued := func() bool {
		kinds, _, _ := user32.NewProc("GetQueueStatus").Call(postedMessages)
		return kinds>>16&postedMessages != 0
	}
	var sdlThread thread
	sdlThread.dedicate()
	defer sdlThread.stop()
	sdlThread.do(func() {
		dispatchWindowMessages() // which gives the thread a queue
		for range 3 {
			_, _, _ = user32.NewProc("PostThreadMessageW").Call(uintptr(windows.GetCurrentThreadId()), userMessage, 0, 0)
		}
		before := queued()
		if dispatchWindowMessages(); !before || queued() {
			t.Errorf("messages wait before: %t, and after: %t", before, queued())
		}
		if n := testing.AllocsPerRun(10, dispatchWindowMessages); n != 0 {
			t.Errorf("%g allocations", n)
		}
	})
}
