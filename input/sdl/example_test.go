package sdl_test

import (
	"fmt"
	"log"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/sdl"
)

// A game takes its pads from SDL where it can, and from Ebitengine elsewhere.
func Example() {
	backends := []input.Backend{&input.Ebitengine{}}
	if pads, err := sdl.Open(nil); err != nil {
		log.Print(err)
	} else {
		backends = append(backends, pads)
	}
	hub := input.NewHub(nil, &input.Options{Backends: backends})

	hub.Update() // in the game's Update
	fmt.Println(hub.Keyboard().Info().Name)

	if err := hub.Close(); err != nil {
		log.Print(err)
	}
	// Output: Keyboard and mouse
}
