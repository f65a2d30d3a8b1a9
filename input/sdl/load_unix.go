//go:build (linux || darwin) && (amd64 || arm64 || loong64 || ppc64le) && !android && !ios

package sdl

import (
	"runtime"

	"github.com/ebitengine/purego"
)

func usualNames() []string {
	if runtime.GOOS == "linux" {
		return []string{"libSDL3.so.0", "libSDL2-2.0.so.0"}
	}
	return []string{
		// What a game ships comes before what the system has.
		"@executable_path/../Frameworks/SDL3.framework/SDL3", "@executable_path/libSDL3.0.dylib",
		"@executable_path/../Frameworks/SDL2.framework/SDL2", "@executable_path/libSDL2-2.0.0.dylib",
		"/Library/Frameworks/SDL3.framework/SDL3", "/opt/homebrew/lib/libSDL3.0.dylib", "/usr/local/lib/libSDL3.0.dylib",
		"/Library/Frameworks/SDL2.framework/SDL2", "/opt/homebrew/lib/libSDL2-2.0.0.dylib", "/usr/local/lib/libSDL2-2.0.0.dylib",
	}
}

func openLibrary(name string) (lookup func(symbol string) uintptr, err error) {
	lib, err := purego.Dlopen(name, purego.RTLD_NOW|purego.RTLD_LOCAL)
	if err != nil {
		return nil, err
	}
	return func(symbol string) uintptr {
		address, _ := purego.Dlsym(lib, symbol) // 0 if missing
		return address
	}, nil
}
