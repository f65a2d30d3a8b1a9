// Package presets holds the sets of controls that the demo offers its players.
package presets

import (
	_ "embed" // for the profiles
	"errors"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/profile"
	"github.com/ohashi-go/ohashi/demo/controls"
	"github.com/ohashi-go/ohashi/input"
)

var (
	//go:embed one-hand.toml
	oneHand string
	//go:embed classic.toml
	classic string
)

// The presets are [controls.Defaults] with changes, made in Go or read from a profile.
var (
	LeftHanded = leftHanded()
	OneHand    = read("one-hand.toml", oneHand)
	Classic    = read("classic.toml", classic)
)

func leftHanded() bindings.Table {
	t, key := controls.Defaults, input.Key
	must(
		t.SetBindings(controls.Move, input.Keyboard, bindings.DPad(key(ebiten.KeyI), key(ebiten.KeyK), key(ebiten.KeyJ), key(ebiten.KeyL))),
		t.SetBindings(controls.Aim, input.Keyboard, bindings.WASD),
		t.SetBindings(controls.Charge, input.Keyboard, input.MouseRight, key(ebiten.KeyO)),
		t.SetBindings(controls.Mine, input.Keyboard, key(ebiten.KeyU)),
		t.SetBindings(controls.Detonate, input.Keyboard, key(ebiten.KeyU)),
		t.SetBindings(controls.Autofire, input.Keyboard, key(ebiten.KeyH)),
		t.SetSetting(bindings.SwapSticks, 1),
	)
	return t
}

func read(name, text string) bindings.Table {
	t, warnings, err := profile.Read(name, strings.NewReader(text), controls.Defaults)
	must(append(warnings, err)...)
	return t
}

// must panics, since a mistake in a built-in preset is the program's own.
func must(errs ...error) {
	if err := errors.Join(errs...); err != nil {
		panic(err)
	}
}
