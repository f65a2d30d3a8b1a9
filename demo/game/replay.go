package game

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/bindings/profile"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/script"
)

// Record writes the game's input to w, until [Game.Close]. Call it before the
// first tick. The recording also holds all else that decides a game: the seed,
// and the players' profiles.
func (g *Game) Record(w io.Writer) {
	g.recorder = script.NewRecorder(g.system.Hub(), w)
	g.recorder.Call("seed", strconv.FormatUint(g.options.Seed, 10))
	g.recorder.Call("defaults", defaultsVersion)
	for index := range g.tables {
		g.recordProfile(index)
	}
}

func (g *Game) recordProfile(index int) {
	if g.recorder == nil {
		return
	}
	var text strings.Builder
	if err := profile.Write(&text, g.tables[index]); err != nil {
		g.log("The recording will not replay truly: ", err)
	}
	g.recorder.CallFor(index, "profile", text.String())
}

// Replay returns a game that plays a recording, which errors call by name, and
// ends with it. Of the options only Log and Trace count: it reads no device, and
// neither loads nor saves this machine's profiles.
func Replay(name string, recording io.Reader, options Options) *Game {
	var g *Game
	player := script.NewPlayer(name, recording, &script.Options{
		Call: func(call script.Call) error { return g.obey(call) },
	})
	g = newGame(Options{Backends: []input.Backend{player}, Log: options.Log, Trace: options.Trace})
	g.replay, g.recorded = player, firstDefaults()
	return g
}

func (g *Game) obey(call script.Call) (err error) {
	switch {
	case !slices.Contains([]string{"seed", "defaults", "profile"}, call.Verb):
		return errors.ErrUnsupported
	case len(call.Args) != 1:
		return fmt.Errorf("%s takes one argument, not %d", call.Verb, len(call.Args))
	case call.Player >= maxPlayers:
		return fmt.Errorf("player=%d, but the game has %d seats", call.Player, maxPlayers)
	case call.Verb == "seed":
		g.options.Seed, err = strconv.ParseUint(call.Args[0], 10, 64)
	case call.Verb == "defaults" && call.Args[0] != defaultsVersion:
		return fmt.Errorf("it was made with defaults %s, and this game has defaults %s", call.Args[0], defaultsVersion)
	case call.Verb == "defaults":
		g.recorded = defaults
	default:
		err = g.replayProfile(call.Player, call.Args[0])
	}
	return err
}

// replayProfile takes a profile from the start of a recording, or from the moment
// at which the controls screen closed. The same presses need not have given the
// same here: the screen may have had a warning or a failed save to show.
func (g *Game) replayProfile(index int, text string) error {
	table, _, err := profile.Read(profile.NameFor(index), strings.NewReader(text), g.recorded)
	g.tables[index] = table
	if r, open := g.scene.(rebind); open {
		*r.player.Table() = table
		r.end(g)
	}
	return err
}

// replayEnd returns the error with which Update ends a replay that is over.
func (g *Game) replayEnd() error {
	switch {
	case g.replay == nil || !g.replay.Done():
		return nil
	case g.replay.Err() != nil:
		return g.replay.Err()
	}
	return ebiten.Termination
}
