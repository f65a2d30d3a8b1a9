package wine_test

import (
	"flag"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/internal/rig"
	"github.com/ohashi-go/ohashi/internal/rig/wine"
)

var packages = flag.String("packages", "./bindings/profile", "the `patterns` of the packages to test as Windows programs")

// By default this takes the one package that leans most on the system. CI takes all.
func TestPackagesPassAsWindowsPrograms(t *testing.T) {
	m, root := wine.Start(t), rig.Root(t)
	list := []string{"list", "-f", "{{if or .TestGoFiles .XTestGoFiles}}{{.Dir}}{{end}}"}
	dirs, err := rig.Go(root, []string{"GOOS=windows"}, append(list, strings.Fields(*packages)...)...)
	if err != nil || dirs == "" {
		t.Fatalf("no tests in %s: %v", *packages, err)
	}
	for dir := range strings.Lines(dirs) {
		dir = strings.TrimSpace(dir)
		t.Run(strings.TrimPrefix(dir, root+string(filepath.Separator)), func(t *testing.T) {
			output, err := m.Test(dir)
			if err != nil {
				t.Fatalf("%v\n%s", err, output)
			}
			t.Logf("%d passed, and %d skipped", strings.Count(output, "\n--- PASS"), strings.Count(output, "\n--- SKIP"))
		})
	}
}
