package main

import (
	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/bindings/prompt"
	"github.com/ohashi-go/ohashi/input"
)

// drawGlyphs draws a pad of each family, a raw joystick, and the keyboard and mouse.
func drawGlyphs(dst *ebiten.Image, prompts *prompt.Prompter) {
	var devices input.Virtual
	for family := range input.FamilyNintendo + 1 {
		_, _ = devices.Attach(input.Info{Standard: true, Family: family})
	}
	_, _ = devices.Attach(input.Info{Buttons: 12, Axes: 1, Hats: 1, Balls: 1})
	devices.AttachKeyboard()
	hub := input.NewHub(nil, &input.Options{Backends: []input.Backend{&devices}})
	hub.Update()

	height, y := float64(dst.Bounds().Dy())/23, 4.0
	for _, d := range hub.Devices() {
		x := 4.0
		for _, whole := range d.AppendControls(nil) {
			for part := range input.Neg + 1 {
				if !d.Info().Has(whole.Part(part)) || whole == input.RightStick && part != input.Whole {
					continue
				}
				g := prompts.Glyph(whole.Part(part), d.Info().Family)
				if x+g.Width(height) > float64(dst.Bounds().Dx()) {
					x, y = 4, y+height*1.1
				}
				g.Draw(dst, x, y, height)
				x += g.Width(height) + height/6
			}
		}
		y += height * 1.25
	}
	x := 4.0
	for _, family := range []input.Family{input.FamilyGeneric, prompt.Fingers} {
		for _, c := range []input.Control{
			input.PointerPosition, input.PointerPress, input.PointerTap, input.PointerDoubleTap, input.PointerLongPress, input.PointerDrag,
			input.PointerSwipe.Part(input.Up), input.PointerPinch, input.PointerTwist.Part(input.Neg), input.PointerPan, input.PadGyro,
		} {
			g := prompts.Glyph(c, family)
			g.Draw(dst, x, y, height)
			x += g.Width(height) + height/6
		}
	}
}
