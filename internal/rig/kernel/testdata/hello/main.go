// Hello greets from its first tick, to show that a game built on the host runs
// inside.
package main

import (
	"fmt"
	"log"

	"github.com/hajimehoshi/ebiten/v2"
)

type game struct{}

func (game) Update() error {
	fmt.Println("hello")
	return ebiten.Termination
}

func (game) Draw(*ebiten.Image) {}

func (game) Layout(width, height int) (int, int) { return width, height }

func main() {
	if err := ebiten.RunGame(game{}); err != nil {
		log.Fatal(err)
	}
}
