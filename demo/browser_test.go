package main_test

import (
	"bufio"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/ohashi-go/ohashi/demo/arena"
	"github.com/ohashi-go/ohashi/internal/rig"
	"github.com/ohashi-go/ohashi/internal/rig/browser"
)

// serve runs the documented command, and returns the address that it prints.
func serve(t *testing.T) string {
	t.Helper()
	program := filepath.Join(t.TempDir(), "serve")
	if err := rig.Build("./demo/serve", program, nil); err != nil {
		t.Fatal(err)
	}
	r, w, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = r.Close() }()
	cmd := exec.Command(program, "-port=0")
	cmd.Stdout, cmd.Stderr = w, os.Stderr
	server, err := rig.Spawn(cmd)
	_ = w.Close() // so that reading ends if the server does
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(server.Stop)

	address := regexp.MustCompile(`http://127\.0\.0\.1:\d+/`)
	for lines := bufio.NewScanner(r); lines.Scan(); {
		if found := address.FindString(lines.Text()); found != "" {
			return found
		}
	}
	t.Fatal("the server printed no address on 127.0.0.1")
	return ""
}

// tab is the demo in a browser. Its page is half the game's size, to draw faster.
type tab struct {
	*browser.Page
	*trace
	address string
}

const zoom = 0.5

func (b tab) load() {
	b.t.Helper()
	b.Open(b.address + "?trace&seed=1&sdl")
	b.advance = func() { time.Sleep(100 * time.Millisecond) } // no page is there to ask yet
	if said := b.await("demo: "); !strings.Contains(said, "going on with Ebitengine") {
		b.t.Fatalf("with -sdl and no SDL, the game said %q", said)
	}
	b.await("scene title")
	b.advance = func() { b.Frames(1) }
	b.settle()
}

// settle lets the game see what has been pressed or released. Frames come no
// faster than ticks, but are not in step with them.
func (b tab) settle() { b.Frames(3) }

// keys lets each key go at once, since one that is held over slow frames would repeat.
func (b tab) keys(codes ...string) {
	for _, code := range codes {
		b.Press(code)
		b.Release(code)
		b.settle()
	}
}

func finger(id int, at arena.Vec) browser.Finger {
	return browser.Finger{ID: id, X: at.X * zoom, Y: at.Y * zoom}
}

func (b tab) tapAt(at arena.Vec) {
	b.Touch(finger(0, at))
	b.settle()
	b.Lift()
	b.settle()
}

func TestInABrowserKeysAndTouchPlayAndABindingOutlastsAReload(t *testing.T) {
	browser.Each(t, arena.Width*zoom, arena.Height*zoom, playInABrowser)
}

func playInABrowser(t *testing.T, page *browser.Page) {
	b := tab{page, &trace{t: t, output: page.Console, limit: 1200}, serve(t)}

	b.load()
	b.keys("Enter", "Enter", "Enter")
	b.await("scene play")
	b.Press("KeyD")
	b.deedToward("P1 moves", 1, 0)
	b.keys("Space")
	b.deedToward("P1 dashes", 1, 0)
	b.Release("KeyD")

	b.keys("Escape", "ArrowDown", "Enter")
	b.await("scene controls of P1")
	for range rowsToDash {
		b.keys("ArrowDown")
	}
	b.keys("Enter", "KeyJ", "Escape")
	b.await("scene pause")

	b.load()
	b.keys("Enter", "Enter", "Enter")
	b.await("scene play")
	b.keys("Space")
	b.refute("P1 dashes")
	b.keys("KeyJ")
	b.await("P1 dashes")

	b.keys("Escape")
	b.await("scene pause")
	b.tapAt(quitItem)
	b.await("scene title")
	b.tapAt(playItem)
	b.await("scene lobby")
	b.tapAt(playItem)
	b.await("P1 joins with Touch controls")
	b.tapAt(playItem)
	b.await("scene play")
	b.Touch(finger(1, leftStick)) // the stick floats, so it is centred where the thumb lands
	b.settle()
	b.Touch(finger(1, leftStick.Add(arena.Vec{X: -60})))
	b.deedToward("P1 moves", -1, 0)
	b.Touch(finger(1, leftStick.Add(arena.Vec{X: -60})), finger(2, rightStick.Add(arena.Vec{Y: -60})))
	b.deedToward("P1 fires", 0, -1)
	if *shots != "" {
		b.Save(filepath.Join(*shots, string(page.Browser)+".png"))
	}
	b.Lift()
	b.await("P1 stops")
}
