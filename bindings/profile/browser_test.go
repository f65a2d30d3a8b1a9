package profile_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ohashi-go/ohashi/internal/rig"
	"github.com/ohashi-go/ohashi/internal/rig/browser"
)

const page = `<!doctype html><body><script src="wasm_exec.js"></script><script>
localStorage.setItem("other-game/controls/bob.toml", "");
if (location.search == "?full") Storage.prototype.setItem = () => { throw new Error("quota") };
if (location.search == "?blocked") Object.defineProperty(window, "localStorage", {get() { throw new Error("blocked") }});
const go = new Go();
WebAssembly.instantiateStreaming(fetch("game.wasm"), go.importObject).then(r => go.run(r.instance));
</script>`

func TestABrowserKeepsProfilesInLocalStorage(t *testing.T) {
	tab, site := browser.Start(t, 320, 240), t.TempDir()
	check(t, rig.Build("./bindings/profile/testdata/browser", filepath.Join(site, "game.wasm"), []string{"GOOS=js", "GOARCH=wasm"}))
	goroot, err := rig.Go(site, nil, "env", "GOROOT")
	check(t, err)
	check(t, os.CopyFS(site, os.DirFS(filepath.Join(strings.TrimSpace(goroot), "lib", "wasm"))))
	check(t, os.WriteFile(filepath.Join(site, "index.html"), []byte(page), 0o644))
	server := httptest.NewServer(http.FileServer(http.Dir(site)))
	defer server.Close()

	const failed = `saved cannot save the profile "Ann": the browser's localStorage cannot be used: JavaScript error: `
	for _, visit := range []struct{ query, want string }{
		{"first", "loaded 10 [Ann] saved <nil>"},
		{"full", "loaded 11 [Ann] " + failed + "quota"},
		{"blocked", "loaded 10 [] " + failed + "blocked"},
		{"again", "loaded 11 [Ann] saved <nil>"},
	} {
		before := strings.Count(tab.Console(), "loaded")
		tab.Open(fmt.Sprintf("%s/?%s", server.URL, visit.query))
		for start := time.Now(); strings.Count(tab.Console(), "loaded") == before && time.Since(start) < time.Minute; {
			time.Sleep(100 * time.Millisecond)
		}
		mentions(t, tab.Console(), visit.want)
	}
}
