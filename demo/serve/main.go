// Serve builds the demo for the browser, and serves it to this machine alone:
//
//	go run ./demo/serve
package main

import (
	"bytes"
	_ "embed"
	"flag"
	"fmt"
	"log"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

//go:embed index.html
var page []byte

func main() {
	log.SetFlags(0)
	log.SetPrefix("serve: ")
	port := flag.Int("port", 8080, "the port on localhost, or 0 for any that is free")
	flag.Parse()

	listener, err := net.Listen("tcp", fmt.Sprint("127.0.0.1:", *port))
	if err != nil {
		log.Fatalf("%v; choose another port with -port", err)
	}
	fmt.Println("Building the demo for the browser...")
	game, loader, err := build()
	if err != nil {
		log.Fatal(err)
	}
	mux := http.NewServeMux()
	mux.Handle("GET /{$}", file("index.html", page))
	mux.Handle("GET /demo.wasm", file("demo.wasm", game))
	mux.Handle("GET /wasm_exec.js", file("wasm_exec.js", loader))

	fmt.Printf("Play at http://%s/ and stop with Ctrl+C.\n", listener.Addr())
	log.Fatal(http.Serve(listener, mux))
}

// build returns the game, and the script that this version of Go loads it with.
func build() (game, loader []byte, err error) {
	dir, err := os.MkdirTemp("", "demo")
	if err != nil {
		return nil, nil, err
	}
	defer func() { _ = os.RemoveAll(dir) }()

	wasm := filepath.Join(dir, "demo.wasm")
	if _, err := runGo("build", "-o", wasm, "github.com/ohashi-go/ohashi/demo"); err != nil {
		return nil, nil, err
	}
	root, err := runGo("env", "GOROOT")
	if err != nil {
		return nil, nil, err
	}
	if game, err = os.ReadFile(wasm); err != nil {
		return nil, nil, err
	}
	loader, err = os.ReadFile(filepath.Join(root, "lib", "wasm", "wasm_exec.js"))
	return game, loader, err
}

func runGo(args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), "GOOS=js", "GOARCH=wasm"), os.Stderr
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", args[0], err)
	}
	return strings.TrimSpace(string(out)), nil
}

func file(name string, content []byte) http.HandlerFunc {
	built := time.Now()
	return func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-cache")
		http.ServeContent(w, r, name, built, bytes.NewReader(content))
	}
}
