package actions_test

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/ohashi-go/ohashi/actions"
)

// fighter is a game with every kind of state to roll back.
type fighter struct {
	set     *actions.Set
	buttons []actions.Button
	sticks  []actions.Vector
	combo   actions.Sequence
	tick    actions.Duration
}

func newFighter() fighter { return newFighterOf(actions.Tick) }

// newFreeFighter has durations in real time, ticks of any length, and a menu.
func newFreeFighter() fighter {
	g := newFighterOf(16 * actions.Millisecond)
	g.sticks = append(g.sticks, g.set.Vector("menu", actions.Options{When: actions.Repeat(2*g.tick, g.tick)}))
	return g
}

func newFighterOf(tick actions.Duration) fighter {
	g := fighter{set: actions.NewSet("fight"), tick: tick}
	whens := []actions.When{actions.Hold(5 * tick), actions.Tap(3 * tick), actions.Multitap(2, 9*tick), actions.Repeat(4*tick, 2*tick), actions.Toggle()}
	for i := range 14 {
		var options actions.Options
		if i < len(whens) {
			options.When = whens[i]
		}
		g.buttons = append(g.buttons, g.set.Button(fmt.Sprint("button", i), options))
	}
	g.sticks = []actions.Vector{g.set.Vector("move"), g.set.Vector("aim")}
	g.combo = g.set.Sequence("combo", 12*tick, g.sticks[0].Toward(actions.Down), g.buttons[6], g.buttons[7])
	return g
}

// stir changes a frame at random, with digital buttons and sticks within their circle.
func (g fighter) stir(f *actions.Frame, r *rand.Rand) {
	for _, b := range g.buttons {
		if r.IntN(4) == 0 {
			f.Set(b, inputs[rune("__##!x"[r.IntN(6)])])
		}
	}
	for _, v := range g.sticks {
		y, x := math.Sincos(r.Float64() * 2 * math.Pi)
		f.Set(v, actions.Input{X: x, Y: y, Down: r.IntN(4) > 0})
	}
	f.SetTimeScale(float64(1 + r.IntN(2)))
	if g.tick > 0 {
		f.SetElapsed(time.Duration(r.Int64N(2 * int64(g.tick))))
		multitap := f.Get(g.buttons[2])
		multitap.StartOver = r.IntN(8) == 0
		f.Set(g.buttons[2], multitap)
	}
}

func (g fighter) describe(s *actions.State) string {
	text := fmt.Sprint(s.Performed(g.combo), s.PressedWithin(g.buttons[8], 6*g.tick))
	for _, action := range g.set.Actions() {
		text += fmt.Sprint(s.Status(action))
	}
	return text
}

func encode(t testing.TB, f *actions.Frame) []byte {
	t.Helper()
	data, err := f.MarshalBinary()
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func decode(t testing.TB, f *actions.Frame, data []byte) {
	t.Helper()
	if err := f.UnmarshalBinary(data); err != nil {
		t.Fatal(err)
	}
}

func TestPeersThatApplyTheSameSixteenBytesGetTheSameStates(t *testing.T) {
	here, there, r := newFighter(), newFighter(), rand.New(rand.NewPCG(1, 1))
	local, remote := actions.NewState(here.set), actions.NewState(there.set)
	sent, received := local.NewFrame(), remote.NewFrame()
	for tick := range 2000 {
		here.stir(sent, r)
		apply(t, local, sent)
		data := encode(t, local.Frame())
		decode(t, received, data)
		apply(t, remote, received)
		if a, b := here.describe(local), there.describe(remote); a != b || len(data) > 16 {
			t.Fatalf("tick %d, %d bytes:\n%s\n%s", tick, len(data), a, b)
		}
	}
}

func TestRewindingEightTicksMatchesARunThatNeverRewound(t *testing.T) {
	t.Run("at a fixed rate", func(t *testing.T) { rewind(t, newFighter()) })
	t.Run("free-running", func(t *testing.T) { rewind(t, newFreeFighter()) })
}

func rewind(t *testing.T, g fighter) {
	const lag = 8
	r := rand.New(rand.NewPCG(2, 2))
	steady, rewound, saved := actions.NewState(g.set), actions.NewState(g.set), &actions.State{}
	truth, guess := steady.NewFrame(), steady.NewFrame()
	step := func(s *actions.State, f *actions.Frame) string {
		apply(t, s, f)
		return fmt.Sprint(g.describe(s), s.Consume(g.buttons[8], 4*g.tick))
	}
	combos := 0
	for range 300 {
		saved.CopyFrom(rewound)
		for range lag {
			g.stir(guess, r)
			step(rewound, guess)
		}
		rewound.CopyFrom(saved)
		for range lag {
			g.stir(truth, r)
			if want, got := step(steady, truth), step(rewound, truth); got != want {
				t.Fatalf("after a rewind:\n%s\nwant\n%s", got, want)
			}
			if steady.Performed(g.combo) {
				combos++
			}
		}
	}
	if combos == 0 {
		t.Error("the sequence was never performed, so its rollback is untested")
	}
}

func TestRollbackAndEncodingAllocateNothing(t *testing.T) {
	g, r := newFighter(), rand.New(rand.NewPCG(3, 3))
	state, saved := actions.NewState(g.set), actions.NewState(g.set)
	frame, buffer := state.NewFrame(), make([]byte, 0, 16)
	allocs := testing.AllocsPerRun(100, func() {
		g.stir(frame, r)
		saved.CopyFrom(state)
		data, _ := frame.AppendBinary(buffer)
		decode(t, frame, data)
		apply(t, state, frame)
		state.CopyFrom(saved)
	})
	if allocs != 0 {
		t.Errorf("%v allocations a tick", allocs)
	}
}

func TestAnyOneDamagedByteIsCaughtAndChangesNothing(t *testing.T) {
	g := newFighter()
	frame := actions.NewState(g.set).NewFrame()
	g.stir(frame, rand.New(rand.NewPCG(4, 4)))
	good := encode(t, frame)
	damaged := [][]byte{nil, good[:len(good)-1], append(bytes.Clone(good), 0)}
	for i := range good {
		for flip := 1; flip < 256; flip++ {
			data := bytes.Clone(good)
			data[i] ^= byte(flip)
			damaged = append(damaged, data)
		}
	}
	for _, data := range damaged {
		if err := frame.UnmarshalBinary(data); !errors.Is(err, actions.ErrBadFrame) || !bytes.Equal(encode(t, frame), good) {
			t.Fatalf("%x, damaged from %x, gives %v", data, good, err)
		}
	}
}

func TestABuildWithOtherActionsIsCaught(t *testing.T) {
	build := func(name string, when actions.When) *actions.State {
		set := actions.NewSet("play")
		set.Button(name, actions.Options{When: when, Label: name + when.String()})
		return actions.NewState(set)
	}
	ours := build("jump", actions.When{})
	for _, theirs := range []*actions.State{build("duck", actions.When{}), build("jump", actions.Toggle())} {
		err := ours.NewFrame().UnmarshalBinary(encode(t, theirs.NewFrame()))
		if !errors.Is(err, actions.ErrBadFrame) || ours.Fingerprint() == theirs.Fingerprint() {
			t.Errorf("error %v, fingerprints %x and %x", err, ours.Fingerprint(), theirs.Fingerprint())
		}
	}
	same := build("Jump", actions.When{})
	if ours.Fingerprint() != same.Fingerprint() {
		t.Error("a label or letter case changes the fingerprint")
	}
	if same.SetTPS(30); ours.Fingerprint() == same.Fingerprint() {
		t.Error("another tick rate leaves the fingerprint as it is")
	}
}
