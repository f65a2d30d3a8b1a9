package game_test

import (
	_ "embed" // for the files of the first release
	"fmt"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/profile"
	"github.com/ohashi-go/ohashi/demo/controls"
	"github.com/ohashi-go/ohashi/demo/game"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/script"
)

var (
	// firstProfile exchanges the arrows in menus, adds a chord there, and inverts the left stick.
	//go:embed testdata/profile-v1.toml
	firstProfile string
	// firstRecording is played under it, by a mouse and a pad.
	//go:embed testdata/recording-v1.script
	firstRecording string
)

func TestARecordingOfTheFirstReleaseReachesItsScore(t *testing.T) {
	g, trace := playThrough(t, firstRecording)
	if !strings.HasSuffix(firstRecording, fmt.Sprintln("# Score:", g.Score())) {
		t.Errorf("the score is %d:\n%s", g.Score(), trace)
	}
}

func TestAProfileOfTheFirstReleaseWorksTheMenusWithNoWarning(t *testing.T) {
	// In the pause menu, up leads to the title and down to the controls.
	const up, down = "scene title", "scene controls of P1"
	for presses, want := range map[string]string{
		"ArrowDown=1":           up,
		"ShiftLeft=1 Tab=1":     up,
		"ArrowUp=1":             down,
		"S=1":                   down,
		"W=1":                   "scene play",
		"a:Pad.DPad.Up=1":       up,
		"a:Pad.LeftStick=0,-1":  up,
		"a:Pad.LeftStick=0,1":   down,
		"a:Pad.RightShoulder=1": down,
		"a:Pad.DPad.Down=1":     "scene play",
	} {
		start, accept := byKeys, "Enter=1"
		if strings.HasPrefix(presses, "a:") {
			start, accept = onePad, "a:Pad.South=1"
		}
		files := profile.Memory()
		if err := files.Write("player1.toml", []byte(firstProfile)); err != nil {
			t.Fatal(err)
		}
		for _, run := range []string{"first", "second"} {
			var trace strings.Builder
			store := profile.NewStore(files)
			devices := script.NewPlayer(presses, strings.NewReader(start+"20 focus off\n22 focus on\n30 "+presses+"\n35 "+accept), nil)
			g := game.New(game.Options{Backends: []input.Backend{devices}, Store: store, Log: &trace, Trace: true})
			for !devices.Done() {
				if err := g.Update(); err != nil {
					t.Fatal(err)
				}
			}
			table, warnings := store.Load("player1", game.Defaults)
			if !strings.HasSuffix(trace.String(), "scene pause\n"+want+"\n") || len(warnings) > 0 {
				t.Errorf("on the %s run %s did not lead to %s, or there are warnings: %v\n%s", run, presses, want, warnings, &trace)
			}
			if aim := fmt.Sprint(table.Bindings(controls.Aim, input.Keyboard)); aim != "[dpad(I, K, J, L)]" || table.Setting(bindings.LeftInvertY) != 1 {
				t.Errorf("the %s run lost a change: %+v", run, table.Changes())
			}
		}
	}
}
