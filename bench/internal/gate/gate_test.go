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

func TestMedianRatioFailsIfOverThreeRoundsInFiveAreOver(t *testing.T) {
	for name, c := range map[string]struct {
		rounds timing.Samples
		want   gate.Verdict
	}{
		"under":                    {rounds(30, 1.4), gate.Holds},
		"at the limit":             {rounds(30, 1.5), gate.Holds},
		"steadily just over":       {rounds(30, 1.51), gate.Fails},
		"a burst of other work":    {slices.Concat(rounds(16, 1.4), rounds(14, 9)), gate.Holds},
		"three in five over":       {slices.Concat(rounds(12, 1.4), rounds(18, 2)), gate.WithinNoise},
		"one more over":            {slices.Concat(rounds(11, 1.4), rounds(19, 2)), gate.Fails},
		"no number":                {rounds(30, math.NaN()), gate.Fails},
		"mostly divided by a zero": {slices.Concat(rounds(13, 1), rounds(17, math.Inf(1))), gate.Fails},
	} {
		figure := gate.MedianRatio(c.rounds, rounds(30, 1), 1)
		if got := (gate.Check{Figure: &figure, Limit: 1.5}).Verdict(); got != c.want {
			t.Errorf("%s: %+v %s, want %q", name, figure, got, c.want)
		}
	}
}

func TestMedianRatioComparesEachRoundWithItself(t *testing.T) {
	// The machine slows down, and interrupts one tick of each round.
	times := timing.Samples{1, 1, 90, 4, 90, 4, 90, 16, 16}
	base := timing.Samples{90, 2, 2, 8, 8, 90, 32, 32, 90}
	if got, want := gate.MedianRatio(times, base, 3), (gate.Figure{Value: 0.5}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestP99RatioFailsIfOverTwoPercentAreOver(t *testing.T) {
	base := slices.Concat(rounds(980, 40), rounds(15, 100), rounds(5, 9000))
	for slow, want := range map[int]gate.Verdict{10: gate.Holds, 11: gate.WithinNoise, 20: gate.WithinNoise, 21: gate.Fails} {
		figure := gate.P99Ratio(slices.Concat(rounds(1000-slow, 119), rounds(slow, 121)), base)
		if got := (gate.Check{Figure: &figure, Limit: 1.2}).Verdict(); got != want {
			t.Errorf("%d slow ticks in 1000: %+v %s, want %q", slow, figure, got, want)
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
