package wine

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/ohashi-go/ohashi/internal/rig"
)

// testLimit bounds one package's tests, which time out first and so print their stacks.
const testLimit = 5 * time.Minute

// oldDelete joins a package's tests. Wine 8.0 fails the way in which Go removes a
// folder, and Go's own tests have a switch for the older way.
const oldDelete = `package %s_test

import _ "unsafe"

//go:linkname deleteTheOldWay internal/syscall/windows.TestDeleteatFallback
var deleteTheOldWay bool

func init() { deleteTheOldWay = true }
`

// Test builds the tests of the package in dir for Windows, and runs them there with
// flags such as "-test.run=Name". The output is that of "go test -v".
func (m *Machine) Test(dir string, flags ...string) (output string, err error) {
	work, err := os.MkdirTemp("", "wine")
	if err != nil {
		return "", err
	}
	defer func() { _ = os.RemoveAll(work) }()
	program, err := buildTests(dir, work)
	if err != nil {
		return "", err
	}
	cmd := m.command("wine", append([]string{program, "-test.v", fmt.Sprint("-test.timeout=", testLimit)}, flags...)...)
	cmd.Dir = dir
	p := m.launch(cmd)
	err = p.Wait(testLimit + time.Minute)
	return p.Output(), err
}

func buildTests(dir, work string) (program string, err error) {
	listed, err := rig.Go(dir, target, "list", "-f", "{{.Name}} {{.Dir}}")
	if err != nil {
		return "", err
	}
	name, dir, _ := strings.Cut(strings.TrimSpace(listed), " ")
	source, overlay, program := filepath.Join(work, "source"), filepath.Join(work, "overlay"), filepath.Join(work, name+".test.exe")
	if err := os.WriteFile(source, fmt.Appendf(nil, oldDelete, name), 0o600); err != nil {
		return "", err
	}
	added, err := json.Marshal(struct{ Replace map[string]string }{map[string]string{filepath.Join(dir, "old_delete_test.go"): source}})
	if err != nil {
		return "", err
	}
	if err := os.WriteFile(overlay, added, 0o600); err != nil {
		return "", err
	}
	_, err = rig.Go(dir, target, "test", "-c", "-vet=off", "-overlay="+overlay, "-ldflags=-w -checklinkname=0", "-o", program)
	return program, err
}

// Run runs the calling test again on a new machine, where [Inside] is true, and
// fails unless it passes there. It is for a test, not a subtest.
func Run(t *testing.T) {
	t.Helper()
	output, err := Start(t).Test(".", "-test.run=^"+regexp.QuoteMeta(t.Name())+"$")
	t.Logf("under Wine:\n%s", output)
	if err != nil {
		t.Fatal(err)
	}
	if !strings.Contains(output, "--- PASS: "+t.Name()+" (") {
		t.Fatal("the test did not pass under Wine")
	}
}
