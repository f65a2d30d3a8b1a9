package actions_test

import (
	"bytes"
	"encoding/hex"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/actions"
)

// fighter is a game with every kind of state to roll back.
type fighter struct {
	set     *actions.Set
	buttons []actions.Button
	sticks  []actions.Vector
	combo   actions.Sequence
}

func newFighter() fighter {
	const tick = actions.Tick
	g := fighter{set: actions.NewSet("fight")}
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
}

func (g fighter) describe(s *actions.State) string {
	text := fmt.Sprint(s.Performed(g.combo), s.PressedWithin(g.buttons[8], 6*actions.Tick))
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
	const lag = 8
	g, r := newFighter(), rand.New(rand.NewPCG(2, 2))
	steady, rewound, saved := actions.NewState(g.set), actions.NewState(g.set), &actions.State{}
	truth, guess := steady.NewFrame(), steady.NewFrame()
	step := func(s *actions.State, f *actions.Frame) string {
		apply(t, s, f)
		return fmt.Sprint(g.describe(s), s.Consume(g.buttons[8], 4*actions.Tick))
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

// version1 declares the actions of testdata/frames-v1.txt.
func version1() (*actions.State, []actions.Action) {
	play, menu := actions.NewSet("play"), actions.NewSet("menu")
	fire, move := play.Button("fire"), play.Vector("move")
	charge := play.Button("charge", actions.Options{When: actions.Hold(2 * actions.Tick)})
	play.Sequence("special", 200*actions.Millisecond, move.Toward(actions.Down), fire)
	all := []actions.Action{fire, charge, move, play.Axis("steer"), menu.Button("accept")}
	return actions.NewState(play, menu), all
}

func TestVersion1FramesOpenWhole(t *testing.T) {
	text, err := os.ReadFile("testdata/frames-v1.txt")
	if err != nil {
		t.Fatal(err)
	}
	state, all := version1()
	frame := state.NewFrame()
	var got []string
	for _, line := range strings.Fields(string(text)) {
		data, err := hex.DecodeString(line)
		if err != nil {
			t.Fatal(err)
		}
		decode(t, frame, data)
		apply(t, state, frame)
		var row []string
		for _, action := range all {
			s := state.Status(action)
			row = append(row, fmt.Sprintf("%s%v,%v%s", letter(s), s.X, s.Y, map[bool]string{true: "d"}[s.Distance]))
		}
		got = append(got, strings.Join(row, " "))
	}
	want := `.0,0 .0,0 .0,0 .0,0 .0,0
P1,0 .0,0 P0.5,-0.25 P-1,0 .0,0
H0.75,0 P1,0 H320.5,-4d H3,0 P1,0
B2,0d C0,0 C0,0 R-0.125,0 H1,0`
	if strings.Join(got, "\n") != want {
		t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), want)
	}
}

func FuzzFrame(f *testing.F) {
	text, err := os.ReadFile("testdata/frames-v1.txt")
	if err != nil {
		f.Fatal(err)
	}
	for _, line := range strings.Fields(string(text)) {
		data, _ := hex.DecodeString(line)
		f.Add(data[:len(data)-2])
	}
	f.Fuzz(func(t *testing.T, body []byte) {
		state, all := version1()
		frame, again := state.NewFrame(), state.NewFrame()
		// With a right checksum, so that the fuzzer gets past it.
		if err := frame.UnmarshalBinary(actions.Seal(frame, body)); err != nil {
			if !errors.Is(err, actions.ErrBadFrame) {
				t.Fatal(err)
			}
			return
		}
		apply(t, state, frame)
		decode(t, again, encode(t, frame))
		for _, action := range all {
			s := state.Status(action)
			if math.IsNaN(s.X-s.X+s.Y-s.Y) || frame.Get(action) != again.Get(action) {
				t.Fatalf("%v: %+v, then %+v", action, frame.Get(action), again.Get(action))
			}
		}
	})
}
