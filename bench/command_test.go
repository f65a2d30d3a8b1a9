package main_test

import (
	"encoding/json"
	"encoding/xml"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/internal/rig"
)

// runBench runs the command, and returns its JSON, its messages and its status.
func runBench(t *testing.T, env []string, args ...string) (report map[string]json.RawMessage, stderr string, status int) {
	t.Helper()
	rig.Slow(t)
	binary := filepath.Join(t.TempDir(), "bench.exe")
	if err := rig.Build("./bench", binary, nil); err != nil {
		t.Fatal(err)
	}
	var messages strings.Builder
	cmd := exec.CommandContext(t.Context(), binary, append(args, "-quick", "-json")...)
	cmd.Env, cmd.Stderr = append(os.Environ(), env...), &messages
	stdout, runErr := cmd.Output()
	if err := json.Unmarshal(stdout, &report); err != nil {
		t.Fatalf("the output is not one object: %v (%v)\n%s", err, runErr, &messages)
	}
	return report, messages.String(), cmd.ProcessState.ExitCode()
}

func TestWithoutDisplayItSaysWhatItLeftOut(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only on Linux can the display be taken away")
	}
	chart := filepath.Join(t.TempDir(), "new", "chart.svg")
	report, stderr, status := runBench(t, []string{"DISPLAY=", "PATH="}, "-chart", chart)
	if status != 0 || !strings.Contains(string(report["left_out"]), "Xvfb is not installed") {
		t.Errorf("status %d, left out %s\n%s", status, report["left_out"], stderr)
	}
	for _, key := range []string{"ratio_to_direct", "ratio_to_floor", "allocs_per_tick"} {
		if got := string(report[key]); got != "null" {
			t.Errorf("%s is %q, want null", key, got)
		}
	}
	var weight int
	if err := json.Unmarshal(report["bytes_per_player"], &weight); err != nil || weight <= 0 {
		t.Errorf("a player weighs %d bytes (%v)", weight, err)
	}
	svg, err := os.ReadFile(chart)
	if err != nil {
		t.Fatal(err)
	}
	if err := xml.Unmarshal(svg, &struct{}{}); err != nil || !strings.Contains(string(svg), "not measured") {
		t.Errorf("the chart is malformed or hides its gaps: %v\n%s", err, svg)
	}
}

func TestOneInjectedAllocationTripsTheGate(t *testing.T) {
	report, stderr, status := runBench(t, nil, "-gate", "-inject", "allocation")
	got := string(report["allocs_per_tick"])
	if got == "null" {
		rig.Missing(t, "no display: "+string(report["left_out"]))
	}
	if got != "1" || status != 1 || !strings.Contains(stderr, "Own allocations: 1 is over the limit of 0") {
		t.Errorf("%s allocations a tick and status %d, want 1 and 1\n%s", got, status, stderr)
	}
}
