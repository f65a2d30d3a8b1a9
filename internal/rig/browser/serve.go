package browser

import (
	"bytes"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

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
	wasm := build(tb, pkg)
	goroot, err := rig.Go(rig.Root(tb), nil, "env", "GOROOT")
	if err != nil {
		tb.Fatal(err)
	}
	mux := http.NewServeMux()
	mux.HandleFunc("/{$}", func(w http.ResponseWriter, _ *http.Request) { fmt.Fprintf(w, loader, prelude) })
	mux.HandleFunc("/main.wasm", func(w http.ResponseWriter, r *http.Request) {
		http.ServeContent(w, r, "main.wasm", time.Time{}, bytes.NewReader(wasm))
	})
	mux.Handle("/wasm_exec.js", http.FileServer(http.Dir(filepath.Join(strings.TrimSpace(goroot), "lib", "wasm"))))
	server := httptest.NewServer(mux)
	tb.Cleanup(server.Close)
	return server.URL + "/"
}

// built has each package's program, so that the tests of one process link it once.
var built = struct {
	sync.Mutex
	programs map[string][]byte
}{programs: map[string][]byte{}}

func build(tb testing.TB, pkg string) []byte {
	tb.Helper()
	built.Lock()
	defer built.Unlock()
	if built.programs[pkg] == nil {
		file := filepath.Join(tb.TempDir(), "main.wasm")
		err := rig.Build(pkg, file, []string{"GOOS=js", "GOARCH=wasm"})
		if err == nil {
			built.programs[pkg], err = os.ReadFile(file)
		}
		if err != nil {
			tb.Fatal(err)
		}
	}
	return built.programs[pkg]
}
