package engine

import (
	"fmt"
	"math"
	"slices"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/ohashi-go/ohashi/input/mapping"
)

func TestRumbleIsClaimedOnlyWhereEbitengineHasIt(t *testing.T) {
	for _, c := range []struct {
		system, pad, guid string
		want              bool
	}{
		{"windows", "XInput", "78696e70757401000000000000000000", true},
		{"windows", "DirectInput", "030000004c050000cc09000000000000", false},
		{"darwin", "GameController", "050000004c050000cc090000ff070000", true},
		{"darwin", "IOKit", "03000000790000001100000006010000", false},
		{"darwin", "IOKit, with no ids", "05000000417263616465205374696b00", false},
		{"ios", "GameController", "05000000ac050000010000004f066d01", true},
		{"android", "any", "050000004c050000cc090000ff070000", false},
	} {
		guid, err := mapping.ParseGUID(c.guid)
		if got := rumbles(c.system, guid, ""); err != nil || got != c.want {
			t.Errorf("%s, %s: got %t, %v", c.system, c.pad, got, err)
		}
	}
}

// story is a driver on a made-up clock, whose loop has no ticks during a gap.
type story struct {
	longest                   time.Duration
	endsInPoll, runsUnfocused bool
	gapFrom, gapTo            time.Duration
	play                      func(m *Motors)
	want                      []string
}

func (s story) orders() []string {
	var (
		mu     sync.Mutex
		orders []string
		start  = time.Now()
	)
	m := &Motors{driver: driver{
		longest: s.longest, endsInPoll: s.endsInPoll,
		runsUnfocused: func() bool { return s.runsUnfocused },
		tick: func() int64 {
			if now := time.Since(start); now < s.gapFrom || now >= s.gapTo {
				return int64(now)
			}
			return int64(s.gapFrom)
		},
		vibrate: func(strong, _ float64, d time.Duration) {
			mu.Lock()
			defer mu.Unlock()
			orders = append(orders, fmt.Sprint(time.Since(start), ": ", strong, " for ", d))
		},
	}}
	s.play(m)
	time.Sleep(time.Minute)
	m.Close()
	mu.Lock()
	defer mu.Unlock()
	return orders
}

func TestMotorsRunForAsLongAsTheyShould(t *testing.T) {
	const second, forever = time.Second, math.MaxInt64
	run := func(d time.Duration) func(*Motors) { return func(m *Motors) { m.Run(1, 0.5, d) } }
	for name, s := range map[string]story{
		"a short rumble is sent once": {
			longest: 5 * second, play: run(5 * second), want: []string{"0s: 1 for 5s"},
		},
		"a long one is sent in pieces that overlap": {
			longest: 5 * second, play: run(9 * second), want: []string{"0s: 1 for 5s", "2.55s: 1 for 5s", "5.1s: 1 for 3.9s"},
		},
		"a hidden page gets no more pieces": {
			longest: 5 * second, runsUnfocused: true, gapFrom: second, gapTo: forever,
			play: run(forever), want: []string{"0s: 1 for 5s"},
		},
		"a rumble that ends in a poll ends without one": {
			longest: forever, endsInPoll: true, runsUnfocused: true, gapTo: forever,
			play: run(1010 * time.Millisecond), want: []string{"0s: 1 for 1.01s", "1.01s: 0 for 0s"},
		},
		"a loop that waits for the focus is silent": {
			longest: forever, endsInPoll: true, gapFrom: second, gapTo: forever,
			play: run(30 * second), want: []string{"0s: 1 for 30s", "1.25s: 0 for 0s"},
		},
		"a slow tick takes only its own part": {
			longest: forever, gapFrom: second, gapTo: 2 * second,
			play: run(3 * second), want: []string{"0s: 1 for 3s", "1.25s: 0 for 0s", "2s: 1 for 1s"},
		},
		"the end of a replaced rumble spares the new one": {
			longest: forever, endsInPoll: true,
			play: func(m *Motors) { m.Run(1, 0, second); time.Sleep(second / 2); m.Run(0.5, 0, 2*second) },
			want: []string{"0s: 1 for 1s", "500ms: 0.5 for 2s", "2.5s: 0 for 0s"},
		},
		"a stopped rumble stays stopped": {
			longest: 5 * second,
			play:    func(m *Motors) { m.Run(1, 0, time.Hour); m.Run(0, 0, 0) },
			want:    []string{"0s: 1 for 5s", "0s: 0 for 0s"},
		},
		"the next pad with the id is left alone": {
			longest: 5 * second, endsInPoll: true,
			play: func(m *Motors) { m.Run(1, 0, 9*second); m.Close() }, want: []string{"0s: 1 for 5s"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				if got := s.orders(); !slices.Equal(got, s.want) {
					t.Errorf("\n got %q\nwant %q", got, s.want)
				}
			})
		})
	}
}

func TestARumbleOnEveryTickDoesNotAllocate(t *testing.T) {
	m := &Motors{driver: driverOf(0)}
	defer m.Close()
	if n := testing.AllocsPerRun(100, func() { m.Run(1, 1, time.Second) }); n != 0 {
		t.Errorf("%g allocations", n)
	}
}
