package touch_test

import (
	"fmt"

	"github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/touch"
)

func Example() {
	var screen input.Virtual // stands in for Ebitengine
	hub := input.NewHub(nil, &input.Options{Backends: []input.Backend{&screen}})

	controls := touch.New(&touch.Options{Widgets: []touch.Widget{
		{Control: input.DPad, Anchor: touch.BottomLeft, X: 0.25, Y: 0.25},
		{Control: input.PadSouth, Label: "Jump", Anchor: touch.BottomRight, X: 0.25, Y: 0.25},
	}})
	hub.AddBackend(controls)
	controls.SetScreenSize(640, 360) // a game calls controls.Draw(screen) instead

	screen.SetTouches(input.Touch{Position: math.NewVec2(550, 270)})
	for range 2 {
		hub.Update()
		pad := controls.Device()
		fmt.Println(pad.Info().Name, pad.Pressed(input.PadSouth))
	}
	// Output:
	// Touch controls false
	// Touch controls true
}
