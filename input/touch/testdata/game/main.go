// Game draws touch controls over a dark and a light half, and prints each
// button that they press. With the argument "own" it has its own layout.
package main

import (
	"fmt"
	"image/color"
	"log"
	"os"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/vector"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/touch"
)

type game struct {
	hub      *input.Hub
	controls *touch.Controls
	drawn    bool
}

func (g *game) Update() error {
	g.controls.SetHidden(ebiten.IsKeyPressed(ebiten.KeyH))
	g.hub.Update()
	return nil
}

func (g *game) Draw(screen *ebiten.Image) {
	size := screen.Bounds().Size()
	screen.Fill(color.RGBA{0x18, 0x20, 0x38, 0xff})
	vector.FillRect(screen, 0, 0, float32(size.X), float32(size.Y)*0.45, color.RGBA{0xb8, 0xd8, 0xf0, 0xff}, false)
	g.controls.Draw(screen)
	if !g.drawn {
		g.drawn = true
		log.Print("drawn") // so the controls know their size, and take fingers
	}
}

func (g *game) Layout(width, height int) (int, int) { return width, height }

func main() {
	var options touch.Options
	if slices.Contains(os.Args, "own") {
		options.Widgets = []touch.Widget{
			{Control: input.DPad, X: 0.25, Y: 0.25, Radius: 0.18, Float: 0.5},
			{Control: input.RightStick, Label: "Aim", Anchor: touch.BottomRight, X: 0.55, Y: 0.2},
			{Control: input.PadSouth, Label: "Jump", Anchor: touch.BottomRight, X: 0.2, Y: 0.2, Radius: 0.1, Ink: color.RGBA{0xff, 0xc0, 0x20, 0xff}},
			{Control: input.PadStart, Label: "II", Anchor: touch.TopRight, X: 0.1, Y: 0.1},
		}
	}
	g := &game{hub: input.NewHub(nil, &input.Options{IgnoreFocus: true}), controls: touch.New(&options)}
	g.hub.AddBackend(g.controls)
	g.hub.OnEvent(input.EventButton, func(e input.Event) { fmt.Printf("%v=%v\n", e.Control, e.Value) })
	if err := ebiten.RunGame(g); err != nil {
		log.Fatal(err)
	}
}
