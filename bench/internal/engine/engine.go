// Package engine builds a program on a scratch copy of Ebitengine with three
// files added, and gives that program what they add: pads in the Linux backend
// that need no device, and a say in which hooks run. No line of Ebitengine's
// own is changed.
package engine

import (
	"errors"

	"github.com/hajimehoshi/ebiten/v2"
)

// A Patch is what the added files can do.
type Patch interface {
	// PlugPad connects a pad with one hat, and returns the function that sets
	// its raw controls.
	PlugPad(name, sdlID string, axes, buttons int) (set func(axes []float64, buttons []bool, hat int))
	// SwapHooks replaces the hooks that run before each Update, and returns the
	// old ones. It must not be called from a hook.
	SwapHooks(hooks ...func() error) []func() error
}

// Patched returns the patch, or an error if [Build] did not make this program.
func Patched() (Patch, error) {
	patch, ok := any(&ebiten.DebugInfo{}).(Patch)
	if !ok {
		return nil, errors.New("this program needs the patched engine that \"go run ./bench\" builds it on")
	}
	return patch, nil
}
