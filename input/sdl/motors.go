package sdl

import (
	"math"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/input"
)

const (
	longestRumble = math.MaxUint16 * time.Millisecond // SDL's limit
	// A game that has not polled for this long is taken to be waiting for the focus.
	loopWaits = 250 * time.Millisecond
)

// motors is one pair of a joystick's motors. SDL ends a rumble only in a poll, and
// a game may get no tick for long, so a timer ends it too, and silences it while
// the game waits for the focus. All but run and tend is called on the thread.
type motors struct {
	opened
	send rumbler
	// patient has a refused rumble wait rather than fail. SDL's RawInput driver
	// finds a pad's motors only at its first press.
	patient bool

	left, right uint16
	end         time.Time // zero while there is no rumble
	waiting     bool      // it is to be sent again
	polled      bool      // since the timer was set
	timer       *time.Timer
}

func (m *motors) run(r input.Rumble) (err error) {
	strength := func(motor float64) uint16 { return uint16(math.Round(motor * math.MaxUint16)) }
	duration := min(r.Duration, longestRumble)
	m.thread.do(func() {
		m.left, m.right, m.end = strength(r.Left), strength(r.Right), time.Now().Add(duration)
		s := m.sendRest()
		if m.waiting = m.patient && !m.sdl.succeeded(s); !m.waiting {
			err = m.sdl.check("sdl: rumble", s)
		}
		m.setTimer()
	})
	return err
}

// sendRest sends what is left of the rumble.
func (m *motors) sendRest() status {
	rest := max(time.Until(m.end).Round(time.Millisecond), time.Millisecond) // to SDL, 0 means for ever
	return m.send(m.handle, m.left, m.right, uint32(rest.Milliseconds()))
}

func (m *motors) sendWaiting() {
	if m.polled = true; m.waiting {
		m.waiting = !m.sdl.succeeded(m.sendRest())
	}
}

func (m *motors) setTimer() {
	wait := min(time.Until(m.end), loopWaits)
	if m.polled = false; m.timer == nil {
		m.timer = time.AfterFunc(wait, m.tend)
	} else {
		m.timer.Reset(wait)
	}
}

// tend may come late, when another rumble has begun or the joystick is closed.
func (m *motors) tend() {
	m.thread.do(func() {
		switch {
		case m.end.IsZero():
		case !time.Now().Before(m.end):
			m.send(m.handle, 0, 0, 0)
			m.forget()
		case !m.polled && !ebiten.IsRunnableOnUnfocused():
			m.send(m.handle, 0, 0, 0)
			m.waiting = true
			m.setTimer()
		default:
			m.setTimer()
		}
	})
}

func (m *motors) forget() {
	m.end, m.waiting = time.Time{}, false
	if m.timer != nil {
		m.timer.Stop()
	}
}
