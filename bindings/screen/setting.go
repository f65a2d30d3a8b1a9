package screen

import (
	"math"
	"strconv"
	"strings"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
)

// settingRow is how one setting is put to the player.
type settingRow struct {
	setting     bindings.Setting
	label, help string
	unit        unit
	names       []string // of the values 0, 1 and so on, in place of their numbers
}

// unit writes a slider's value.
type unit struct {
	format   string
	scale    float64
	decimals int
}

func (v *visit) percent() unit { return unit{v.text.Percent, 100, 0} }

func (v *visit) factor(decimals int) unit { return unit{v.text.Factor, 1, decimals} }

func (v *visit) number(u unit, value float64) string {
	return fill(u.format, strings.Replace(strconv.FormatFloat(value*u.scale, 'f', u.decimals, 64), ".", v.text.Decimal, 1))
}

func (v *visit) onOff(on bool) string { return pick(on, v.text.On, v.text.Off) }

// value puts a setting's value in words.
func (v *visit) value(row settingRow, value float64) string {
	if row.setting.Info().Switch {
		return v.onOff(value == 1)
	}
	if int(value) < len(row.names) && value == math.Trunc(value) {
		return row.names[int(value)]
	}
	return v.number(row.unit, value)
}

// under gives rows labels that need no heading.
func (v *visit) under(heading string, rows []settingRow) []settingRow {
	for i := range rows {
		rows[i].label = v.list(heading, rows[i].label)
	}
	return rows
}

// viewPlotted keeps a plot in view with each of its settings, if the window has the height.
func (v *visit) viewPlotted(f *ui.Form, space *ui.Rect, window float64, rows []settingRow, plot func(ui.Rect)) (clearable bool) {
	const plotWidth, plotHeight = 160, 6 * rowHeight
	plotAbove := pick(f.Narrow(), min(plotHeight, window/3), 0)
	height := plotAbove
	for _, row := range rows {
		height += settingHeight(f, row)
	}
	section := space.CutTop(height)
	sliders := section
	if f.Narrow() {
		plot(sliders.CutTop(plotAbove).Inset(0, 1))
	} else {
		plot(sliders.CutRight(plotWidth).Inset(0, 1))
		sliders.CutRight(4)
	}
	for _, row := range rows {
		line := sliders.CutTop(settingHeight(f, row))
		f.Row(pick(section.H <= window, section, line))
		clearable = v.viewSetting(f, line, row) || clearable
	}
	return clearable
}

// settingHeight is that of a row, whose label is on a line of its own in a narrow screen.
func settingHeight(f *ui.Form, row settingRow) float64 {
	return rowHeight + pick(f.Narrow() && !row.setting.Info().Switch, labelLine-4, 0)
}

// viewSetting is a slider or a switch. It reports whether Clear would bring back its default.
func (v *visit) viewSetting(f *ui.Form, box ui.Rect, row settingRow) (clearable bool) {
	was, preset, info := v.table().Setting(row.setting), v.table().Defaults().Setting(row.setting), row.setting.Info()
	box = box.Inset(0, 1)
	c, text := f.Cell(box), v.value(row, was)
	if f.Face(box, c, f.Panel); c.Focused {
		f.Help = row.help
		f.Say(row.label, text)
	}
	mark, revert := box.CutLeft(16), box.CutRight(26)
	if was != preset {
		f.Icon(mark, ui.Changed, 11, f.Accent)
		f.Icon(revert, ui.Revert, 13, f.Text)
	}
	switch {
	case !f.Narrow():
		f.Write(box.CutLeft(box.W*0.36), row.label, ui.Type{})
	case info.Switch:
		f.Write(box.CutLeft(box.W-70), row.label, ui.Type{})
	default:
		f.Write(box.CutTop(labelLine), row.label, ui.Type{})
	}

	var value float64
	switch {
	case info.Switch:
		f.Checkbox(box, text, was == 1)
		value = pick(c.Pressed, 1-was, was)
	case len(row.setting.Choices()) > 0:
		value = float64(f.Choice(box, c, text, int(was), len(row.setting.Choices())))
	case row.setting == bindings.TextScale: // a slider would move under the finger that drags it
		steps := f.Stepper(box, c, text)
		value = pick(steps == 0, was, step(info, was+float64(steps)*info.Step))
	default:
		f.Write(box.CutRight(56), text, ui.Type{Bold: true, Centered: true})
		value = slide(f, box, c, info, was)
	}
	if c.Cleared || f.Tapped(revert) && was != preset {
		value = preset
	}
	if value != was {
		v.check(v.table().SetSetting(row.setting, value))
	}
	return c.Focused && was != preset
}

func slide(f *ui.Form, box ui.Rect, c ui.Cell, info bindings.SettingInfo, value float64) float64 {
	span := info.Max - info.Min
	share, steps := f.Slider(box, c, (value-info.Min)/span)
	switch {
	case !math.IsNaN(share):
		value = info.Min + share*span
	case steps != 0:
		value += float64(steps) * info.Step
	default:
		return value
	}
	return step(info, value)
}

// step returns the nearest value that a slider can have.
func step(info bindings.SettingInfo, value float64) float64 {
	perUnit := math.Round(1 / info.Step) // dividing by it gives 0.15, where multiplying by the step would not
	return min(max(math.Round(value*perUnit)/perUnit, info.Min), info.Max)
}
