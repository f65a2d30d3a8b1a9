// Package scripted plays the examples from scripts, for their tests.
package scripted

import (
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/script"
)

// Play makes a game whose only devices are a script's, and updates it until that ends.
func Play[G ebiten.Game](tb testing.TB, newGame func(*bindings.Options) G, text string) G {
	tb.Helper()
	devices := script.NewPlayer(tb.Name(), strings.NewReader(text), nil)
	g := newGame(&bindings.Options{Input: input.Options{Backends: []input.Backend{devices}}})
	for !devices.Done() {
		if err := g.Update(); err != nil {
			tb.Fatal(err)
		}
	}
	if err := devices.Err(); err != nil {
		tb.Fatal(err)
	}
	return g
}
