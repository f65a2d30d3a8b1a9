// Blank is a game that does nothing. Hosting it gives a benchmark a running
// Ebitengine of its own, and a way to end a frame.
package main

import (
	"log"

	"github.com/hajimehoshi/ebiten/v2"
)

type game struct{}

func (game) Update() error              { return nil }
func (game) Draw(*ebiten.Image)         {}
func (game) Layout(int, int) (int, int) { return 1, 1 }

func main() {
	if err := ebiten.RunGame(game{}); err != nil {
		log.Fatal(err)
	}
}
