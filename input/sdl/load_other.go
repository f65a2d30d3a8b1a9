//go:build !(linux || darwin || windows) || !(amd64 || arm64 || loong64 || ppc64le) || android || ios

package sdl

import (
	"errors"
	"fmt"
	"runtime"
)

// load is for other systems, and for processors on which purego cannot take the
// struct that SDL returns for a GUID.
func load(string) (*library, error) {
	return nil, fmt.Errorf("the backend is for 64-bit Linux, Windows and macOS, not %s/%s: %w",
		runtime.GOOS, runtime.GOARCH, errors.ErrUnsupported)
}
