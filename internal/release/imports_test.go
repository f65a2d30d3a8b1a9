package release_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/internal/rig"
)

const (
	module     = "github.com/ohashi-go/ohashi/"
	ebitengine = "github.com/hajimehoshi/ebiten/v2"
)

// mayImport gives each library package's imports within the module. Any may
// also use internal/textfile, internal/enum, internal/clock, internal/prefetch and the internal
// folders that Go lets it.
var mayImport = map[string][]string{
	"actions":          {},
	"input/mapping":    {},
	"input":            {"input/mapping"},
	"input/script":     {"input", "input/mapping"},
	"input/sdl":        {"input", "input/internal/evdev", "input/mapping"},
	"input/touch":      {"input"},
	"bindings":         {"input", "actions"},
	"bindings/profile": {"bindings", "input", "actions"},
	"bindings/prompt":  {"bindings", "bindings/internal/typeface", "input", "actions"},
	"bindings/screen":  {"bindings", "bindings/internal/typeface", "bindings/profile", "bindings/prompt", "input", "input/mapping", "actions"},

	"bindings/screen/translations": {"bindings/screen"},
}

// layers orders the mechanisms inside a package. Each may import only those of
// lower layers, so that none reaches into its neighbour.
var layers = map[string][][]string{
	"bindings/internal/": {{"shape", "typeface", "pointer", "twin"}, {"syntax"}, {"silence"}, {"edit", "resolve", "seating", "capture"}},
	"input/internal/":    {{"slots", "axis", "queue", "spelling", "engine", "evdev", "steam", "motion", "haptics"}},
}

func layerOf(path string) (layer int, inner bool) {
	for folder, order := range layers {
		if name, ok := strings.CutPrefix(path, folder); ok {
			return slices.IndexFunc(order, func(names []string) bool { return slices.Contains(names, name) }), true
		}
	}
	return 0, false
}

func TestMechanismsImportOnlyLowerLayers(t *testing.T) {
	for path, imports := range list(t, "Imports") {
		own, inner := layerOf(path)
		if inner && own < 0 {
			t.Errorf("%s is in no layer", path)
		}
		for _, imported := range imports {
			if other, alsoInner := layerOf(strings.TrimPrefix(imported, module)); inner && alsoInner && other >= own {
				t.Errorf("%s imports %s", path, imported)
			}
		}
	}
}

// list returns one of go list's fields for each package of the module.
func list(t *testing.T, field string) map[string][]string {
	t.Helper()
	out, err := rig.Go(rig.Root(t), nil, "list", "-f", `{{.ImportPath}} {{join .`+field+` " "}}`, "./...")
	if err != nil {
		t.Fatal(err)
	}
	packages := map[string][]string{}
	for line := range strings.Lines(out) {
		words := strings.Fields(line)
		packages[strings.TrimPrefix(words[0], module)] = words[1:]
	}
	return packages
}

// owner returns the public package that an internal one belongs to.
func owner(path string) string {
	public, _, _ := strings.Cut(path, "/internal/")
	return public
}

func TestImportsPointOneWay(t *testing.T) {
	packages := list(t, "Imports")
	for library := range mayImport {
		if packages[library] == nil {
			t.Errorf("there is no package %s", library)
		}
	}
	for path, imports := range packages {
		allowed, isLibrary := mayImport[owner(path)]
		for _, imported := range imports {
			name, ours := strings.CutPrefix(imported, module)
			switch {
			case !ours || name == "internal/textfile" || name == "internal/enum" || name == "internal/clock" || name == "internal/prefetch" || strings.HasPrefix(path, "internal/"):
			case isLibrary && owner(name) != owner(path) && !slices.Contains(allowed, owner(name)):
				t.Errorf("%s imports %s", path, name)
			case strings.HasPrefix(name, "internal/") && !hostsGames(path):
				t.Errorf("%s imports %s, which is not public", path, name)
			}
		}
	}
}

// hostsGames reports whether a program runs others, and so may use the test rigs.
func hostsGames(path string) bool {
	return strings.HasPrefix(path, "bench") || path == "demo/screenshots"
}

func TestAGameLinksOnlyWhatItImports(t *testing.T) {
	packages := list(t, "Deps")
	never := func(path string, prefixes ...string) {
		for _, dependency := range packages[path] {
			if slices.ContainsFunc(prefixes, func(p string) bool { return strings.HasPrefix(dependency, p) }) {
				t.Errorf("%s links %s", path, dependency)
			}
		}
	}
	never("actions", ebitengine)
	never("input/mapping", ebitengine, "github.com/yohamta")
	for _, path := range []string{"input", "bindings", "bindings/profile", "input/script"} {
		never(path, module+"bindings/screen", module+"bindings/prompt", module+"input/touch", module+"input/sdl", ebitengine+"/text")
	}
	never("bindings/screen", module+"bindings/screen/translations", module+"input/sdl", module+"input/touch")
	for path := range mayImport {
		never(path, ebitengine+"/inpututil", module+"internal/rig")
	}
	never("demo", ebitengine+"/inpututil", module+"internal/rig")
}

func TestAGameInheritsNoReplacementsOrTools(t *testing.T) {
	text, err := os.ReadFile(filepath.Join(rig.Root(t), "go.mod"))
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(text)) {
		if strings.HasPrefix(line, "replace") || strings.HasPrefix(line, "tool") {
			t.Errorf("go.mod says %s", line)
		}
	}
}
