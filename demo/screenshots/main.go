// Screenshots makes the pictures in docs/images again, by playing the demo:
//
//	go run ./demo/screenshots
//
// It needs a display, or Xvfb.
package main

import (
	"errors"
	"log"
	"path/filepath"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/demo/arena"
	"github.com/ohashi-go/ohashi/internal/rig"
	"github.com/ohashi-go/ohashi/internal/rig/vm"
)

// fightTicks is how far into the fifth wave of the built-in recording the game is shown.
const fightTicks = 364

func main() {
	log.SetFlags(0)
	log.SetPrefix("screenshots: ")
	root, err := rig.FindRoot()
	if err != nil {
		log.Fatal(err)
	}
	err = vm.Run(func(host *vm.Host) error {
		shoot := func(name string, pose func(*vm.Guest), args ...string) error {
			g, err := host.Launch("./demo", &vm.Options{Args: args, Width: arena.Width, Height: arena.Height})
			if err != nil {
				return err
			}
			pose(g)
			g.Save(filepath.Join(root, "docs", "images", name))
			return g.Close()
		}
		return errors.Join(
			shoot("game.png", fight, "-replay", filepath.Join(root, "demo", "sample.script")),
			shoot("controls.png", rebind),
		)
	})
	if err != nil {
		log.Fatal(err)
	}
}

func fight(g *vm.Guest) {
	for !strings.Contains(g.Stdout(), "Wave 4 is cleared") && !g.Exited() && g.Err() == nil {
		g.Tick(10)
	}
	g.Tick(fightTicks)
}

// rebind opens the controls screen with a pad, and moves Dash to another button.
func rebind(g *vm.Guest) {
	const (
		down        = ebiten.StandardGamepadButtonLeftBottom
		south, west = ebiten.StandardGamepadButtonRightBottom, ebiten.StandardGamepadButtonRightLeft
	)
	pad := g.PlugPad(nil)
	for _, button := range []ebiten.StandardGamepadButton{down, south, down, down, down, down, south, west} {
		g.Tick(3)
		pad.Tap(button)
	}
	g.Tick(3)
}
