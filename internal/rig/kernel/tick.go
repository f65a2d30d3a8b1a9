package kernel

import (
	"errors"
	"sync"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/internal/rig/loop"
)

const focusLimit = time.Minute

// engine starts Ebitengine's loop, which a process can do only once.
var engine = sync.OnceValues(func() (*loop.Loop, error) {
	l, err := loop.Start(loop.Options{})
	for deadline := time.Now().Add(focusLimit); err == nil && !ebiten.IsFocused(); err = l.Next() {
		if time.Now().After(deadline) {
			return nil, errors.New("the window never got the focus")
		}
	}
	return l, err
})

// Tick runs one tick of Ebitengine's real loop, in a focused window: it polls
// the devices and calls update during Update, on the test's own goroutine. The
// loop then stays in that Update until the next Tick, so nothing is polled
// behind the test's back. update may be nil.
//
// There is no window manager: a program that opens a window after the first
// Tick takes the focus for good.
func Tick(tb testing.TB, update func()) {
	tb.Helper()
	if !Inside() {
		tb.Fatal("kernel.Tick works only inside kernel.Run")
	}
	l, err := engine()
	if err == nil {
		err = l.Next()
	}
	if err != nil {
		tb.Fatal(err)
	}
	if update != nil {
		update()
	}
}
