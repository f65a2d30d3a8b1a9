package actions_test

import (
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/ohashi-go/ohashi/actions"
)

func TestADurationRoundsToTheNearestTickAndAtLeastOne(t *testing.T) {
	for _, c := range []struct {
		d         actions.Duration
		tps, want int
	}{
		{250 * actions.Millisecond, 60, 15}, {250 * actions.Millisecond, 30, 8}, {24 * actions.Millisecond, 60, 1},
		{25 * actions.Millisecond, 60, 2}, {actions.Millisecond, 60, 1}, {0, 60, 1}, {7 * actions.Tick, 240, 7},
	} {
		if got := c.d.Ticks(c.tps); got != c.want {
			t.Errorf("%v at %d a second is %d ticks, want %d", c.d, c.tps, got, c.want)
		}
	}
}

func TestSlipsInADurationReadAsMeant(t *testing.T) {
	const ms, second, tick = actions.Millisecond, actions.Second, actions.Tick
	for _, c := range []struct {
		d     actions.Duration
		ticks int
		text  string
	}{
		{400, 24, "400ms"},
		{second + tick, 61, "1s+1t"},
		{100*ms + tick, 7, "100ms+1t"},
		{second - 2*tick, 58, "1s-2t"},
		{second / 3, 20, "333.333333ms"},
		{second / 60 * 6, 6, "99.999996ms"},
		{second / 30 * 30, 60, "999.99999ms"},
	} {
		hold := actions.Hold(c.d)
		parsed, err := actions.ParseWhen(hold.String())
		if c.d.Ticks(60) != c.ticks || c.d.String() != c.text || err != nil || parsed.String() != hold.String() {
			t.Errorf("%s is %v and %d ticks, and reads back as %v, %v", c.text, c.d, c.d.Ticks(60), parsed, err)
		}
		waited := 0
		press(t, actions.Options{When: hold}, 1, strings.Repeat("#", 99), func(s *actions.State, b actions.Button) {
			if !s.Pressed(b) {
				waited++
			}
		})
		if waited != c.ticks {
			t.Errorf("%v took %d ticks, want %d", hold, waited, c.ticks)
		}
	}
}

// holdFreely holds a button down through ticks of the lengths that next gives. It
// calls after with the time since the press.
func holdFreely(t *testing.T, when actions.When, next func() time.Duration, after func(s *actions.State, b actions.Button, since time.Duration)) {
	set := actions.NewSet("play")
	button := set.Button("button", actions.Options{When: when})
	state := actions.NewState(set)
	frame := state.NewFrame()
	frame.SetButton(button, true)
	frame.SetElapsed(next())
	for since := time.Duration(0); since < 3*time.Second; since += frame.Elapsed() {
		apply(t, state, frame)
		after(state, button, since)
		frame.SetElapsed(next())
	}
}

func TestRealTimeHoldsWithinAFrameAtAnyRate(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 5))
	for name, next := range map[string]func() time.Duration{
		"107":      func() time.Duration { return time.Second / 107 },
		"26":       func() time.Duration { return time.Second / 26 },
		"changing": func() time.Duration { return time.Duration(2+r.IntN(90)) * time.Millisecond },
	} {
		holdFreely(t, actions.Hold(actions.Second), next, func(s *actions.State, b actions.Button, since time.Duration) {
			if s.Pressed(b) != (since >= time.Second) {
				t.Errorf("%s: after %v, the hold is pressed: %v", name, since, s.Pressed(b))
			}
		})
		due := time.Duration(0)
		repeat := actions.Repeat(400*actions.Millisecond, 100*actions.Millisecond)
		holdFreely(t, repeat, next, func(s *actions.State, b actions.Button, since time.Duration) {
			if s.JustPressed(b) != (since >= due) {
				t.Errorf("%s: after %v, the repeat of %v has come: %v", name, since, due, s.JustPressed(b))
			}
			if since >= due {
				due = max(due+100*time.Millisecond, 400*time.Millisecond)
			}
		})
		holdFreely(t, actions.When{}, next, func(s *actions.State, b actions.Button, since time.Duration) {
			if s.PressedWithin(b, 200*actions.Millisecond) != (since <= 200*time.Millisecond) {
				t.Errorf("%s: the buffer is wrong after %v", name, since)
			}
		})
		ticks := 0
		holdFreely(t, actions.Hold(9*actions.Tick), next, func(s *actions.State, b actions.Button, _ time.Duration) {
			if ticks++; s.Pressed(b) != (ticks > 9) {
				t.Errorf("%s: on tick %d, a hold of 9 is pressed: %v", name, ticks, s.Pressed(b))
			}
		})
	}
}
