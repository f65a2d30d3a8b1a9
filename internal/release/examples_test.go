package release_test

import (
	"errors"
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/internal/rig"
)

// context declares the imports and variables that the manual's fragments take for granted.
const context = "testdata/context.go.txt"

// compiler type-checks examples against the built packages.
type compiler struct {
	t        *testing.T
	files    *token.FileSet
	importer types.Importer
	imports  string // the context's, as source
	given    *types.Package
}

func newCompiler(t *testing.T) *compiler {
	t.Helper()
	source, err := os.ReadFile(context)
	if err != nil {
		t.Fatal(err)
	}
	c := &compiler{t: t, files: token.NewFileSet()}
	file := c.parse(context, string(source))
	args := []string{"list", "-export", "-deps", "-f", "{{.ImportPath}}={{.Export}}"}
	for _, spec := range file.Imports {
		args = append(args, strings.Trim(spec.Path.Value, `"`))
		c.imports += "import " + spec.Path.Value + "\n"
	}
	out, err := rig.Go(rig.Root(t), nil, args...)
	if err != nil {
		t.Fatal(err)
	}
	exports := map[string]string{}
	for line := range strings.Lines(out) {
		path, export, _ := strings.Cut(strings.TrimSpace(line), "=")
		exports[path] = export
	}
	c.importer = importer.ForCompiler(c.files, "gc", func(path string) (io.ReadCloser, error) { return os.Open(exports[path]) })
	c.given = c.check(file, false)
	return c
}

func (c *compiler) parse(name, source string) *ast.File {
	file, err := parser.ParseFile(c.files, name, source, parser.SkipObjectResolution)
	if err != nil {
		c.t.Fatal(err)
	}
	return file
}

// check reports a file's errors. Only a whole program must use all that it declares.
func (c *compiler) check(file *ast.File, whole bool) *types.Package {
	pkg := types.NewPackage("example", file.Name.Name)
	if c.given != nil && !whole {
		own, _ := (&types.Config{Importer: c.importer, Error: func(error) {}}).Check("example", c.files, []*ast.File{file}, nil)
		for _, name := range c.given.Scope().Names() {
			if own.Scope().Lookup(name) == nil {
				pkg.Scope().Insert(types.NewVar(token.NoPos, pkg, name, c.given.Scope().Lookup(name).Type()))
			}
		}
	}
	config := &types.Config{Importer: c.importer, Error: func(err error) {
		var typeErr types.Error
		if whole || !errors.As(err, &typeErr) || !strings.Contains(typeErr.Msg, "and not used") {
			c.t.Error(err)
		}
	}}
	_ = types.NewChecker(config, c.files, pkg, nil).Files([]*ast.File{file}) // reported above
	return pkg
}

// A Go block is a whole program, or declarations, or statements. Statements see
// what the blocks before them on the page have declared.
func TestTheManualsGoCompiles(t *testing.T) {
	c, programs := newCompiler(t), 0
	for _, p := range manual(t) {
		var declarations, statements, closers string
		for _, b := range p.blocks() {
			text := fmt.Sprintf("//line %s:%d\n%s", p.path, b.line, b.text)
			_, err := parser.ParseFile(token.NewFileSet(), "", "package p\n"+text, 0)
			switch {
			case b.kind != "go":
			case strings.Contains("\n"+b.text, "\npackage "):
				c.check(c.parse(p.path, text), true)
				programs++
			case err == nil:
				declarations += text
			default:
				statements, closers = statements+"{\n"+text, closers+"}\n"
			}
		}
		source := "package example\n" + c.imports + declarations + "func _() error {\n" + statements + closers + "return nil\n}\n"
		c.check(c.parse(p.path, source), false)
	}
	if programs == 0 {
		t.Error("the manual has no whole program")
	}
}
