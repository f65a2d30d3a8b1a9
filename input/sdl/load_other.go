//go:build !(linux || darwin || windows) || android || ios

package sdl

import (
	"errors"
	"fmt"
	"runtime"
)

func load(string) (*library, error) {
	return nil, fmt.Errorf("the backend is for Linux, Windows and macOS, not %s: %w", runtime.GOOS, errors.ErrUnsupported)
}
