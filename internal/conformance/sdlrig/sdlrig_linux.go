package sdlrig

import (
	"strings"
	"testing"
	"unsafe"

	"github.com/ebitengine/purego"
	"golang.org/x/sys/unix"

	"github.com/ohashi-go/ohashi/input/sdl"
)

// A Rig is an open backend, with a way into the SDL behind it.
type Rig struct {
	Backend *sdl.Backend
	// Three says that the library is SDL3, and OverThree that it is that or sdl2-compat.
	Three, OverThree bool

	tb  testing.TB
	lib uintptr
}

// Open opens the backend on the chosen [Library] until the test ends.
func Open(tb testing.TB) *Rig {
	tb.Helper()
	return OpenWith(tb, sdl.Options{Library: Library(tb)})
}

// OpenWith is [Open] with options, which name the library.
func OpenWith(tb testing.TB, options sdl.Options) *Rig {
	tb.Helper()
	backend, err := sdl.Open(&options)
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(func() { _ = backend.Close() })
	lib, err := purego.Dlopen(options.Library, purego.RTLD_NOW)
	if err != nil {
		tb.Fatal(err)
	}
	version := backend.Version()
	three := strings.HasPrefix(version, "3.")
	compat := version >= "2.32.50" && len(version) >= len("2.32.50")
	return &Rig{Backend: backend, Three: three, OverThree: three || compat, tb: tb, lib: lib}
}

// function finds a function by its name in SDL2 or in SDL3, without "SDL_".
func function[F any](r *Rig, two, three string) (f F) {
	name := two
	if r.Three {
		name = three
	}
	purego.RegisterLibFunc(&f, r.lib, "SDL_"+name)
	return f
}

func (r *Rig) must(succeeded bool) {
	if !succeeded {
		r.tb.Fatalf("SDL refused: %s", function[func() string](r, "GetError", "GetError")())
	}
}

// check takes a result that is a status in SDL2 and a bool in SDL3.
func (r *Rig) check(result int8) { r.must(result > 0 || result == 0 && !r.Three) }

// Hint returns the value of one of SDL's hints.
func (r *Rig) Hint(name string) string {
	return function[func(string) string](r, "GetHint", "GetHint")(name)
}

// AddMapping gives SDL a mapping line.
func (r *Rig) AddMapping(line string) {
	r.must(function[func(string) int32](r, "GameControllerAddMapping", "AddGamepadMapping")(line) >= 0)
}

// Mappings returns the lines that SDL knows. It leaks SDL's copy of each.
func (r *Rig) Mappings() (lines []string) {
	if r.Three {
		var count int32
		first := function[func(*int32) **byte](r, "", "GetGamepadMappings")(&count)
		for _, line := range unsafe.Slice(first, count) {
			lines = append(lines, unix.BytePtrToString(line))
		}
		return lines
	}
	line := function[func(int32) string](r, "GameControllerMappingForIndex", "")
	for i := range function[func() int32](r, "GameControllerNumMappings", "")() {
		lines = append(lines, line(i))
	}
	return lines
}
