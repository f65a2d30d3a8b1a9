package sdl

import "runtime"

// thread is where SDL is called. A goroutine, even the one that runs Update,
// moves between system threads, while SDL ties itself to the one that started
// it: by a run loop on macOS, and by hidden windows on Windows.
//
// On Linux it has no such ties, so the zero thread borrows the caller's. That
// saves two switches between threads, which cost far more than a poll.
type thread struct {
	calls chan func()
	done  chan struct{}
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
func (t *thread) do(call func()) {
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
	if t.calls != nil {
		close(t.calls)
	}
}
