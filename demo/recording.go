package main

import (
	_ "embed"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/ohashi-go/ohashi/demo/game"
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
