// Package engine is all that reads Ebitengine's input, and knows its ways.
package engine

import (
	"time"

	"github.com/hajimehoshi/ebiten/v2"
)

// away is how long a pause between two polls must be to mean that the input was elsewhere.
const away = 300 * time.Millisecond

// Engine is the running game, as one backend sees it. The zero value is ready.
type Engine struct {
	// TPS is below 1 if ticks follow the frames.
	TPS int
	// Elapsed is the real time since the last poll.
	Elapsed time.Duration
	// Resumed says that the game has been running without this Engine, so that
	// what is down now was not meant for it.
	Resumed bool
	// Repeated says that the last poll fell into the same tick of the game.
	Repeated bool

	polls    int
	tick     int64
	started  time.Time
	polledAt time.Duration // since then

	window *window
	page   *page
	mouse  mouse
}

// Poll starts a tick. It must come before any other call.
func (e *Engine) Poll() {
	first := e.polls == 0
	if first {
		e.started, e.window, e.page = time.Now(), newWindow(), openPage()
	}
	tick, now := ebiten.Tick(), time.Since(e.started).Truncate(time.Microsecond)
	e.TPS, e.Elapsed = ebiten.TPS(), now-e.polledAt
	e.Repeated = !first && tick == e.tick
	e.Resumed = first || tick > e.tick+1 && e.Elapsed > away
	e.polls, e.tick, e.polledAt = e.polls+1, tick, now
	e.window.keepWatch(now)
}

// Close releases what the first poll has set up.
func (e *Engine) Close() {
	if e.polls > 0 {
		e.window.closed.Store(true)
		e.page.close()
	}
}

// AppendText appends the characters that were typed since the last poll.
func (e *Engine) AppendText(runes []rune) []rune {
	if e.Repeated {
		return runes
	}
	return ebiten.AppendInputChars(runes)
}

// Focused reports whether the window has the focus. releasing says that a key or
// mouse button has come up: a window that loses the focus has them released, and
// asking then tells those releases from the player's own.
//
// A game that does not run without the focus never sees it go. It is told so for
// one poll when it returns.
func (e *Engine) Focused(releasing bool) bool {
	w := e.window
	if w.stalled(e.Elapsed) && !e.Resumed {
		w.doubted.Store(true)
		return false
	}
	if !releasing && !w.doubted.Load() {
		return true
	}
	focused := ebiten.IsFocused()
	w.doubted.Store(!focused)
	return focused
}

// Scale returns how many device-independent pixels make one of the game's screen.
func (e *Engine) Scale() float64 {
	if width, height := ebiten.ScreenSize(); !e.window.measuredFor(width, height) {
		e.window.measure()
	}
	return e.window.scale()
}

// AppendCanceled appends the ids of the touches that the system has taken away
// since the last call.
func (e *Engine) AppendCanceled(ids []int) []int { return e.page.takeCanceled(ids) }
