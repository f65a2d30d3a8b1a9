package rig

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"time"
)

// buildLimit allows for an empty build cache on a busy machine.
const buildLimit = 8 * time.Minute

// Build compiles the main package pkg to the file out. A relative pkg starts
// at the root of the checkout, as in "./demo". env adds to the go command's
// environment, and flags go to "go build".
func Build(pkg, out string, env []string, flags ...string) error {
	root, err := FindRoot()
	if err != nil {
		return err
	}
	args := append([]string{"build", "-buildvcs=false", "-o", out}, flags...)
	if _, err := Go(root, env, append(args, pkg)...); err != nil {
		return err
	}
	return dependOn(root, pkg, env)
}

// dependOn lists the folders of pkg's sources. The test cache watches what a
// test opens, so an edit to the program then runs the test again.
func dependOn(root, pkg string, env []string) error {
	dirs, err := Go(root, env, "list", "-buildvcs=false", "-deps", "-f", "{{if and .Module .Module.Main}}{{.Dir}}{{end}}", pkg)
	if err != nil {
		return err
	}
	for dir := range strings.Lines(dirs) {
		if _, err := os.ReadDir(strings.TrimSpace(dir)); err != nil {
			return err
		}
	}
	return nil
}

// Go runs the go command in dir, with env added to its environment, and
// returns its standard output. The error holds the command's complaint.
func Go(dir string, env []string, args ...string) (string, error) {
	ctx, cancel := context.WithTimeout(context.Background(), buildLimit)
	defer cancel()
	var stderr strings.Builder
	cmd := exec.CommandContext(ctx, "go", args...)
	cmd.Dir = dir
	cmd.Env = append(cmd.Environ(), env...)
	cmd.Stderr = &stderr
	cmd.WaitDelay = time.Second
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", strings.Join(args, " "), err, &stderr)
	}
	return string(out), nil
}
