//go:build amd64 || arm64

package sdl

import (
	"fmt"
	"path/filepath"

	"golang.org/x/sys/windows"
)

func usualNames() []string { return []string{"SDL3.dll", "SDL2.dll"} }

// openLibrary looks for a bare name beside the program and in the system's
// folder, and not in the working directory, which may be anyone's.
func openLibrary(name string) (lookup func(symbol string) uintptr, err error) {
	if filepath.Base(name) != name {
		if name, err = filepath.Abs(name); err != nil {
			return nil, err
		}
	}
	lib, err := windows.LoadLibraryEx(name, 0, windows.LOAD_LIBRARY_SEARCH_DEFAULT_DIRS)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return func(symbol string) uintptr {
		address, _ := windows.GetProcAddress(lib, symbol) // 0 if missing
		return address
	}, nil
}
