package vm

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/exp/vmhost"

	"github.com/ohashi-go/ohashi/internal/rig"
	"github.com/ohashi-go/ohashi/internal/rig/loop"
)

// A Guest is a running game. Its first failure ends the test that started it.
// In a program, later ticks do nothing, and [Guest.Err] and [Guest.Close]
// return the failure.
type Guest struct {
	loop    *loop.Loop
	process *rig.Process
	session *vmhost.GuestSession
	screen  *ebiten.Image
	pads    []*Pad // plugged in, by Ebitengine's id; nil for a free id

	dir       string
	configDir string
	timeout   time.Duration

	err    error
	fatal  func(...any) // set for a test
	closed bool
}

// Tick runs n ticks and waits for them. If the game quits, Tick stops early
// and [Guest.Exited] reports it.
func (g *Guest) Tick(n int) {
	g.do(func() error {
		g.session.UpdateGamepads(g.padStates())
		g.session.AdvanceTicks(n)
		if g.session.WaitTicks() || g.Exited() {
			return nil
		}
		return cmp.Or(g.session.Err(), errors.New("the guest is closed"))
	})
}

// Ticks returns how many ticks have run.
func (g *Guest) Ticks() int { return g.session.ProcessedTicks() }

// Exited reports whether the game's Update has returned ebiten.Termination.
func (g *Guest) Exited() bool { return errors.Is(g.session.Err(), ebiten.Termination) }

// Frame draws the game as it is now, which needs a tick to have run. The image
// has the window's size, times the display's scale factor (1 under Xvfb).
func (g *Guest) Frame() image.Image {
	frame := image.NewRGBA(g.screen.Bounds())
	g.do(func() error {
		g.session.AdvanceFrame()
		if !g.session.WaitFrame() || !g.session.CompositeFrame() {
			return cmp.Or(g.session.Err(), errors.New("the game drew no frame"))
		}
		g.screen.ReadPixels(frame.Pix)
		return nil
	})
	g.check(g.loop.Next()) // Ebitengine frees images only between frames
	return frame
}

// Save writes [Guest.Frame] to a PNG file.
func (g *Guest) Save(path string) {
	frame := g.Frame()
	g.do(func() error {
		var file bytes.Buffer
		if err := png.Encode(&file, frame); err != nil {
			return err
		}
		return os.WriteFile(path, file.Bytes(), 0o644)
	})
}

// Stdout returns all that the game has printed, up to the end of the last
// tick. After [Guest.Close] it includes what the game printed on its way out.
func (g *Guest) Stdout() string { return g.output("stdout") }

// Stderr is [Guest.Stdout] for the standard error.
func (g *Guest) Stderr() string { return g.output("stderr") }

func (g *Guest) output(name string) string {
	text, err := os.ReadFile(filepath.Join(g.dir, name))
	g.check(err)
	return string(text)
}

// ConfigDir returns the folder to put in [Options] for a restart.
func (g *Guest) ConfigDir() string { return g.configDir }

// Err returns the first failure, or nil.
func (g *Guest) Err() error { return g.err }

// Close ends the game as closing its window would, and waits for its process.
// It returns the first failure; an exit status other than 0 is one. A second
// call does nothing more.
func (g *Guest) Close() error {
	if g.closed {
		return g.err
	}
	g.closed = true
	var err error
	g.loop.Hold(func() { err = g.session.Close() })
	if g.err != nil {
		g.process.Stop()
		return g.err
	}
	g.check(errors.Join(g.process.Wait(g.timeout), err, g.loop.Next()))
	return g.err
}

// do runs f within the host's frame, unless the guest has failed.
func (g *Guest) do(f func() error) {
	if g.err != nil {
		return
	}
	var err error
	g.loop.Hold(func() { err = f() })
	g.check(err)
}

func (g *Guest) check(err error) {
	if err == nil || g.err != nil {
		return
	}
	g.err = g.explain(fmt.Errorf("after %d ticks: %w", g.Ticks(), err))
	if g.fatal != nil {
		g.fatal(g.err)
	}
}

// explain adds the game's standard error, where a panic would be.
func (g *Guest) explain(err error) error {
	if g.process != nil {
		select {
		case <-g.process.Done():
		case <-time.After(time.Second): // a dying game may still be writing
		}
	}
	stderr, _ := os.ReadFile(filepath.Join(g.dir, "stderr")) // err matters more
	if len(stderr) == 0 {
		return err
	}
	return fmt.Errorf("%w\nthe game said:\n%s", err, stderr)
}
