package engine

import (
	"sync"
	"time"
)

const (
	tendEvery = 50 * time.Millisecond
	// A loop that has not ticked for this long is taken to be waiting for the focus.
	// It cannot be asked, as its main thread then answers nothing.
	loopWaits = 250 * time.Millisecond
)

// Motors are those of one pad. While they run, a timer does what the game's ticks
// cannot be relied on for: it ends the rumble, silences it while the loop waits for
// the focus, and sends a long one in pieces.
type Motors struct {
	driver driver

	mu           sync.Mutex
	timer        *time.Timer
	strong, weak float64
	start        time.Time
	// These count from start.
	length    time.Duration // 0 once the rumble is over
	sentUntil time.Duration // 0 while it is silenced
	tickedAt  time.Duration
	tick      int64
}

// Run replaces the rumble before it.
func (m *Motors) Run(strong, weak float64, d time.Duration) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.strong, m.weak, m.start, m.length = strong, weak, time.Now(), d
	m.tick, m.tickedAt = m.driver.tick(), 0
	m.send(0)
	m.wait(0)
}

// Close is called when the pad has left. Its id may then be another pad's.
func (m *Motors) Close() {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.length = 0
}

func (m *Motors) send(now time.Duration) {
	piece := min(m.length-now, m.driver.longest)
	m.sentUntil = now + piece
	m.driver.vibrate(m.strong, m.weak, piece)
}

func (m *Motors) silence() {
	if m.sentUntil != 0 {
		m.sentUntil = 0
		m.driver.vibrate(0, 0, 0)
	}
}

func (m *Motors) wait(now time.Duration) {
	switch d := min(m.length-now, tendEvery); {
	case d <= 0:
	case m.timer == nil:
		m.timer = time.AfterFunc(d, m.tend)
	default:
		m.timer.Reset(d)
	}
}

func (m *Motors) tend() {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.length == 0 {
		return
	}
	now := time.Since(m.start)
	if tick := m.driver.tick(); tick != m.tick {
		m.tick, m.tickedAt = tick, now
	}
	runsOut := m.sentUntil < m.length && m.sentUntil-now < m.driver.longest/2
	switch ticking := now-m.tickedAt < loopWaits; {
	case now >= m.length:
		if m.length = 0; m.driver.endsInPoll {
			m.silence()
		}
	case !ticking && !m.driver.runsUnfocused():
		m.silence()
	case ticking && runsOut: // a hidden page has no ticks, and gets no more
		m.send(now)
	}
	m.wait(now)
}
