package browser

import (
	"bufio"
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"strings"

	"github.com/ohashi-go/ohashi/internal/rig"
)

// chromium speaks the DevTools protocol on a pair of pipes, where each message ends
// with a zero byte.
type chromium struct{ *conn }

func startChromium(l launch) chromium {
	l.tb.Helper()
	cmd := exec.Command(rig.Tool(l.tb, "chromium"), chromiumFlags(l)...)
	theirInput, commands, err := os.Pipe()
	l.check(err)
	replies, theirOutput, err := os.Pipe()
	l.check(err)
	defer func() { _, _ = theirInput.Close(), theirOutput.Close() }() // so that reading ends with the browser
	cmd.ExtraFiles = []*os.File{theirInput, theirOutput}
	l.spawn(cmd)
	l.tb.Cleanup(func() { _, _ = commands.Close(), replies.Close() })

	reader := bufio.NewReader(replies)
	c := chromium{newConn(l, func(data []byte) error {
		_, err := commands.Write(append(data, 0))
		return err
	}, func() ([]byte, error) {
		data, err := reader.ReadBytes(0)
		return bytes.TrimSuffix(data, []byte{0}), err
	})}

	var reply struct{ TargetID, SessionID string }
	c.call("Target.createTarget", object{"url": "about:blank"}, &reply)
	c.call("Target.attachToTarget", object{"targetId": reply.TargetID, "flatten": true}, &reply)
	c.session = reply.SessionID
	c.call("Runtime.enable", nil, nil)
	c.call("Emulation.setFocusEmulationEnabled", object{"enabled": true}, nil)
	return c
}

func chromiumFlags(l launch) []string {
	flags := []string{
		"--remote-debugging-pipe", "--user-data-dir=" + l.dir, "--no-first-run", "--no-startup-window",
		"--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic",
		"--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
		"--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-dev-shm-usage",
		fmt.Sprint("--force-device-scale-factor=", l.scale),
	}
	if l.display == nil {
		flags = append(flags, "--headless")
	}
	if os.Geteuid() == 0 {
		flags = append(flags, "--no-sandbox") // it refuses to start as root otherwise
	}
	return flags
}

func (c chromium) emulate(width, height int, scale float64) {
	c.call("Emulation.setDeviceMetricsOverride", object{"width": width, "height": height, "deviceScaleFactor": scale, "mobile": false}, nil)
	c.call("Emulation.setTouchEmulationEnabled", object{"enabled": true, "maxTouchPoints": 5}, nil)
}

func (c chromium) open(url string) {
	var reply struct{ ErrorText string }
	if c.call("Page.navigate", object{"url": url}, &reply); reply.ErrorText != "" {
		c.tb.Fatalf("opening %s: %s", url, reply.ErrorText)
	}
}

func (c chromium) run(script string) { c.evaluate("Runtime.evaluate", script, object{}) }

func (c chromium) key(code string, down bool) {
	c.call("Input.dispatchKeyEvent", object{"type": keyEvent(down), "code": code, "key": strings.TrimPrefix(code, "Key")}, nil)
}

func (c chromium) moveMouse(x, y float64) {
	c.call("Input.dispatchMouseEvent", object{"type": "mouseMoved", "x": x, "y": y}, nil)
}

func (c chromium) click(x, y float64) {
	for _, event := range []string{"mousePressed", "mouseReleased"} {
		c.call("Input.dispatchMouseEvent", object{"type": event, "x": x, "y": y, "button": "left"}, nil)
	}
}

func (c chromium) scroll(x, y, down float64) {
	c.call("Input.dispatchMouseEvent", object{"type": "mouseWheel", "x": x, "y": y, "deltaX": 0, "deltaY": down}, nil)
}

func (c chromium) touch(before, after []Finger) {
	if gone := lifted(before, after); len(gone) > 0 {
		c.call("Input.dispatchTouchEvent", object{"type": "touchEnd", "touchPoints": gone}, nil)
	}
	if len(after) > 0 { // this moves the fingers that are down already
		c.call("Input.dispatchTouchEvent", object{"type": "touchStart", "touchPoints": after}, nil)
	}
}

func (c chromium) cancelTouches() {
	c.call("Input.dispatchTouchEvent", object{"type": "touchCancel", "touchPoints": []Finger{}}, nil)
}

func (c chromium) screenshot() []byte {
	var reply struct{ Data []byte }
	c.call("Page.captureScreenshot", nil, &reply)
	return reply.Data
}
