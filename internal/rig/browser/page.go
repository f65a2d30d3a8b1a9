package browser

import (
	"os"
	"regexp"
	"slices"
	"testing"

	"github.com/ohashi-go/ohashi/internal/rig"
)

// A Page is a browser's one tab. Any failure ends the test that started it.
type Page struct {
	Browser Browser

	tb      testing.TB
	driver  driver
	console rig.Log
	fingers []Finger
}

// Open goes to an address, or loads it again. It does not wait for the page's scripts.
func (p *Page) Open(url string) { p.driver.open(url) }

// Console returns all that pages have logged or thrown, a line for each.
func (p *Page) Console() string { return p.console.String() }

var emptyLines = regexp.MustCompile(`\n+`)

// Await waits until the console holds a text.
func (p *Page) Await(text string) {
	p.tb.Helper()
	if !p.console.Await(text) {
		p.tb.Fatalf("the page never logged %q. The console:\n%s", text, emptyLines.ReplaceAllString(p.Console(), "\n"))
	}
}

// Frames waits until the page has drawn n more frames.
func (p *Page) Frames(n int) {
	for range n {
		p.Run("new Promise(requestAnimationFrame)")
	}
}

// Run runs JavaScript in the page, and waits for the promise that it may give.
func (p *Page) Run(script string) { p.driver.run(script) }

// Press puts a key down. code names its position, as in "KeyW" or "Enter".
func (p *Page) Press(code string) { p.driver.key(code, true) }

// Release lets a key up.
func (p *Page) Release(code string) { p.driver.key(code, false) }

func keyEvent(down bool) string {
	if down {
		return "keyDown"
	}
	return "keyUp"
}

// MoveMouse moves the pointer to a place in the page's pixels.
func (p *Page) MoveMouse(x, y float64) { p.driver.moveMouse(x, y) }

// Click presses and releases the left button at a place.
func (p *Page) Click(x, y float64) { p.driver.click(x, y) }

// Scroll scrolls at a place, by some pixels down.
func (p *Page) Scroll(x, y, down float64) { p.driver.scroll(x, y, down) }

// Finger is a touch, in the page's pixels.
type Finger struct {
	ID int     `json:"id"`
	X  float64 `json:"x"`
	Y  float64 `json:"y"`
}

// Touch makes these the fingers on the screen: new ones come down, the others
// move, and those left out lift.
func (p *Page) Touch(fingers ...Finger) {
	p.driver.touch(p.fingers, fingers)
	p.fingers = slices.Clone(fingers)
}

// Lift takes all fingers off the screen.
func (p *Page) Lift() { p.Touch() }

// CancelTouches takes all fingers from the page, as a gesture of the system's does.
// Only Chromium can.
func (p *Page) CancelTouches() {
	p.driver.cancelTouches()
	p.fingers = nil
}

func lifted(before, after []Finger) []Finger {
	return slices.DeleteFunc(slices.Clone(before), func(old Finger) bool {
		return slices.ContainsFunc(after, func(f Finger) bool { return f.ID == old.ID })
	})
}

// Save writes a picture of the page to a PNG file.
func (p *Page) Save(path string) {
	p.tb.Helper()
	if err := os.WriteFile(path, p.driver.screenshot(), 0o644); err != nil {
		p.tb.Fatal(err)
	}
}
