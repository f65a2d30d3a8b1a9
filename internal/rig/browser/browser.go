// Package browser drives one page of headless Chromium for a test, over the
// DevTools protocol on a pair of pipes. The page can reach 127.0.0.1 alone.
package browser

import (
	"os"
	"os/exec"
	"runtime"
	"testing"

	"github.com/ohashi-go/ohashi/internal/rig"
)

// A Page is a browser's one tab. Any failure ends the test that started it.
type Page struct {
	tb      testing.TB
	conn    *conn
	session string
}

// Start opens an empty page with a touch screen of a size in pixels, in a browser
// that has nothing stored and ends with the test. It calls [rig.Slow], and
// [rig.Missing] if there is no Chromium.
func Start(tb testing.TB, width, height int) *Page {
	tb.Helper()
	rig.Slow(tb)
	if runtime.GOOS == "windows" {
		rig.Missing(tb, "Go cannot hand pipes to a browser on Windows")
	}
	p := &Page{tb: tb, conn: launch(tb, rig.Tool(tb, "chromium"))}

	var reply struct{ TargetID, SessionID string }
	p.call("Target.createTarget", object{"url": "about:blank"}, &reply)
	p.call("Target.attachToTarget", object{"targetId": reply.TargetID, "flatten": true}, &reply)
	p.session = reply.SessionID
	p.call("Runtime.enable", nil, nil)
	p.call("Emulation.setDeviceMetricsOverride", object{"width": width, "height": height, "deviceScaleFactor": 1, "mobile": false}, nil)
	p.call("Emulation.setTouchEmulationEnabled", object{"enabled": true, "maxTouchPoints": 5}, nil)
	p.call("Emulation.setFocusEmulationEnabled", object{"enabled": true}, nil)
	return p
}

func launch(tb testing.TB, chromium string) *conn {
	tb.Helper()
	check := func(err error) {
		if err != nil {
			tb.Fatal("starting Chromium: ", err)
		}
	}
	// Not tb.TempDir, which fails the test if a child of the browser is still writing.
	dir, err := os.MkdirTemp("", "browser")
	check(err)
	tb.Cleanup(func() { _ = os.RemoveAll(dir) })

	theirInput, commands, err := os.Pipe()
	check(err)
	replies, theirOutput, err := os.Pipe()
	check(err)
	cmd := exec.Command(chromium, flags(dir)...)
	cmd.ExtraFiles = []*os.File{theirInput, theirOutput}
	process, err := rig.Spawn(cmd)
	_, _ = theirInput.Close(), theirOutput.Close() // so that reading ends with the browser
	check(err)
	tb.Cleanup(func() {
		_ = commands.Close()
		process.Stop()
		_ = replies.Close()
	})
	return newConn(commands, replies)
}

func flags(dir string) []string {
	list := []string{
		"--headless", "--remote-debugging-pipe", "--user-data-dir=" + dir, "--no-first-run", "--no-startup-window",
		"--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic",
		"--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
		"--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-dev-shm-usage",
	}
	if os.Geteuid() == 0 {
		list = append(list, "--no-sandbox") // it refuses to start as root otherwise
	}
	return list
}

func (p *Page) call(method string, params object, reply any) {
	p.tb.Helper()
	if err := p.conn.call(p.session, method, params, reply); err != nil {
		p.tb.Fatalf("%s: %v\nThe console:\n%s", method, err, p.Console())
	}
}
