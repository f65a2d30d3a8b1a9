package vm

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"sync"

	"github.com/ohashi-go/ohashi/internal/rig"
	"github.com/ohashi-go/ohashi/internal/rig/loop"
)

// A Host builds guests and renders for them. It opens its display with the
// first guest. It is safe for concurrent use; a single [Guest] is not.
type Host struct {
	mainThread chan func()
	open       func() error

	dir  string // holds binaries and each guest's files
	xvfb *rig.Display
	loop *loop.Loop

	mu       sync.Mutex
	binaries map[string]string // by package
}

// Run calls body with the process's one host, and cleans up after it. It must
// be called from the main goroutine, which Ebitengine needs for itself.
func Run(body func(*Host) error) error {
	h := &Host{mainThread: make(chan func()), binaries: map[string]string{}}
	h.open = sync.OnceValue(h.start)
	result := make(chan error, 1)
	go func() {
		result <- errors.Join(body(h), h.stop())
		close(h.mainThread)
	}()
	for run := range h.mainThread {
		run()
	}
	return <-result
}

func (h *Host) start() (err error) {
	if h.xvfb, err = openDisplay(); err != nil {
		return fmt.Errorf("%w: %w", ErrNoDisplay, err)
	}
	if h.loop, err = loop.Start(loop.Options{Hidden: true, MainThread: h.mainThread}); err != nil {
		return fmt.Errorf("%w: %w", ErrNoDisplay, err)
	}
	h.dir, err = os.MkdirTemp("", "vm") // short, as a socket's path must be
	return err
}

func (h *Host) stop() error {
	if h.loop != nil {
		h.loop.Stop()
	}
	if h.xvfb != nil {
		h.xvfb.Stop()
	}
	return os.RemoveAll(h.dir)
}

// binary builds pkg as a guest, the first time that it is asked for.
func (h *Host) binary(pkg string) (string, error) {
	h.mu.Lock()
	defer h.mu.Unlock()
	if path, ok := h.binaries[pkg]; ok {
		return path, nil
	}
	path := filepath.Join(h.dir, fmt.Sprint(filepath.Base(pkg), "-", len(h.binaries)))
	if runtime.GOOS == "windows" {
		path += ".exe"
	}
	if err := rig.Build(pkg, path, nil, "-tags=ebitenginevmguest", "-ldflags=-w"); err != nil {
		return "", err
	}
	h.binaries[pkg] = path
	return path, nil
}
