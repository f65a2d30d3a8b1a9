package screen

import (
	"maps"
	"slices"

	"github.com/ohashi-go/ohashi/bindings"
)

// Preset is a set of controls that a player can choose whole, such as "Left-handed".
type Preset struct {
	// Name and Description are shown to the player. [Options.Translate] is asked for
	// them as "preset.NAME" and "preset.NAME.description".
	Name, Description string
	// Table is the game's defaults with the preset's changes: a copy that was edited
	// in Go, or what [profile.Read] made of a file. Its bindings replace the player's.
	// So do its settings and assists, but those that no preset changes stay as the
	// player has them. Device setups always stay.
	Table bindings.Table
}

// withPreset returns the owner's table with a preset applied.
func (v *visit) withPreset(preset Preset) (_ bindings.Table, warnings []error) {
	table := *v.table()
	own, changes := table.Changes(), preset.Table.Changes()
	for _, other := range v.options.Presets {
		c := other.Table.Changes()
		own.Settings, own.Assists = without(own.Settings, c.Settings), without(own.Assists, c.Assists)
	}
	maps.Copy(own.Settings, changes.Settings)
	maps.Copy(own.Assists, changes.Assists)
	own.Lists = changes.Lists
	warnings = table.Apply(own)
	return table, warnings
}

// without returns a new map with the entries of m whose keys are not in other.
func without[K comparable, V any](m, other map[K]V) map[K]V {
	rest := map[K]V{}
	for key, value := range m {
		if _, taken := other[key]; !taken {
			rest[key] = value
		}
	}
	return rest
}

// differences says, a line for each, what the owner would find changed in another table.
func (v *visit) differences(after bindings.Table) (lines []string) {
	before := *v.table()
	compare := func(subject string, describe func(bindings.Table) string) {
		if was, now := describe(before), describe(after); was != now {
			lines = append(lines, fill(v.text.PresetChange, subject, was, now))
		}
	}
	for _, action := range shown(before) {
		for _, c := range v.columns() {
			compare(v.list(v.label(action), v.columnName(c.class)), func(t bindings.Table) string {
				names := v.namesIn(t, bindings.Slot{Action: action, Class: c.class})
				return pick(names == "", v.name(nil), names)
			})
		}
		for _, a := range v.assists() {
			compare(v.list(v.label(action), a.label), func(t bindings.Table) string { return v.onOff(t.Assist(action)&a.assist != 0) })
		}
	}
	for _, row := range slices.Concat(sticksPage{v}.settings(), v.under(v.text.Motion, v.motionRows()), accessPage{v}.settings()) {
		compare(row.label, func(t bindings.Table) string { return v.value(row, t.Setting(row.setting)) })
	}
	return lines
}
