package engine

import (
	"math"
	"runtime"

	"github.com/hajimehoshi/ebiten/v2"
)

// mouse keeps what was worked out for a poll, since that is asked for a number at a time.
type mouse struct {
	wheelAt  int // a poll
	left, up float64

	motionAt int
	x, y     float64 // the cursor then
	dx, dy   float64
	movedAt  int     // the last poll on which it moved,
	stride   float64 // and how far
}

// Wheel returns the notches that were turned since the last poll.
func (e *Engine) Wheel() (left, up float64) {
	m := &e.mouse
	if m.wheelAt != e.polls {
		m.wheelAt, m.left, m.up = e.polls, 0, 0
		if !e.Repeated {
			if left, up := e.page.wheel(); !e.Resumed {
				m.left, m.up = left, up
			}
		}
	}
	return m.left, m.up
}

// Motion returns how far the mouse has moved since the last poll, in the pixels of
// the game's screen. It is 0 if that poll did not ask.
func (e *Engine) Motion() (dx, dy float64) {
	m := &e.mouse
	if m.motionAt == e.polls {
		return m.dx, m.dy
	}
	x, y := ebiten.CursorPositionF()
	m.dx, m.dy = x-m.x, y-m.y
	if m.motionAt != e.polls-1 || e.Resumed {
		m.dx, m.dy = 0, 0
		e.Scale() // the shape to compare with
	} else if stride := math.Hypot(m.dx, m.dy); stride != 0 {
		if e.jumped(stride) {
			m.dx, m.dy, stride = 0, 0, 0
		}
		m.movedAt, m.stride = e.polls, stride
	}
	m.motionAt, m.x, m.y = e.polls, x, y
	return m.dx, m.dy
}

// jumped reports whether the cursor's position has changed for another cause than
// the mouse. Finding out waits for the main thread, so a movement that goes on
// as it was is trusted.
func (e *Engine) jumped(stride float64) bool {
	const (
		pause = 3 // polls after which a movement is a new one
		lag   = 2 // ticks from a change of the window to the jump that it makes
	)
	m := &e.mouse
	if runtime.GOOS == "js" && m.movedAt == 0 && m.x <= 0 && m.y <= 0 {
		return true // until its first event, a browser has the cursor in the page's corner
	}
	goesOn := m.stride > 0 && e.polls-m.movedAt <= pause && stride < 4*m.stride+16
	if goesOn && e.window.measuredFor(ebiten.ScreenSize()) {
		return false
	}
	return e.tick-e.window.measure() <= lag
}
