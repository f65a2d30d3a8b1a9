package gate_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/bench/internal/gate"
	"github.com/ohashi-go/ohashi/bench/internal/timing"
)

func rounds(count int, ratio float64) timing.Samples {
	return slices.Repeat(timing.Samples{ratio}, count)
}

func TestRatioFailsOnlyBeyondItsNoise(t *testing.T) {
	for name, c := range map[string]struct {
		rounds timing.Samples
		want   gate.Verdict
	}{
		"under":                    {rounds(30, 1.4), gate.Holds},
		"at the limit":             {rounds(30, 1.5), gate.Holds},
		"beside a busy thread":     {rounds(30, 1.7), gate.WithinNoise},
		"steadily a fifth over":    {rounds(30, 1.8), gate.Fails},
		"a burst of other work":    {slices.Concat(rounds(16, 1.4), rounds(14, 9)), gate.Holds},
		"mostly disturbed":         {slices.Concat(rounds(3, 1.25), rounds(27, 2)), gate.WithinNoise},
		"slow, with lucky rounds":  {slices.Concat(rounds(2, 1), rounds(28, 2)), gate.Fails},
		"slow on a noisy machine":  {slices.Concat(rounds(10, 2), rounds(10, 3), rounds(10, 30)), gate.Fails},
		"no number":                {rounds(30, math.NaN()), gate.Fails},
		"mostly divided by a zero": {slices.Concat(rounds(10, 1), rounds(20, math.Inf(1))), gate.Fails},
	} {
		figure := gate.Estimate(c.rounds)
		if got := (gate.Check{Figure: &figure, Limit: 1.5}).Verdict(); got != c.want {
			t.Errorf("%s: %+v %s, want %q", name, figure, got, c.want)
		}
	}
}

func TestJudgeNamesEachFailureAndNothingElse(t *testing.T) {
	err := gate.Judge([]gate.Check{
		{Name: "allocations", Figure: &gate.Figure{Value: 1.0 / 3600}, Limit: 0},
		{Name: "memory", Figure: &gate.Figure{Value: 16.01}, Limit: 16},
		{Name: "noisy", Figure: &gate.Figure{Value: 0.7, Noise: 0.1}, Limit: 0.65},
		{Name: "fast", Figure: &gate.Figure{Value: 9}, Limit: 11},
	}, true)
	if err == nil {
		t.Fatal("the gate passed")
	}
	for name, want := range map[string]bool{"allocations": true, "memory": true, "noisy": false, "fast": false} {
		if strings.Contains(err.Error(), name) != want {
			t.Errorf("naming %s should be %v: %v", name, want, err)
		}
	}
}

func TestUnmeasuredFailsOnlyWhenStrict(t *testing.T) {
	checks := []gate.Check{{Name: "ratio", Limit: 1}}
	if err := gate.Judge(checks, false); err != nil {
		t.Error(err)
	}
	if gate.Judge(checks, true) == nil {
		t.Error("a strict gate passed with nothing measured")
	}
}
