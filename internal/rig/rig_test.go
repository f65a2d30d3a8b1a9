package rig_test

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ohashi-go/ohashi/internal/rig"
)

// verdict records how a test would have ended first.
type verdict struct {
	testing.TB
	ends []string
}

func (v *verdict) Fatalf(string, ...any) { v.ends = append(v.ends, "fail") }
func (v *verdict) Skip(...any)           { v.ends = append(v.ends, "skip") }

func TestWhatIsMissingSkipsButFailsInCI(t *testing.T) {
	for ci, want := range map[string]string{"": "skip", "true": "fail"} {
		t.Setenv("CI", ci)
		for name, find := range map[string]func(testing.TB, string) string{"tool": rig.Tool, "file": rig.Shared} {
			v := &verdict{TB: t}
			find(v, "no-such-thing")
			if len(v.ends) == 0 || v.ends[0] != want {
				t.Errorf("a missing %s with CI=%q: got %v, want %s", name, ci, v.ends, want)
			}
		}
	}
}

func TestRootIsTheCheckout(t *testing.T) {
	if _, err := os.Stat(filepath.Join(rig.Root(t), "internal", "rig", "rig.go")); err != nil {
		t.Error(err)
	}
}

func TestAFailedBuildSaysWhy(t *testing.T) {
	err := rig.Build("./nowhere", filepath.Join(t.TempDir(), "out"), nil)
	if err == nil || !strings.Contains(err.Error(), "directory not found") {
		t.Errorf("got %v, want the go command's complaint", err)
	}
}

func TestWaitKillsAProcessThatOutlastsItsLimit(t *testing.T) {
	p, err := rig.Spawn(exec.Command(rig.Tool(t, "sleep"), "600"))
	if err != nil {
		t.Fatal(err)
	}
	if err := p.Wait(time.Millisecond); !errors.Is(err, os.ErrDeadlineExceeded) {
		t.Errorf("got %v, want a deadline error", err)
	}
}
