package sdl

import "runtime"

// thread is the one system thread that SDL is called on. A goroutine, even the
// one that runs Update, moves between threads, while SDL ties itself to the
// thread that started it: by a run loop on macOS, by hidden windows on Windows,
// and everywhere by keeping its error text for each thread.
type thread struct {
	calls chan func()
	done  chan struct{}
}

func startThread() *thread {
	t := &thread{calls: make(chan func()), done: make(chan struct{})}
	go func() {
		runtime.LockOSThread()
		defer runtime.UnlockOSThread()
		for call := range t.calls {
			call()
			t.done <- struct{}{}
		}
	}()
	return t
}

// do runs call on the thread and waits, so call may use all that the caller may.
func (t *thread) do(call func()) {
	t.calls <- call
	<-t.done
}

func (t *thread) stop() { close(t.calls) }
