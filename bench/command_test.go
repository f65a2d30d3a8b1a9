package main_test

import (
	"encoding/json"
	"encoding/xml"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/internal/rig"
)

// noDisplay is an environment in which Linux has no display and can start none.
var noDisplay = []string{"DISPLAY=", "PATH="}

// runBench runs the command with -quick, and returns its output and its status.
func runBench(t *testing.T, env []string, args ...string) (stdout, stderr string, status int) {
	t.Helper()
	rig.Slow(t)
	if runtime.GOOS != "linux" {
		t.Skip("only Linux runs the race, and lets the display be taken away")
	}
	binary := filepath.Join(t.TempDir(), "bench")
	if err := rig.Build("./bench", binary, nil); err != nil {
		t.Fatal(err)
	}
	var output, messages strings.Builder
	cmd := exec.CommandContext(t.Context(), binary, append(args, "-quick")...)
	cmd.Env, cmd.Stdout, cmd.Stderr = append(os.Environ(), env...), &output, &messages
	if err := cmd.Run(); cmd.ProcessState == nil {
		t.Fatal(err)
	}
	return output.String(), messages.String(), cmd.ProcessState.ExitCode()
}

// runJSON is runBench with -json.
func runJSON(t *testing.T, env []string, args ...string) (report map[string]json.RawMessage, stderr string, status int) {
	t.Helper()
	stdout, stderr, status := runBench(t, env, append(args, "-json")...)
	if err := json.Unmarshal([]byte(stdout), &report); err != nil {
		t.Fatalf("the output is not one object: %v\n%s", err, stderr)
	}
	return report, stderr, status
}

func TestWithoutDisplayItSaysWhatItLeftOut(t *testing.T) {
	chart := filepath.Join(t.TempDir(), "new", "chart.svg")
	report, stderr, status := runJSON(t, noDisplay, "-chart", chart)
	if status != 0 || !strings.Contains(string(report["left_out"]), "Xvfb") {
		t.Errorf("status %d, left out %s\n%s", status, report["left_out"], stderr)
	}
	for _, key := range []string{"ratio_to_direct", "ratio_to_floor", "p99_to_direct", "allocs_per_tick"} {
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

func TestTheManualHasTheGatesLimits(t *testing.T) {
	row := regexp.MustCompile(`(?m)^\| (.+?) +\|.*\| ([0-9.]+): `)
	limits := func(table string) (limits []string) {
		for _, match := range row.FindAllStringSubmatch(table, -1) {
			limits = append(limits, match[1]+": "+match[2])
		}
		return limits
	}
	page, err := os.ReadFile(filepath.Join(rig.Root(t), "docs", "performance.md"))
	if err != nil {
		t.Fatal(err)
	}
	table, stderr, _ := runBench(t, noDisplay, "-gate")
	if got, want := limits(string(page)), limits(table); len(want) == 0 || !slices.Equal(got, want) {
		t.Errorf("the manual has the limits %q, and the gate %q\n%s", got, want, stderr)
	}
}

func TestOneInjectedAllocationTripsTheGate(t *testing.T) {
	report, stderr, status := runJSON(t, nil, "-gate", "-windows", "1", "-inject", "allocation")
	if string(report["allocs_per_tick"]) == "null" {
		rig.Missing(t, "no display: "+string(report["left_out"]))
	}
	var allocs map[string]float64
	if err := json.Unmarshal(report["allocs_per_tick_with_engine"], &allocs); err != nil {
		t.Fatal(err)
	}
	if allocs["ohashi"] < 1 || allocs["floor"] != 0 || status != 1 || !strings.Contains(stderr, "Allocations a tick: 1") {
		t.Errorf("allocations %v and status %d, want 1 for ohashi alone, and 1\n%s", allocs, status, stderr)
	}
	if ticks, presses := string(report["ticks"]), string(report["presses"]); ticks != "120" || presses == "0" {
		t.Errorf("%s ticks with %s presses, want 120 with some", ticks, presses)
	}
}
