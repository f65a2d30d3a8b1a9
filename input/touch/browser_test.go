package touch_test

import (
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ohashi-go/ohashi/internal/rig"
)

// page puts a finger on the south button until the game has it, cancels that
// touch, and posts each line that the game prints.
const page = `<!doctype html><body><script src="wasm_exec.js"></script><script>
function send(type, down) {
	const target = document.querySelector("canvas"), unit = Math.min(innerWidth, innerHeight);
	const finger = new Touch({identifier: 1, target, clientX: innerWidth - 0.21*unit, clientY: innerHeight - 0.455*unit});
	target.dispatchEvent(new TouchEvent(type, {bubbles: true, changedTouches: [finger], targetTouches: down ? [finger] : []}));
}
let down = false;
const tapping = setInterval(() => {
	if (document.querySelector("canvas")) send((down = !down) ? "touchstart" : "touchend", down);
}, 1000);
console.log = async line => {
	if (line == "Pad.South=1") clearInterval(tapping);
	await fetch("line", {method: "POST", body: line});
	if (line == "Pad.South=1") send("touchcancel", false);
};
const go = new Go();
WebAssembly.instantiateStreaming(fetch("game.wasm"), go.importObject).then(r => go.run(r.instance));
</script>`

func TestACanceledTouchReleasesInABrowser(t *testing.T) {
	rig.Slow(t)
	chromium := rig.Tool(t, "chromium")
	lines := make(chan string, 16)
	server := httptest.NewServer(site(t, lines))
	defer server.Close()

	browser, err := rig.Spawn(exec.Command(chromium, "--headless", "--no-sandbox", "--no-first-run",
		"--disable-background-networking", "--disable-component-update", "--no-proxy-server",
		"--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--touch-events=enabled",
		"--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--window-size=640,480",
		"--user-data-dir="+profileDir(t), server.URL))
	if err != nil {
		t.Fatal(err)
	}
	defer browser.Stop()

	for _, want := range []string{"Pad.South=1", "Pad.South=0"} {
		select {
		case got := <-lines:
			if got != want {
				t.Fatalf("got %q, want %q", got, want)
			}
		case <-time.After(time.Minute):
			t.Fatalf("the game never printed %q", want)
		}
	}
}

// profileDir is not t.TempDir, which fails the test if the browser's children
// are still writing as it is removed.
func profileDir(t *testing.T) string {
	dir, err := os.MkdirTemp("", "browser")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = os.RemoveAll(dir) })
	return dir
}

func site(t *testing.T, lines chan<- string) http.Handler {
	wasm := filepath.Join(t.TempDir(), "game.wasm")
	if err := rig.Build(game, wasm, []string{"GOOS=js", "GOARCH=wasm"}); err != nil {
		t.Fatal(err)
	}
	root, err := rig.Go(rig.Root(t), nil, "env", "GOROOT")
	if err != nil {
		t.Fatal(err)
	}
	mux := http.NewServeMux()
	mux.HandleFunc("/{$}", func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, page) })
	mux.HandleFunc("/game.wasm", func(w http.ResponseWriter, r *http.Request) { http.ServeFile(w, r, wasm) })
	mux.Handle("/wasm_exec.js", http.FileServer(http.Dir(filepath.Join(strings.TrimSpace(root), "lib", "wasm"))))
	mux.HandleFunc("/line", func(_ http.ResponseWriter, r *http.Request) {
		line, _ := io.ReadAll(r.Body)
		lines <- string(line)
	})
	return mux
}
