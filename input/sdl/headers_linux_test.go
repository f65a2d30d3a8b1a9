package sdl_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/input/sdl"
	"github.com/ohashi-go/ohashi/internal/conformance/sdlrig"
	"github.com/ohashi-go/ohashi/internal/rig"
)

func three() bool { return sdlrig.Chosen() == sdlrig.SDL3 }

// headers returns the folder that holds the chosen SDL's headers.
func headers(t *testing.T) string {
	t.Helper()
	if three() {
		return filepath.Join(sdlrig.Fetched(t), "include", "SDL3")
	}
	if sdlrig.Chosen() == sdlrig.Compat {
		return filepath.Join(sdlrig.Fetched(t), "include", "SDL2")
	}
	const system = "/usr/include/SDL2"
	if _, err := os.Stat(system); err != nil {
		rig.Missing(t, "no SDL2 headers (Debian: libsdl2-dev): "+err.Error())
	}
	return system
}

func readHeaders(t *testing.T) string {
	t.Helper()
	paths, _ := filepath.Glob(filepath.Join(headers(t), "SDL*.h")) // the pattern is well formed
	var all []byte
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, text...)
	}
	return string(all)
}

// compile runs the C compiler on sources that include SDL's headers.
func compile(t *testing.T, args ...string) {
	t.Helper()
	if three() {
		args = append(args, "-DTHREE")
	}
	if out, err := exec.Command(rig.Tool(t, "gcc"), append(args, "-I", filepath.Dir(headers(t)))...).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
}

// assertInC has the compiler check that each expression has its value.
func assertInC(t *testing.T, values map[string]int) {
	t.Helper()
	source := fmt.Appendf(nil, "#include <stddef.h>\n#include <%s/SDL.h>\n#define AT(field) offsetof(SDL_Event, field)\n", filepath.Base(headers(t)))
	for expression, value := range values {
		source = fmt.Appendf(source, "_Static_assert((%s) == %d, \"\");\n", expression, value)
	}
	path := filepath.Join(t.TempDir(), "check.c")
	if err := os.WriteFile(path, source, 0o644); err != nil {
		t.Fatal(err)
	}
	compile(t, "-fsyntax-only", path)
}

func TestConstantsAndOffsetsMatchTheHeaders(t *testing.T) { assertInC(t, sdl.Assumptions(three())) }

// TestSignaturesMatchTheHeaders compares the size and class of each argument
// and result, which is all that a call depends on. A result may be left unread.
func TestSignaturesMatchTheHeaders(t *testing.T) {
	text, values := readHeaders(t), map[string]int{}
	for _, f := range sdl.Functions(three()) {
		m := regexp.MustCompile(`extern (?:SDL_)?DECLSPEC ([^;(]*)SDLCALL\s+` + f.Symbol + `\(([^)]*)\)`).FindStringSubmatch(text)
		if m == nil {
			t.Fatalf("the headers lack %s", f.Symbol)
		}
		in, out := declarations(m[2]), declarations(strings.TrimSpace(m[1]))
		if len(in) != f.Type.NumIn() || len(out) < f.Type.NumOut() {
			t.Fatalf("%v does not fit %s", f.Type, m[0])
		}
		for i, argument := range in {
			describeInC(values, f.Symbol, argument, f.Type.In(i))
		}
		for _, result := range out[:f.Type.NumOut()] {
			describeInC(values, f.Symbol, result+" result", f.Type.Out(0))
		}
	}
	assertInC(t, values)
}

func declarations(list string) []string {
	if list == "void" {
		return nil
	}
	return strings.Split(strings.Join(strings.Fields(list), " "), ",")
}

func describeInC(values map[string]int, function, declaration string, goType reflect.Type) {
	const integer, pointer, record = 1, 5, 12 // as GCC classifies types
	size, class := goType.Size(), integer
	switch goType.Kind() {
	case reflect.String, reflect.Pointer, reflect.Uintptr, reflect.UnsafePointer:
		size, class = reflect.TypeFor[uintptr]().Size(), pointer
	case reflect.Struct:
		class = record
	}
	name := declaration[strings.LastIndexAny(declaration, " *")+1:]
	value := fmt.Sprintf("/* %s */ ((struct { %s; } *)0)->%s", function, declaration, name)
	if !three() && (goType == sdl.Status || goType.Kind() == reflect.Bool) {
		size = 4 // SDL2's are ints, whose low byte says all
	}
	values["sizeof("+value+")"] = int(size)
	values["__builtin_classify_type("+value+")"] = class
}
