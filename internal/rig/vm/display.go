package vm

import (
	"errors"
	"fmt"
	"os"
	"runtime"

	"github.com/ohashi-go/ohashi/internal/rig"
)

// ErrNoDisplay means that this machine cannot host a guest.
var ErrNoDisplay = errors.New("no display to host a game on")

// openDisplay starts Xvfb if the process has no display, and points DISPLAY at
// it. It returns nil if none was needed.
func openDisplay() (*rig.Display, error) {
	if runtime.GOOS == "windows" || runtime.GOOS == "darwin" || os.Getenv("DISPLAY") != "" {
		return nil, nil
	}
	d, err := rig.OpenDisplay(640, 480)
	if err != nil {
		return nil, fmt.Errorf("DISPLAY is not set: %w", err)
	}
	return d, os.Setenv("DISPLAY", d.Name)
}

// WithDisplay calls body with a display open, for programs that make their own
// windows. If there can be none, the error matches [ErrNoDisplay].
func WithDisplay(body func() error) error {
	xvfb, err := openDisplay()
	if err != nil {
		return fmt.Errorf("%w: %w", ErrNoDisplay, err)
	}
	if xvfb != nil {
		defer xvfb.Stop()
	}
	return body()
}
