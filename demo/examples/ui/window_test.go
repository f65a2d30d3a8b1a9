package main

import (
	"fmt"
	"image"
	"os"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/rig"
)

// onMainThread takes the one job that needs it: running a window.
var onMainThread = make(chan func())

func TestMain(m *testing.M) {
	go func() { os.Exit(m.Run()) }()
	for job := range onMainThread {
		job()
	}
}

// window is the game on a real display, with a virtual pad. It stands still between
// the ticks that a test asks for, so the test knows what comes within one.
type window struct {
	*game
	display *rig.Display
	pad     *input.VirtualDevice
	waiting chan struct{} // says that the game has stopped before a tick
	proceed chan error    // lets it go on, or ends it
	err     error         // why it ended, once waiting is closed
}

func openWindow(t *testing.T) *window {
	t.Helper()
	rig.Tool(t, "xdotool")
	var pads input.Virtual
	w := &window{display: rig.StartDisplay(t, width, height), pad: pads.AttachPad(), waiting: make(chan struct{}), proceed: make(chan error)}
	t.Setenv("DISPLAY", w.display.Name)
	onMainThread <- func() {
		w.game = newGame(&bindings.Options{Input: input.Options{Backends: []input.Backend{&input.Ebitengine{}, &pads}}})
		ebiten.SetWindowTitle(t.Name())
		ebiten.SetWindowSize(width, height)
		w.err = ebiten.RunGame(w)
		close(w.waiting)
	}
	if _, open := <-w.waiting; !open {
		t.Fatal(w.err)
	}
	t.Cleanup(func() {
		w.proceed <- ebiten.Termination
		<-w.waiting
	})
	w.display.Do(t, "search", "--sync", "--name", t.Name(), "windowmove", "0", "0", "windowfocus")
	w.await(t, "a focused window with a panel", func() bool { return w.system.Hub().Focused() && !w.panel.button.GetWidget().Rect.Empty() })
	return w
}

func (w *window) Update() error {
	w.waiting <- struct{}{}
	if err := <-w.proceed; err != nil {
		return err
	}
	return w.game.Update()
}

func (w *window) tick(count int) {
	for range count {
		w.proceed <- nil
		<-w.waiting
	}
}

// await ticks until something is so.
func (w *window) await(t *testing.T, what string, done func() bool) {
	t.Helper()
	if !rig.Eventually(func() bool { w.tick(1); return done() }) {
		t.Fatal("waited in vain for " + what)
	}
}

// mouse moves the real mouse, with more of xdotool's commands in the same tick, and
// returns after that tick.
func (w *window) mouse(t *testing.T, to image.Point, then ...string) {
	t.Helper()
	w.display.Do(t, append([]string{"mousemove", fmt.Sprint(to.X), fmt.Sprint(to.Y)}, then...)...)
	w.await(t, fmt.Sprint("the cursor at ", to), func() bool { return image.Pt(w.cursor.CursorPosition()) == to })
}

func (w *window) release(t *testing.T) {
	t.Helper()
	w.display.Do(t, "mouseup", "1")
	w.await(t, "the release", func() bool { return !w.cursor.Pressed(click) })
}
