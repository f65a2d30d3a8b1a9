package main

import (
	_ "embed"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/ohashi-go/ohashi/demo/game"
	"github.com/ohashi-go/ohashi/input/script"
)

//go:generate go run ./bots sample.script
//go:embed sample.script
var sample string

// playSample shows what it can of the game where there is no display.
func playSample(why error, options game.Options) error {
	fmt.Printf("There is %v.\nPlaying the built-in recording without one.\n", why)
	g := game.Replay("sample.script", strings.NewReader(sample), options)
	return finish(g, runUnseen(g))
}

func playRecording(path string, options game.Options) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }()

	g := game.Replay(path, file, options)
	if err = runWindow(g, func() error { return nil }); errors.Is(err, errNoDisplay) {
		fmt.Printf("There is %v.\nPlaying %s without one.\n", err, path)
		err = runUnseen(g)
	}
	return finish(g, err)
}

// recording is a game's input on its way to a file. The zero recording is off.
type recording struct {
	file     *os.File
	recorder *script.Recorder
}

// start does nothing if path is empty.
func (r *recording) start(path string, g *game.Game) (err error) {
	if path == "" {
		return nil
	}
	if r.file, err = os.Create(path); err != nil {
		return err
	}
	r.recorder, err = g.Record(r.file)
	return err
}

func (r *recording) stop() error {
	if r.recorder == nil {
		return nil
	}
	return errors.Join(r.recorder.Close(), r.file.Close())
}
