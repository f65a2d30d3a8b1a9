package game

import (
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/bindings/profile"
	"github.com/ohashi-go/ohashi/demo/controls"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/script"
)

// Record writes the game's input to w until the recorder is closed. Call it
// before the first tick. The recording starts with all else that decides a
// game: the seed and the players' profiles.
func (g *Game) Record(w io.Writer) (*script.Recorder, error) {
	recorder := script.NewRecorder(g.system.Hub(), w)
	recorder.Call("seed", strconv.FormatUint(g.options.Seed, 10))
	for index, table := range g.tables {
		var text strings.Builder
		if err := profile.Write(&text, table); err != nil {
			return nil, errors.Join(err, recorder.Close())
		}
		recorder.CallFor(index, "profile", text.String())
	}
	return recorder, nil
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
	g.replay = player
	return g
}

func (g *Game) obey(call script.Call) (err error) {
	switch {
	case call.Verb != "seed" && call.Verb != "profile":
		return errors.ErrUnsupported
	case len(call.Args) != 1:
		return fmt.Errorf("%s takes one argument, not %d", call.Verb, len(call.Args))
	case call.Player >= maxPlayers:
		return fmt.Errorf("player=%d, but the game has %d seats", call.Player, maxPlayers)
	case call.Verb == "seed":
		g.options.Seed, err = strconv.ParseUint(call.Args[0], 10, 64)
	default:
		// The warnings were the recorded player's to read.
		g.tables[call.Player], _, err = profile.Read(profileName(call.Player), strings.NewReader(call.Args[0]), controls.Defaults)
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
