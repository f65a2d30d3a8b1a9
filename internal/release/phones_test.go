package release_test

import (
	"encoding/json"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/internal/rig"
)

// A phone's build needs cgo and an SDK. Checking the types from source needs neither.
func TestTheLibraryTypeChecksForPhones(t *testing.T) {
	rig.Slow(t)
	const mistaken = "./internal/release/testdata/mistaken"
	for _, system := range []string{"android", "ios"} {
		t.Run(system, func(t *testing.T) {
			errs := typeErrors(t, system, "./actions/...", "./input/...", "./bindings/...", mistaken)
			others := slices.DeleteFunc(slices.Clone(errs), func(err error) bool { return strings.Contains(err.Error(), "mistaken.go") })
			if len(others) == len(errs) {
				t.Errorf("the mistake in %s went unseen", mistaken)
			}
			for _, err := range others {
				t.Error(err)
			}
		})
	}
}

// listed is a package as go list describes it.
type listed struct {
	ImportPath, Dir   string
	GoFiles, CgoFiles []string
	ImportMap         map[string]string
}

// imports resolves one package's imports among those that have been checked.
type imports struct {
	renamed map[string]string
	checked map[string]*types.Package
}

func (i imports) Import(path string) (*types.Package, error) {
	if vendored, ok := i.renamed[path]; ok {
		path = vendored
	}
	if path == "unsafe" {
		return types.Unsafe, nil
	}
	return i.checked[path], nil
}

// typeErrors returns the mistakes in this module's packages, as a system builds them.
func typeErrors(t *testing.T, system string, patterns ...string) (errs []error) {
	t.Helper()
	out, err := rig.Go(rig.Root(t), []string{"GOOS=" + system, "GOARCH=arm64", "CGO_ENABLED=1"},
		append([]string{"list", "-deps", "-json=ImportPath,Dir,GoFiles,CgoFiles,ImportMap"}, patterns...)...)
	if err != nil {
		t.Fatal(err)
	}
	positions, checked := token.NewFileSet(), map[string]*types.Package{}
	for list := json.NewDecoder(strings.NewReader(out)); list.More(); { // each comes after what it imports
		var pkg listed
		if err := list.Decode(&pkg); err != nil {
			t.Fatal(err)
		}
		var files []*ast.File
		for _, name := range slices.Concat(pkg.GoFiles, pkg.CgoFiles) {
			file, err := parser.ParseFile(positions, filepath.Join(pkg.Dir, name), nil, parser.SkipObjectResolution)
			if err != nil {
				t.Fatal(err)
			}
			files = append(files, file)
		}
		ours := strings.HasPrefix(pkg.ImportPath, module)
		config := types.Config{
			Importer: imports{pkg.ImportMap, checked}, FakeImportC: true, IgnoreFuncBodies: !ours,
			Error: func(err error) {
				if ours {
					errs = append(errs, err)
				}
			},
		}
		checked[pkg.ImportPath], _ = config.Check(pkg.ImportPath, positions, files, nil) // reported above
	}
	return errs
}
