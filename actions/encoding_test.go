package actions_test

import (
	"bytes"
	"encoding/hex"
	"errors"
	"fmt"
	"math"
	"os"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/actions"
)

// version1 declares the actions of testdata/frames-v1.txt.
func version1() (*actions.State, []actions.Action) {
	play, menu := actions.NewSet("play"), actions.NewSet("menu")
	fire, move := play.Button("fire"), play.Vector("move")
	charge := play.Button("charge", actions.Options{When: actions.Hold(2 * actions.Tick)})
	play.Sequence("special", 200*actions.Millisecond, move.Toward(actions.Down), fire)
	all := []actions.Action{fire, charge, move, play.Axis("steer"), menu.Button("accept")}
	return actions.NewState(play, menu), all
}

// version2 adds those of testdata/frames-v2.txt.
func version2() (*actions.State, []actions.Action) {
	state, all := version1()
	more := actions.NewSet("more")
	all = append(all,
		more.Button("double", actions.Options{When: actions.Multitap(2, actions.Second)}),
		more.Vector("step", actions.Options{When: actions.Repeat(100*actions.Millisecond, actions.Second)}))
	state.Include(more)
	return state, all
}

func fixture(t testing.TB, name string) (frames [][]byte) {
	text, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range strings.Fields(string(text)) {
		data, err := hex.DecodeString(line)
		if err != nil {
			t.Fatal(err)
		}
		frames = append(frames, data)
	}
	return frames
}

// timeline applies a fixture, and checks that each frame is written as it was read.
func timeline(t *testing.T, name string, state *actions.State, all []actions.Action) string {
	frame := state.NewFrame()
	var rows []string
	for _, data := range fixture(t, name) {
		decode(t, frame, data)
		apply(t, state, frame)
		if again := encode(t, state.Frame()); !bytes.Equal(again, data) {
			t.Errorf("%x is written as %x", data, again)
		}
		row := []string{frame.Elapsed().String()}
		for _, action := range all {
			s := state.Status(action)
			row = append(row, fmt.Sprintf("%s%v,%v%s", letter(s), s.X, s.Y, map[bool]string{true: "d"}[s.Distance]))
		}
		rows = append(rows, strings.Join(row, " "))
	}
	return strings.Join(rows, "\n")
}

func TestVersion1FramesOpenWhole(t *testing.T) {
	const want = `0s .0,0 .0,0 .0,0 .0,0 .0,0
0s P1,0 .0,0 P0.5,-0.25 P-1,0 .0,0
0s H0.75,0 P1,0 H320.5,-4d H3,0 P1,0
0s B2,0d C0,0 C0,0 R-0.125,0 H1,0`
	state, all := version1()
	if got := timeline(t, "frames-v1.txt", state, all); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

// The second press of the multitap starts over, so the third completes it.
func TestVersion2FramesOpenWhole(t *testing.T) {
	const want = `9.346ms .0,0 P0,1
1µs .0,0 R0,0
0s .0,0 .0,0
90ms .0,0 P0,1
38.462ms P1,0 R0,0
1s R0,0 P0,1`
	state, all := version2()
	if got := timeline(t, "frames-v2.txt", state, all[5:]); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestAFrameOfALaterVersionSaysSo(t *testing.T) {
	state, _ := version2()
	frame := state.NewFrame()
	err := frame.UnmarshalBinary(actions.Seal(frame, []byte{3, 0, 0, 0}))
	if !errors.Is(err, actions.ErrBadFrame) || !strings.Contains(err.Error(), "version is 3") {
		t.Error(err)
	}
}

func FuzzFrame(f *testing.F) {
	for _, data := range fixture(f, "frames-v2.txt") {
		f.Add(data[:len(data)-2])
	}
	f.Fuzz(func(t *testing.T, body []byte) {
		state, all := version2()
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
