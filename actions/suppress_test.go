package actions_test

import (
	"math/rand/v2"
	"testing"

	"github.com/ohashi-go/ohashi/actions"
)

func TestSuppressTakesThisTickBack(t *testing.T) {
	const tick = actions.Tick
	for _, c := range []struct {
		when                  actions.When
		input, suppress, want string
	}{
		{actions.When{}, "#_#_", "s...", "..PR"},
		{actions.When{}, "##_", ".s.", "PC."},
		{actions.When{}, "#!_", ".s.", "PC."},
		{actions.When{}, "#_", ".s", "PC"},
		{actions.Tap(3 * tick), "#_#_", "s..s", "...."},
		{actions.Hold(2 * tick), "###_", "..s.", "...."},
		{actions.Multitap(2, 9*tick), "#_#_#", "s....", "....P"},
		{actions.Toggle(), "#_#_", "s...", "..PH"},
		{actions.Toggle(), "#_#_#", "..s..", "PHHHR"},
	} {
		got := ""
		press(t, actions.Options{When: c.when}, 1, c.input, func(s *actions.State, b actions.Button) {
			if c.suppress[len(got)] == 's' {
				if s.Suppress(b); !s.Pressed(b) && (s.PressedWithin(b, actions.Second) || s.Value(b) != 0) {
					t.Errorf("%v on %s: something is left of the press", c.when, c.input)
				}
			}
			got += letter(s.Status(b))
		})
		if got != c.want {
			t.Errorf("%v on %s, suppressed at %s: got %s, want %s", c.when, c.input, c.suppress, got, c.want)
		}
	}
}

func TestSuppressIgnoresAnActionThatTheStateLacks(t *testing.T) {
	var empty actions.State
	empty.Suppress(nil)
	press(t, actions.Options{}, 1, "#", func(s *actions.State, b actions.Button) {
		if s.Suppress(actions.NewSet("other").Button("button")); !s.JustPressed(b) {
			t.Error("another set's action took this one back")
		}
	})
}

func TestAPeerSeesWhatWasSuppressed(t *testing.T) {
	g, r := newFreeFighter(), rand.New(rand.NewPCG(6, 6))
	local, remote, all := actions.NewState(g.set), actions.NewState(g.set), g.set.Actions()
	sent, received := local.NewFrame(), remote.NewFrame()
	for tick := range 3000 {
		g.stir(sent, r)
		apply(t, local, sent)
		for range r.IntN(3) {
			local.Suppress(all[r.IntN(len(all))])
		}
		decode(t, received, encode(t, local.Frame()))
		apply(t, remote, received)
		if a, b := g.describe(local), g.describe(remote); a != b {
			t.Fatalf("tick %d:\n%s\n%s", tick, a, b)
		}
	}
}
