// Package loop runs Ebitengine's real loop, one tick at a time.
//
// Between ticks the loop is parked inside Update. So the caller's own
// goroutine can do all that Update may do, and a test can fail as usual.
package loop

import (
	"errors"
	"fmt"
	"runtime"
	"sync"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
)

const (
	// tickLimit allows for the first tick on an emulated processor.
	tickLimit  = 3 * time.Minute
	windowSize = 64
)

// A Loop is Ebitengine's loop. A process can run only one, and only once.
type Loop struct {
	mu     sync.RWMutex
	parked chan struct{}
	resume chan error // what Update is to return
	ended  chan struct{}
	err    error // why it ended; set before ended is closed
}

// Options adjusts a [Loop].
type Options struct {
	// Hidden hides the window, which then never has the focus.
	Hidden bool
	// MainThread takes the function that runs the loop, for the main goroutine
	// to call. By default the loop gets a new thread, which macOS forbids.
	MainThread chan<- func()
}

// Start starts the loop on the current display and waits for its first tick.
func Start(opts Options) (*Loop, error) {
	l := &Loop{parked: make(chan struct{}), resume: make(chan error, 1), ended: make(chan struct{})}
	run := func() { l.run(opts.Hidden) }
	if opts.MainThread != nil {
		opts.MainThread <- run
	} else {
		go run()
	}
	if err := l.awaitTick(); err != nil {
		return nil, err
	}
	return l, nil
}

func (l *Loop) run(hidden bool) {
	runtime.LockOSThread()
	defer close(l.ended)
	ebiten.SetWindowSize(windowSize, windowSize)
	ebiten.SetWindowVisible(!hidden)
	ebiten.SetVsyncEnabled(false)
	ebiten.SetTPS(ebiten.SyncWithFPS) // so that devices are polled before every tick
	ebiten.SetScreenClearedEveryFrame(false)
	l.err = errors.New("the loop was stopped")
	if err := ebiten.RunGame(game{l}); err != nil {
		l.err = fmt.Errorf("the loop ended: %w", err)
	}
}

func (l *Loop) awaitTick() error {
	select {
	case <-l.parked:
		return nil
	case <-l.ended:
		return l.err
	case <-time.After(tickLimit):
		return fmt.Errorf("the loop did not tick for %v", tickLimit)
	}
}

// Next ends the current tick and waits until Ebitengine has polled its
// devices and called Update again.
func (l *Loop) Next() error {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.release(nil)
	return l.awaitTick()
}

// Hold calls f and keeps other goroutines from ending the tick meanwhile.
func (l *Loop) Hold(f func()) {
	l.mu.RLock()
	defer l.mu.RUnlock()
	f()
}

// Stop ends the loop for good.
func (l *Loop) Stop() {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.release(ebiten.Termination)
	_ = l.awaitTick() // says only that the loop has ended
}

func (l *Loop) release(result error) {
	select {
	case l.resume <- result:
	default: // the loop has ended or hangs, which awaitTick reports
	}
}

type game struct{ loop *Loop }

func (g game) Update() error {
	g.loop.parked <- struct{}{}
	return <-g.loop.resume
}

func (game) Draw(*ebiten.Image) {}

func (game) Layout(int, int) (int, int) { return windowSize, windowSize }
