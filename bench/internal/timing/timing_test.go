package timing_test

import (
	"testing"

	"github.com/ohashi-go/ohashi/bench/internal/timing"
)

func TestSummaryRanksSamplesLessTheOverhead(t *testing.T) {
	var samples timing.Samples
	for i := 200; i > 0; i-- {
		samples = append(samples, float64(i))
	}
	net := samples.Less(10)
	if got, want := net.Summary(), (timing.Summary{Median: 90, P99: 188, Worst: 190}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
	if net[0] != 190 || net.Quantile(0) != 0 {
		t.Errorf("the samples were reordered, or went below 0: %v", net)
	}
}
