package main

import (
	"math"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"
	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/bench/internal/load"
)

// byHand is input code that calls Ebitengine itself. A pad's id is its index.
type byHand []load.Reading

func newByHand() byHand {
	return load.NewReadings(load.Players, len(load.Buttons), len(load.Sticks))
}

// askAll is the contender "direct".
func (h byHand) askAll() {
	for player, out := range h {
		id := ebiten.GamepadID(player)
		for i := range load.Buttons {
			button := load.Buttons[i].Engine
			out.Buttons[i] = load.Press{
				Pressed:      ebiten.IsStandardGamepadButtonPressed(id, button),
				JustPressed:  inpututil.IsStandardGamepadButtonJustPressed(id, button),
				JustReleased: inpututil.IsStandardGamepadButtonJustReleased(id, button),
			}
		}
		for i := range load.Sticks {
			out.Sticks[i] = deadZone(readStick(id, i))
		}
	}
}

// readOnce is the contender "floor".
func (h byHand) readOnce() {
	for player, out := range h {
		id := ebiten.GamepadID(player)
		for i := range load.Buttons {
			out.Buttons[i].Pressed = ebiten.IsStandardGamepadButtonPressed(id, load.Buttons[i].Engine)
		}
		for i := range load.Sticks {
			out.Sticks[i] = readStick(id, i)
		}
	}
}

func readStick(id ebiten.GamepadID, index int) dmath.Vec2 {
	stick := &load.Sticks[index]
	return dmath.NewVec2(ebiten.StandardGamepadAxisValue(id, stick.X), ebiten.StandardGamepadAxisValue(id, stick.Y))
}

// deadZone is radial, with the bounds that Ohashi has by default.
func deadZone(v dmath.Vec2) dmath.Vec2 {
	const inner, outer = 0.15, 0.95
	length := math.Sqrt(v.X*v.X + v.Y*v.Y)
	if length <= inner {
		return dmath.Vec2{}
	}
	return v.MulScalar(min(1, (length-inner)/(outer-inner)) / length)
}
