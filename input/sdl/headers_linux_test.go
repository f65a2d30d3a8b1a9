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
	"github.com/ohashi-go/ohashi/internal/rig"
)

const headerDir = "/usr/include/SDL2"

func readHeaders(t *testing.T) string {
	t.Helper()
	var all []byte
	for _, name := range []string{"", "_error", "_events", "_gamecontroller", "_hints", "_joystick", "_stdinc"} {
		text, err := os.ReadFile(filepath.Join(headerDir, "SDL"+name+".h"))
		if err != nil {
			rig.Missing(t, "no SDL2 headers (Debian: libsdl2-dev): "+err.Error())
		}
		all = append(all, text...)
	}
	return string(all)
}

// compile runs the C compiler on sources that include SDL's headers.
func compile(t *testing.T, args ...string) {
	t.Helper()
	readHeaders(t)
	if out, err := exec.Command(rig.Tool(t, "gcc"), args...).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
}

// assertInC has the compiler check that each expression has its value.
func assertInC(t *testing.T, values map[string]int) {
	t.Helper()
	source := []byte("#include <SDL2/SDL.h>\n#define AT(field) offsetof(SDL_Event, field)\n")
	for expression, value := range values {
		source = fmt.Appendf(source, "_Static_assert((%s) == %d, \"\");\n", expression, value)
	}
	path := filepath.Join(t.TempDir(), "check.c")
	if err := os.WriteFile(path, source, 0o644); err != nil {
		t.Fatal(err)
	}
	compile(t, "-fsyntax-only", path)
}

func TestConstantsAndOffsetsMatchTheHeaders(t *testing.T) { assertInC(t, sdl.Assumptions()) }

// TestSignaturesMatchTheHeaders compares the size and class of each argument
// and result, which is all that a call depends on.
func TestSignaturesMatchTheHeaders(t *testing.T) {
	headers, values := readHeaders(t), map[string]int{}
	for _, f := range sdl.Functions() {
		m := regexp.MustCompile(`extern DECLSPEC ([^;(]*)SDLCALL\s+` + f.Symbol + `\(([^)]*)\)`).FindStringSubmatch(headers)
		if m == nil {
			t.Fatalf("the headers lack %s", f.Symbol)
		}
		in, out := declarations(m[2]), declarations(strings.TrimSpace(m[1]))
		if len(in) != f.Type.NumIn() || len(out) != f.Type.NumOut() {
			t.Fatalf("%v does not fit %s", f.Type, m[0])
		}
		for i, argument := range in {
			describeInC(values, f.Symbol, argument, f.Type.In(i))
		}
		for _, result := range out {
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
	case reflect.String, reflect.Pointer, reflect.Uintptr:
		size, class = reflect.TypeFor[uintptr]().Size(), pointer
	case reflect.Struct:
		class = record
	}
	name := declaration[strings.LastIndexAny(declaration, " *")+1:]
	value := fmt.Sprintf("/* %s */ ((struct { %s; } *)0)->%s", function, declaration, name)
	values["sizeof("+value+")"] = int(size)
	values["__builtin_classify_type("+value+")"] = class
}
