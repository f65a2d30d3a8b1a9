package game

import (
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/demo/controls"
	"github.com/ohashi-go/ohashi/input"
)

// defaultsVersion goes into each recording. A profile holds only what its player has
// changed, so a replay needs the defaults of its own day.
const defaultsVersion = "2"

// firstDefaults returns the defaults of a recording that names none. Buttons work
// its menus, and the mouse aims by its position.
func firstDefaults() bindings.Table {
	entries := []bindings.Entry{
		bindings.Bind(controls.Point, input.MousePosition),
		bindings.Bind(controls.Up, input.Key(ebiten.KeyArrowUp), input.Key(ebiten.KeyW),
			input.DPad.Part(input.Up), input.LeftStick.Part(input.Up), input.JoyAxis(1).Part(input.Neg)),
		bindings.Bind(controls.Down, input.Key(ebiten.KeyArrowDown), input.Key(ebiten.KeyS),
			input.DPad.Part(input.Down), input.LeftStick.Part(input.Down), input.JoyAxis(1).Part(input.Pos)),
	}
	changed := []actions.Action{controls.Point, controls.Face, controls.Choose}
	for _, action := range slices.Concat(controls.Play.Actions(), controls.Menu.Actions()) {
		if slices.Contains(changed, action) {
			continue
		}
		for _, b := range slices.Concat(controls.Defaults.Bindings(action, input.Keyboard), controls.Defaults.Bindings(action, input.Gamepad)) {
			entries = append(entries, bindings.Bind(action, b))
		}
	}
	return bindings.MustTable(entries...)
}
