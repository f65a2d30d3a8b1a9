package engine

import (
	"image"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
)

const (
	lookEvery = 125 * time.Millisecond
	// A hub that is dropped without being closed must not leave a goroutine behind.
	giveUpAfter = int(10 * time.Second / lookEvery)
)

// window follows the focus and the shape of the window. On a desktop each such
// question waits for the main thread, and costs more than the rest of a tick. So
// a goroutine asks, and a tick asks only when there is cause.
type window struct {
	doubted  atomic.Bool // the focus may be gone
	polled   atomic.Bool // since the last look
	watched  atomic.Bool // the goroutine runs
	closed   atomic.Bool
	looks    atomic.Int32
	threaded bool // other goroutines may ask

	looksSeen int32
	lookedAt  time.Duration // if it is not threaded

	mu        sync.Mutex
	measured  bool
	shape     shape
	changedAt int64 // a tick of the game
}

// shape is all that can change the cursor's position without the mouse moving.
type shape struct {
	screen, outside, place image.Point
	captured               bool
}

func newWindow() *window {
	w := &window{threaded: hasMainThread()}
	w.doubted.Store(true)
	return w
}

// hasMainThread reports whether a desktop window has a thread of its own. In
// Ebitengine's single-thread mode it has none, and only the game may ask.
func hasMainThread() (has bool) {
	if width, _ := ebiten.WindowSize(); width == 0 {
		return false
	}
	ebiten.RunOnMainThread(func() {
		stack := make([]uintptr, 16)
		frames := runtime.CallersFrames(stack[:runtime.Callers(1, stack)])
		has = true
		for more := true; more && has; {
			var frame runtime.Frame
			frame, more = frames.Next()
			has = !strings.HasSuffix(frame.Function, ".hasMainThread")
		}
	})
	return has
}

func (w *window) keepWatch(now time.Duration) {
	switch {
	case w.threaded:
		if w.polled.Store(true); !w.watched.Load() {
			w.watched.Store(true)
			go w.watch()
		}
	case now-w.lookedAt >= lookEvery:
		w.lookedAt = now
		w.look()
	}
}

func (w *window) watch() {
	for idle := 0; idle < giveUpAfter && !w.closed.Load(); idle++ {
		time.Sleep(lookEvery)
		w.look()
		w.looks.Add(1)
		if w.polled.Swap(false) {
			idle = 0
		}
	}
	w.watched.Store(false)
}

func (w *window) look() {
	if !ebiten.IsFocused() {
		w.doubted.Store(true)
	}
	w.mu.Lock()
	wanted := w.measured
	w.mu.Unlock()
	if wanted {
		w.measure()
	}
}

// stalled reports whether Ebitengine has been waiting for the focus since the last
// poll. Its main thread then answers nothing, which it does during a slow Update.
func (w *window) stalled(elapsed time.Duration) bool {
	looks := w.looks.Load() - w.looksSeen
	w.looksSeen += looks
	return elapsed > away && time.Duration(looks)*2*lookEvery < elapsed && !ebiten.IsRunnableOnUnfocused()
}

// measure takes the window's shape, and returns the tick on which that last changed.
func (w *window) measure() (changedAt int64) {
	now := shape{
		screen: image.Pt(ebiten.ScreenSize()), outside: outsideSize(), place: image.Pt(ebiten.WindowPosition()),
		captured: ebiten.CursorMode() == ebiten.CursorModeCaptured,
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	if !w.measured {
		w.changedAt = -1 << 32
	} else if now != w.shape {
		w.changedAt = ebiten.Tick()
	}
	w.measured, w.shape = true, now
	return w.changedAt
}

func (w *window) measuredFor(width, height int) bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.measured && w.shape.screen == image.Pt(width, height)
}

func (w *window) scale() float64 {
	w.mu.Lock()
	defer w.mu.Unlock()
	screen, outside := w.shape.screen, w.shape.outside
	if min(screen.X, screen.Y, outside.X, outside.Y) <= 0 {
		return 1
	}
	return min(float64(outside.X)/float64(screen.X), float64(outside.Y)/float64(screen.Y))
}

// outsideSize returns what the game's Layout is given.
func outsideSize() image.Point {
	if size, ok := pageSize(); ok {
		return size
	}
	if size := image.Pt(ebiten.WindowSize()); size.X > 0 && !ebiten.IsFullscreen() {
		return size
	}
	if monitor := ebiten.Monitor(); monitor != nil {
		return image.Pt(monitor.Size())
	}
	return image.Point{}
}
