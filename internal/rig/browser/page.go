package browser

import (
	"encoding/json"
	"os"
	"strings"
	"time"
)

// Open goes to an address, or loads it again. It does not wait for the page's scripts.
func (p *Page) Open(url string) {
	p.tb.Helper()
	var reply struct{ ErrorText string }
	if p.call("Page.navigate", object{"url": url}, &reply); reply.ErrorText != "" {
		p.tb.Fatalf("opening %s: %s", url, reply.ErrorText)
	}
}

// Console returns all that pages have logged or thrown, a line for each.
func (p *Page) Console() string {
	p.conn.mu.Lock()
	defer p.conn.mu.Unlock()
	return p.conn.console.String()
}

// Await waits until the console holds a text.
func (p *Page) Await(text string) {
	p.tb.Helper()
	for start := time.Now(); !strings.Contains(p.Console(), text); time.Sleep(50 * time.Millisecond) {
		if time.Since(start) > patience {
			p.tb.Fatalf("the page never logged %q. The console:\n%s", text, p.Console())
		}
	}
}

// Frames waits until the page has drawn n more frames.
func (p *Page) Frames(n int) {
	p.tb.Helper()
	for range n {
		p.Run("new Promise(requestAnimationFrame)")
	}
}

// Run runs JavaScript in the page, and waits for the promise that it may give.
func (p *Page) Run(script string) {
	p.tb.Helper()
	var reply struct{ ExceptionDetails json.RawMessage }
	p.call("Runtime.evaluate", object{"expression": script, "awaitPromise": true}, &reply)
	if reply.ExceptionDetails != nil {
		p.tb.Fatalf("%s threw %s", script, reply.ExceptionDetails)
	}
}

// Press puts a key down. code names its position, as in "KeyW" or "Enter".
func (p *Page) Press(code string) { p.tb.Helper(); p.key("keyDown", code) }

// Release lets a key up.
func (p *Page) Release(code string) { p.tb.Helper(); p.key("keyUp", code) }

func (p *Page) key(event, code string) {
	p.tb.Helper()
	p.call("Input.dispatchKeyEvent", object{"type": event, "code": code, "key": strings.TrimPrefix(code, "Key")}, nil)
}

// MoveMouse moves the pointer to a place in the page's pixels.
func (p *Page) MoveMouse(x, y float64) {
	p.tb.Helper()
	p.call("Input.dispatchMouseEvent", object{"type": "mouseMoved", "x": x, "y": y}, nil)
}

// Click presses and releases the left button at a place.
func (p *Page) Click(x, y float64) {
	p.tb.Helper()
	for _, event := range []string{"mousePressed", "mouseReleased"} {
		p.call("Input.dispatchMouseEvent", object{"type": event, "x": x, "y": y, "button": "left"}, nil)
	}
}

// Scroll turns the wheel at a place, by some pixels down.
func (p *Page) Scroll(x, y, down float64) {
	p.tb.Helper()
	p.call("Input.dispatchMouseEvent", object{"type": "mouseWheel", "x": x, "y": y, "deltaX": 0, "deltaY": down}, nil)
}

// Finger is a touch, in the page's pixels.
type Finger struct {
	ID int     `json:"id"`
	X  float64 `json:"x"`
	Y  float64 `json:"y"`
}

// Touch puts fingers on the screen.
func (p *Page) Touch(fingers ...Finger) { p.tb.Helper(); p.touch("touchStart", fingers) }

// Lift takes all fingers off the screen.
func (p *Page) Lift() { p.tb.Helper(); p.touch("touchEnd", []Finger{}) }

// CancelTouches takes all fingers from the page, as a gesture of the system's does.
func (p *Page) CancelTouches() { p.tb.Helper(); p.touch("touchCancel", []Finger{}) }

func (p *Page) touch(event string, fingers []Finger) {
	p.tb.Helper()
	p.call("Input.dispatchTouchEvent", object{"type": event, "touchPoints": fingers}, nil)
}

// Save writes a picture of the page to a PNG file.
func (p *Page) Save(path string) {
	p.tb.Helper()
	var reply struct{ Data []byte }
	p.call("Page.captureScreenshot", nil, &reply)
	if err := os.WriteFile(path, reply.Data, 0o644); err != nil {
		p.tb.Fatal(err)
	}
}
