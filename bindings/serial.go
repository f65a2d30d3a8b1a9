package bindings

import (
	"cmp"
	"maps"
	"slices"
	"sort"

	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// ModelOf returns what the table ties a device's raw bindings and its setup to. That
// is its model, with its serial if the table knows that or another of its model is
// connected. So two identical sticks are told apart, and a lone one can be replaced.
func (t Table) ModelOf(d *input.Device) input.Model {
	if unit := unitOf(d); slices.Contains(t.units(), unit) {
		return unit
	}
	return d.Model()
}

func unitOf(d *input.Device) input.Model { return d.Info().Model().WithSerial(d.Info().Serial) }

// units returns the models with a serial that the table names, in a fixed order.
func (t Table) units() []input.Model {
	units := slices.Collect(maps.Keys(t.edition().setups))
	for _, action := range t.lists().Actions() {
		for _, b := range t.lists().All(action) {
			for _, c := range b.Controls {
				units = append(units, c.Model())
			}
		}
	}
	units = slices.DeleteFunc(units, func(m input.Model) bool { return m == m.WithSerial("") })
	sortModels(units)
	return slices.Compact(units)
}

func sortModels(models []input.Model) {
	sort.Slice(models, func(i, j int) bool { return models[i].String() < models[j].String() })
}

// standIns gives a device that the table names, and that is not there, the one that has replaced it.
type standIns map[input.Model]input.Model

// standIns pairs the missing devices with those of their models that the table does not know.
func (t Table) standIns(devices []*input.Device) standIns {
	named := t.units()
	if len(named) == 0 {
		return nil
	}
	found := standIns{}
	var present []input.Model
	for _, d := range devices {
		present = append(present, unitOf(d))
	}
	for _, unit := range named {
		at := slices.IndexFunc(present, func(m input.Model) bool {
			return m.WithSerial("").Includes(unit) && m != input.Model{} && !slices.Contains(named, m)
		})
		if at >= 0 && !slices.Contains(present, unit) {
			found[unit] = present[at]
			present = slices.Delete(present, at, at+1)
		}
	}
	return found
}

func (s standIns) apply(b syntax.Binding) syntax.Binding {
	if len(s) == 0 {
		return b
	}
	b.Controls = slices.Clone(b.Controls)
	for i, c := range b.Controls {
		b.Controls[i] = c.On(cmp.Or(s[c.Model()], c.Model()))
	}
	return b
}

// setupFor returns a device's own setup, or its model's, or that of the one it has replaced.
func (t Table) setupFor(d *input.Device, replaced standIns) (setup input.Setup, has bool) {
	models := []input.Model{unitOf(d), d.Info().Model()}
	for missing, unit := range replaced {
		if unit == unitOf(d) {
			models = append(models, missing)
		}
	}
	sortModels(models[2:])
	for _, model := range models {
		if setup, has = t.edition().setups[model]; has {
			break
		}
	}
	return setup, has
}
