package rig

import (
	"strings"
	"sync"
	"time"
)

// Patience bounds each wait, and allows for a busy machine that draws in software.
const Patience = 2 * time.Minute

// Eventually waits until done is true. It gives up, with false, after [Patience].
func Eventually(done func() bool) bool {
	for start := time.Now(); !done(); time.Sleep(20 * time.Millisecond) {
		if time.Since(start) > Patience {
			return false
		}
	}
	return true
}

// A Log is text that one goroutine writes while another reads.
type Log struct {
	mu   sync.Mutex
	text strings.Builder
}

func (l *Log) Write(p []byte) (int, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.text.Write(p)
}

// String returns all that was written.
func (l *Log) String() string {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.text.String()
}

// Await waits until the log holds a text, as [Eventually] does.
func (l *Log) Await(text string) bool {
	return Eventually(func() bool { return strings.Contains(l.String(), text) })
}
