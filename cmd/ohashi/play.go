package main

import (
	"bufio"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/profile"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/script"
)

const maxPlayers = 256 // one for each device that can be there

func playCommand() command {
	return command{
		name:      "play",
		arguments: "-table FILE [-profile FILE] [-mappings FILE] [-players N] [-save FILE] [-json] SCRIPT",
		summary:   "run an input script through a table, and print what the actions do",
		details: `Runs a script through the real system, with no window, and prints each change.
SCRIPT is a file, or - for standard input:

  0 connect p1 pad
  1 Space=1 p1:Pad.LeftStick=0.5,-0.2
  2 enable menu
  3 rebind play.jump keyboard 0
  9 end

These verbs stand for calls of a game. Each is for player 0, unless player=N follows:

  enable SET | disable SET
  rebind SET.ACTION keyboard|gamepad SLOT
  yield pointer | yield keys | yield pointer keys | yield none
  suppress SET.ACTION      after the tick has resolved
  bounds WIDTH,HEIGHT
  anchor X,Y`,
		define: func(flags *flag.FlagSet) func([]string) error {
			var p play
			p.files.define(flags)
			flags.IntVar(&p.count, "players", 1, "the `number` of players; with more than one, each joins by a press")
			flags.StringVar(&p.save, "save", "", "write player 0's profile to this `file` at the end")
			flags.BoolVar(&p.json, "json", false, "print a line of JSON for each tick and player, with every action")
			return p.run
		},
	}
}

type play struct {
	files files
	count int
	save  string
	json  bool

	system  *bindings.System
	players []*player
	out     *bufio.Writer
}

type player struct {
	*bindings.Player
	index      int
	capture    *bindings.Capture // while one runs
	suppressed []actions.Action  // once this tick has resolved
}

func (p *play) run(args []string) error {
	if err := p.checkCall(args); err != nil {
		return err
	}
	defaults, err := p.files.readTable()
	if err != nil {
		return err
	}
	first, err := p.files.readProfile(defaults)
	if errors.Is(err, profile.ErrSyntax) || errors.Is(err, profile.ErrNewer) {
		warn(fmt.Errorf("%w; the defaults are in use", err))
	} else if err != nil {
		return err
	}
	if args[0] == "-" {
		err = p.playScript("stdin", os.Stdin, first)
	} else {
		err = withFile(args[0], func(r io.Reader) error { return p.playScript(args[0], r, first) })
	}
	if err != nil || p.save == "" {
		return err
	}
	return saveProfile(p.save, *p.players[0].Table())
}

func (p *play) checkCall(args []string) error {
	switch {
	case len(args) == 0:
		return wrongCall("a script is required")
	case len(args) > 1:
		return atMost(1, args)
	case p.count < 1 || p.count > maxPlayers:
		return wrongCall(fmt.Sprintf("-players must be from 1 to %d, not %d", maxPlayers, p.count))
	}
	return checkDistinct(p.save, p.files.table, p.files.mappings, args[0])
}

// playScript plays to the end, with the table of player 0. The others get its defaults.
func (p *play) playScript(name string, r io.Reader, first bindings.Table) error {
	mappings, err := readMappings(p.files.mappings)
	if err != nil {
		return err
	}
	p.out = bufio.NewWriterSize(os.Stdout, 64<<10)
	source := script.NewPlayer(name, flushingReader{r, p.out}, &script.Options{Call: p.call})
	p.start(input.Options{Backends: []input.Backend{source}, Mappings: mappings}, first)

	printTick := newChangePrinter(p.out, first, p.count).print
	if p.json {
		printTick = newJSONPrinter(p.out, first).print
	}
	for err == nil && !source.Done() {
		p.system.Update()
		for _, player := range p.players {
			if err == nil && source.Err() == nil {
				player.suppress()
				p.reportCapture(player)
				err = printTick(p.system.Hub().Tick(), player)
			}
		}
	}
	if flushed := p.out.Flush(); flushed != nil {
		err = flushed
	}
	if err == nil && source.Err() == nil {
		p.reportUnfinished()
	}
	return errors.Join(err, source.Err(), p.system.Close())
}

func (p *play) start(devices input.Options, first bindings.Table) {
	options := bindings.Options{Input: devices}
	if p.count > 1 {
		options.Seating = bindings.Join
	}
	p.system = bindings.NewSystem(nil, &options)
	for i, table := 0, first; i < p.count; i, table = i+1, first.Defaults() {
		p.players = append(p.players, &player{index: i, Player: p.system.AddPlayer(table)})
	}
}

// flushingReader sends the output so far before it waits for more of the script.
type flushingReader struct {
	script io.Reader
	out    *bufio.Writer
}

func (f flushingReader) Read(b []byte) (int, error) {
	_ = f.out.Flush() // the writer keeps its error for the next write
	return f.script.Read(b)
}
