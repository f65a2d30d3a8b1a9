package sdl

import (
	"runtime"
	"sync"
)

// thread is where SDL is called. A goroutine, even the one that runs Update,
// moves between system threads, while SDL ties itself to the one that started
// it: by a run loop on macOS, and by hidden windows on Windows.
//
// On Linux it has no such ties, so the zero thread borrows the caller's. That
// saves two switches between threads, which cost far more than a poll.
type thread struct {
	turn    sync.Mutex // between the hub's goroutine and the timers that end rumbles
	calls   chan func()
	done    chan struct{}
	stopped bool
}

// dedicate starts a system thread for all further calls.
func (t *thread) dedicate() {
	t.calls, t.done = make(chan func()), make(chan struct{})
	go func() {
		runtime.LockOSThread()
		defer runtime.UnlockOSThread()
		for call := range t.calls {
			call()
			t.done <- struct{}{}
		}
	}()
}

// do runs call on the thread and waits, so call may use all that the caller may.
// Once the thread has stopped it does nothing.
func (t *thread) do(call func()) {
	t.turn.Lock()
	defer t.turn.Unlock()
	if t.stopped {
		return
	}
	if t.calls != nil {
		t.calls <- call
		<-t.done
		return
	}
	runtime.LockOSThread() // SDL's locks and error text belong to a thread
	defer runtime.UnlockOSThread()
	call()
}

func (t *thread) stop() {
	t.turn.Lock()
	defer t.turn.Unlock()
	t.stopped = true
	if t.calls != nil {
		close(t.calls)
	}
}
