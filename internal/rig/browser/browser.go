// Package browser drives one page of Chromium or Firefox for a test. The page can
// reach 127.0.0.1 alone.
//
//	browser.Each(t, 640, 360, func(t *testing.T, page *browser.Page) {
//		page.Open(browser.Serve(t, "./my/game", ""))
//		page.Click(10, 20)
//		page.Await("clicked")
//	})
package browser

import (
	"os"
	"os/exec"
	"runtime"
	"testing"

	"github.com/ohashi-go/ohashi/internal/rig"
)

// A Browser is a make of browser.
type Browser string

// The browsers.
const (
	Chromium Browser = "Chromium"
	Firefox  Browser = "Firefox"
)

// Each runs a subtest in each browser, on a page from [Browser.Start].
func Each(t *testing.T, width, height int, test func(t *testing.T, page *Page)) {
	for _, b := range []Browser{Chromium, Firefox} {
		t.Run(string(b), func(t *testing.T) { test(t, b.Start(t, width, height)) })
	}
}

// Start opens an empty page with a touch screen of a size in pixels, in a browser
// that has nothing stored and ends with the test. It calls [rig.Slow], and
// [rig.Missing] if the browser is not installed.
func (b Browser) Start(tb testing.TB, width, height int) *Page {
	tb.Helper()
	return b.StartDense(tb, width, height, 1)
}

// StartDense is [Browser.Start] for a screen with scale of its pixels to one of the page's.
func (b Browser) StartDense(tb testing.TB, width, height int, scale float64) *Page {
	tb.Helper()
	p := b.start(tb, nil, 1)
	p.driver.emulate(width, height, scale)
	return p
}

// StartOn is [Browser.Start] for a window that fills a display, with scale of the
// display's pixels to one of the page's. Input from [rig.Display.Do] then takes the
// way through the browser that a real device's does.
func (b Browser) StartOn(tb testing.TB, display *rig.Display, scale float64) *Page {
	tb.Helper()
	return b.start(tb, display, scale)
}

func (b Browser) start(tb testing.TB, display *rig.Display, scale float64) *Page {
	tb.Helper()
	rig.Slow(tb)
	if runtime.GOOS == "windows" {
		rig.Missing(tb, "the browsers are not driven on Windows")
	}
	// Not tb.TempDir, which fails the test if a child of the browser is still writing.
	dir, err := os.MkdirTemp("", "browser")
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(func() { _ = os.RemoveAll(dir) })

	p := &Page{Browser: b, tb: tb}
	l := launch{tb: tb, dir: dir, display: display, scale: scale, console: &p.console}
	if b == Firefox {
		p.driver = startFirefox(l)
	} else {
		p.driver = startChromium(l)
	}
	return p
}

// A launch is what a browser is started with.
type launch struct {
	tb      testing.TB
	dir     string       // for all that the browser stores
	display *rig.Display // nil for no window
	scale   float64
	console *rig.Log
}

func (l launch) check(err error) {
	l.tb.Helper()
	if err != nil {
		l.tb.Fatal("starting the browser: ", err)
	}
}

// spawn starts a browser that ends with the test.
func (l launch) spawn(cmd *exec.Cmd) {
	l.tb.Helper()
	if l.display != nil {
		cmd.Env = append(cmd.Environ(), "DISPLAY="+l.display.Name)
	}
	process, err := rig.Spawn(cmd)
	l.check(err)
	l.tb.Cleanup(process.Stop)
}

// A driver speaks one browser's protocol. Any failure ends the test.
type driver interface {
	emulate(width, height int, scale float64)
	open(url string)
	run(script string)
	key(code string, down bool)
	moveMouse(x, y float64)
	click(x, y float64)
	scroll(x, y, down float64)
	// touch changes the fingers that are down.
	touch(before, after []Finger)
	cancelTouches()
	screenshot() (png []byte)
}
