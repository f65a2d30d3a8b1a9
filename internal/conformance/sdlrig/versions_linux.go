package sdlrig

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ebitengine/purego"

	"github.com/ohashi-go/ohashi/internal/rig"
)

const variable = "OHASHI_SDL"

// The versions that are fetched, as the variable names them.
const (
	SDL3   = "sdl3"
	Compat = "sdl2-compat"
)

var files = map[string]string{SDL3: "libSDL3.so.0", Compat: "libSDL2-2.0.so.0"}

// Chosen returns [SDL3], [Compat], or "" for the system's SDL2.
func Chosen() string { return os.Getenv(variable) }

// Fetched returns the folder that holds "lib" and "include" for [SDL3] and
// [Compat], or calls rig.Missing.
func Fetched(tb testing.TB) string {
	tb.Helper()
	cache, err := os.UserCacheDir()
	prefix := filepath.Join(cache, "ohashi", "sdl")
	if err == nil {
		_, err = os.Stat(filepath.Join(prefix, "lib", files[SDL3]))
	}
	if err != nil {
		rig.Missing(tb, "no SDL3 and sdl2-compat; .ci/fetch-sdl gets them: "+err.Error())
	}
	return prefix
}

// Library returns the path or file name of the chosen SDL, or calls rig.Missing.
func Library(tb testing.TB) string {
	tb.Helper()
	if chosen := Chosen(); chosen != "" {
		if files[chosen] == "" {
			tb.Fatalf("%s is %q: want %s or %s", variable, chosen, SDL3, Compat)
		}
		return filepath.Join(Fetched(tb), "lib", files[chosen])
	}
	const system = "libSDL2-2.0.so.0"
	lib, err := purego.Dlopen(system, purego.RTLD_NOW)
	if err == nil {
		_, err = purego.Dlsym(lib, "SDL_JoystickAttachVirtualEx")
	}
	if err != nil {
		rig.Missing(tb, "no SDL 2.24 or later (Debian: libsdl2-2.0-0): "+err.Error())
	}
	return system
}

// Repeat runs the tests that match a pattern again, with [SDL3] and with
// [Compat]. Each gets a process of its own, since the three share file names
// and state. In there Repeat does nothing.
func Repeat(t *testing.T, pattern string) {
	t.Helper()
	if Chosen() != "" {
		return
	}
	for _, version := range []string{SDL3, Compat} {
		t.Run(version, func(t *testing.T) {
			Fetched(t)
			cmd := exec.CommandContext(t.Context(), os.Args[0], "-test.v", "-test.timeout=4m", "-test.run="+pattern)
			cmd.Env = append(cmd.Environ(), variable+"="+version)
			out, err := cmd.CombinedOutput()
			if err != nil || strings.Contains(string(out), "no tests to run") {
				t.Fatalf("%v\n%s", err, out)
			}
			t.Logf("%d tests passed, and %d were skipped", strings.Count(string(out), "--- PASS"), strings.Count(string(out), "--- SKIP"))
		})
	}
}
