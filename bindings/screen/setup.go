package screen

import (
	"cmp"
	"maps"
	"slices"

	"github.com/ohashi-go/ohashi/input"
)

// keepSetup stores a device's setup in the owner's table, and reports whether it could.
func (v *visit) keepSetup(d *input.Device, setup input.Setup) bool {
	return v.check(v.table().SetSetup(v.table().ModelOf(d), setup))
}

// setupKey returns what the owner's table keeps a device's setup under. Where it
// has none of its own, that is its whole model or a device that it has replaced.
func (v *visit) setupKey(d *input.Device) input.Model {
	own, setups := v.table().ModelOf(d), v.table().Changes().Setups
	if _, has := setups[own]; has {
		return own
	}
	byName := func(a, b input.Model) int { return cmp.Compare(a.String(), b.String()) }
	for _, model := range slices.SortedFunc(maps.Keys(setups), byName) {
		if d.Info().Model().Includes(model) && setups[model].Equal(d.Setup()) {
			return model
		}
	}
	return own
}

func (v *visit) setupOf(d *input.Device) input.Setup { return v.table().Setup(v.setupKey(d)) }
