package main

import (
	"errors"
	"fmt"
	"os"
	"runtime"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/demo/arena"
	"github.com/ohashi-go/ohashi/demo/game"
)

var errNoDisplay = errors.New("no display")

// checkDisplay tells what can be told without asking Ebitengine for a window.
func checkDisplay() error {
	usesX11 := !slices.Contains([]string{"windows", "darwin", "js", "android", "ios"}, runtime.GOOS)
	if usesX11 && os.Getenv("DISPLAY") == "" {
		return fmt.Errorf("%w: DISPLAY is not set", errNoDisplay)
	}
	return nil
}

// window notes whether a game got as far as its first tick.
type window struct {
	*game.Game
	open   bool
	onOpen func() error
}

func (w *window) Update() error {
	if !w.open {
		w.open = true
		if err := w.onOpen(); err != nil {
			return err
		}
	}
	return w.Game.Update()
}

// runWindow plays a game in a window, and calls onOpen before its first tick. If
// no window opens, the error wraps errNoDisplay and the game is untouched.
func runWindow(g *game.Game, onOpen func() error) error {
	if err := checkDisplay(); err != nil {
		return err
	}
	ebiten.SetWindowTitle("Bento Blitz")
	ebiten.SetWindowSize(arena.Width, arena.Height)
	ebiten.SetWindowResizingMode(ebiten.WindowResizingModeEnabled)
	ebiten.SetScreenClearedEveryFrame(false) // every scene covers it
	w := &window{Game: g, onOpen: onOpen}
	err := ebiten.RunGame(w)
	if err != nil && !w.open {
		return fmt.Errorf("%w: %w", errNoDisplay, err)
	}
	return err
}

// runUnseen plays a replay to its end, as fast as it goes.
func runUnseen(g *game.Game) error {
	for {
		if err := g.Update(); errors.Is(err, ebiten.Termination) {
			return nil
		} else if err != nil {
			return err
		}
	}
}
