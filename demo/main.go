// Demo is Bento Blitz, a twin-stick arena for one to four players, and the code
// to copy from when you put Ohashi into a game:
//
//	go run ./demo [-sdl] [-record FILE] [-replay FILE] [-seed N] [-trace]
//
// Package controls declares all of its input, package arena plays by the
// actions, and package game holds the scenes. With no display it plays a
// recording and prints the score.
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"math/rand/v2"
	"os"

	"github.com/ohashi-go/ohashi/bindings/profile"
	"github.com/ohashi-go/ohashi/demo/game"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("demo: ")
	options := game.Options{Log: os.Stdout}
	useSDL := flag.Bool("sdl", false, "read gamepads through the system's SDL3 or SDL2 library")
	record := flag.String("record", "", "write all input to `file`")
	replay := flag.String("replay", "", "play the recording in `file`")
	flag.Uint64Var(&options.Seed, "seed", 0, "the `number` that decides the waves (default random)")
	flag.BoolVar(&options.Trace, "trace", false, "print each scene, and all that the ships do")
	flag.Parse()
	if flag.NArg() > 0 || *replay != "" && (*record != "" || *useSDL || options.Seed != 0) {
		log.Print("only flags are taken, and -replay goes with none but -trace")
		flag.Usage()
		os.Exit(2)
	}

	var err error
	if *replay != "" {
		err = playRecording(*replay, options)
	} else if err = playLive(*record, *useSDL, options); errors.Is(err, errNoDisplay) {
		err = playSample(err, options)
	}
	if err != nil {
		log.Fatal(err)
	}
}

func playLive(record string, useSDL bool, options game.Options) error {
	options.Store, options.Backends, options.Mappings = profile.Open("bento-blitz"), backends(useSDL), mappings()
	if options.Seed == 0 {
		options.Seed = rand.Uint64()
	}
	g := game.New(options)

	// The recording starts with the window, so that a failure to open one spares the file.
	var file *os.File
	err := runWindow(g, func() (err error) {
		if record == "" {
			return nil
		}
		if file, err = os.Create(record); err == nil {
			g.Record(file)
		}
		return err
	})
	if err = finish(g, err); file != nil {
		err = errors.Join(err, file.Close())
	}
	return err
}

// finish closes a game that has ended with err, and prints its score if all went well.
func finish(g *game.Game, err error) error {
	if err := errors.Join(err, g.Close()); err != nil {
		return err
	}
	fmt.Println("Score:", g.Score())
	return nil
}
