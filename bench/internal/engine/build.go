package engine

import (
	"embed"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/ohashi-go/ohashi/internal/rig"
)

const module = "github.com/hajimehoshi/ebiten/v2"

//go:embed patch
var patch embed.FS

// folders says where in Ebitengine each file of the patch goes.
var folders = map[string]string{
	"ebiten.go.txt":  ".",
	"gamepad.go.txt": "internal/gamepad",
	"hook.go.txt":    "internal/hook",
}

// Build compiles the main package pkg, for Linux, to the file out. A relative
// pkg starts at the root of the checkout, which is left as it is.
func Build(pkg, out string) (err error) {
	root, err := rig.FindRoot()
	if err != nil {
		return err
	}
	scratch, err := os.MkdirTemp("", "ohashi-engine")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(scratch)) }()

	// An overlay would be simpler, but may not reach into the module cache.
	if err := copyEngine(root, filepath.Join(scratch, "engine")); err != nil {
		return err
	}
	for _, name := range []string{"go.mod", "go.sum"} {
		if err := copyFile(os.DirFS(root), name, filepath.Join(scratch, name)); err != nil {
			return err
		}
	}
	env := []string{"GOWORK=off"} // a workspace allows no -modfile
	modfile := "-modfile=" + filepath.Join(scratch, "go.mod")
	if _, err := rig.Go(root, env, "mod", "edit", modfile, "-replace", module+"="+filepath.Join(scratch, "engine")); err != nil {
		return err
	}
	// With -trimpath the build cache serves a copy in any folder.
	return rig.Build(pkg, out, env, modfile, "-trimpath")
}

// copyEngine copies the Ebitengine that the checkout uses to dir, and patches it.
func copyEngine(root, dir string) error {
	source, err := rig.Go(root, nil, "list", "-f", "{{.Dir}}", module)
	if err != nil {
		return err
	}
	if err := os.CopyFS(dir, os.DirFS(strings.TrimSpace(source))); err != nil {
		return err
	}
	for name, folder := range folders {
		if err := copyFile(patch, "patch/"+name, filepath.Join(dir, folder, "ohashi_patch.go")); err != nil {
			return err
		}
	}
	return nil
}

func copyFile(from fs.FS, name, to string) error {
	text, err := fs.ReadFile(from, name)
	if err != nil {
		return err
	}
	return os.WriteFile(to, text, 0o644)
}
