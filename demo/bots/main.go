// Bots makes the demo's built-in recording, by playing the game on virtual pads.
// Run it after any change to the game's rules:
//
//	go generate ./demo
package main

import (
	"bytes"
	"errors"
	"fmt"
	"log"
	"os"

	"github.com/ohashi-go/ohashi/demo/game"
	"github.com/ohashi-go/ohashi/input"
)

const (
	seed     = 1
	lastWave = 5
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: bots FILE")
	}
	if err := record(os.Args[1]); err != nil {
		log.Fatal("bots: ", err)
	}
}

func record(path string) error {
	backend := &input.Virtual{}
	var bots []*bot
	for index, name := range []string{"Xbox 360 Controller", "PS5 Controller", "Nintendo Switch Pro Controller", "USB Gamepad"} {
		pad, err := backend.Attach(input.Info{Name: name, Standard: true})
		if err != nil {
			return err
		}
		bots = append(bots, &bot{pad: pad, index: index})
	}
	g := game.New(game.Options{Backends: []input.Backend{backend}, Seed: seed, Log: os.Stdout})

	script := bytes.NewBufferString("# Made by go generate ./demo\n")
	g.Record(script)
	for tick := 0; g.Round() == nil || !g.Round().Over() && g.Round().Wave.Number <= lastWave; tick++ {
		for _, b := range bots {
			b.act(g, tick)
		}
		if err := g.Update(); err != nil {
			return err
		}
		if tick > 600 && g.Round() == nil {
			return errors.New("the bots did not get past the lobby")
		}
	}
	if err := g.Close(); err != nil {
		return err
	}
	fmt.Fprintln(script, "# Score:", g.Score())
	return os.WriteFile(path, script.Bytes(), 0o644)
}
