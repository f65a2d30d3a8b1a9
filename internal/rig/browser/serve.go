package browser

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/internal/rig"
)

const loader = `<!doctype html><body><script src="wasm_exec.js"></script><script>
%s
const go = new Go();
WebAssembly.instantiateStreaming(fetch("main.wasm"), go.importObject).then(r => go.run(r.instance));
</script>`

// Serve builds the main package pkg for the browser, as [rig.Build] finds it, and
// returns the address of a page that runs it after the JavaScript in prelude. The
// server ends with the test.
func Serve(tb testing.TB, pkg, prelude string) string {
	tb.Helper()
	wasm := filepath.Join(tb.TempDir(), "main.wasm")
	if err := rig.Build(pkg, wasm, []string{"GOOS=js", "GOARCH=wasm"}); err != nil {
		tb.Fatal(err)
	}
	goroot, err := rig.Go(rig.Root(tb), nil, "env", "GOROOT")
	if err != nil {
		tb.Fatal(err)
	}
	mux := http.NewServeMux()
	mux.HandleFunc("/{$}", func(w http.ResponseWriter, _ *http.Request) { fmt.Fprintf(w, loader, prelude) })
	mux.Handle("/main.wasm", http.FileServer(http.Dir(filepath.Dir(wasm))))
	mux.Handle("/wasm_exec.js", http.FileServer(http.Dir(filepath.Join(strings.TrimSpace(goroot), "lib", "wasm"))))
	server := httptest.NewServer(mux)
	tb.Cleanup(server.Close)
	return server.URL + "/"
}
