package screen

import (
	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
)

// accessPage has the settings that are not a stick's, and each button action's assists.
type accessPage struct{ *visit }

func (p accessPage) title() string { return p.text.Accessibility }

func (p accessPage) settings() []settingRow {
	t, off := p.text, []string{p.text.Off}
	timeout := unit{t.Seconds, float64(p.options.CaptureTimeout.Ticks(p.system.TPS())) / float64(p.system.TPS()), 0}
	families := []string{t.Automatic, t.Neutral, "Xbox", "PlayStation", "Nintendo"}
	return []settingRow{
		{bindings.SwapSticks, t.SwapSticks, t.SwapSticksHelp, unit{}, nil},
		{bindings.MouseSensitivity, t.MouseSensitivity, t.MouseSensitivityHelp, p.factor(2), nil},
		{bindings.MouseInvertX, t.MouseInvertX, t.InvertHelp, unit{}, nil},
		{bindings.MouseInvertY, t.MouseInvertY, t.InvertHelp, unit{}, nil},
		{bindings.CursorSpeed, t.CursorSpeed, t.CursorSpeedHelp, p.factor(1), nil},
		{bindings.TriggerThreshold, t.TriggerThreshold, t.TriggerThresholdHelp, p.percent(), nil},
		{bindings.RumbleStrength, t.RumbleStrength, t.RumbleStrengthHelp, p.percent(), nil},
		{bindings.TimeScale, t.TimeScale, t.TimeScaleHelp, p.factor(2), nil},
		{bindings.RepeatRate, t.RepeatRate, t.RepeatRateHelp, unit{t.PerSecond, 1, 0}, nil},
		{bindings.Debounce, t.Debounce, t.DebounceHelp, unit{t.Milliseconds, 1000, 0}, off},
		{bindings.CaptureTimeout, t.CaptureTimeout, t.CaptureTimeoutHelp, timeout, off},
		{bindings.GlyphFamily, t.GlyphFamily, t.GlyphFamilyHelp, unit{}, families},
		{bindings.TextScale, t.TextScale, t.TextScaleHelp, p.percent(), nil},
	}
}

// assistBox is how an assist is put to the player.
type assistBox struct {
	assist      bindings.Assist
	label, help string
}

func (v *visit) assists() [2]assistBox {
	return [...]assistBox{{bindings.AssistToggle, v.text.Toggle, v.text.ToggleHelp}, {bindings.AssistRepeat, v.text.Repeat, v.text.RepeatHelp}}
}

func (p accessPage) view(f *ui.Form, box ui.Rect) (clears string) {
	f.List(box, func(space *ui.Rect) {
		f.Heading(space.CutTop(headingHeight), p.text.General)
		for _, row := range p.settings() {
			if row.setting == bindings.CursorSpeed && !binds(*p.table(), withStep("cursor")) {
				continue
			}
			line := space.CutTop(settingHeight(f, row))
			if f.Row(line); p.viewSetting(f, line, row) {
				clears = p.text.Default
			}
		}
		var set *actions.Set
		for _, action := range shown(*p.table()) {
			if action.Kind() != actions.KindButton || action.Options().Exempt {
				continue
			}
			if action.Set() != set {
				set = action.Set()
				f.Heading(space.CutTop(headingHeight), p.setLabel(set))
			}
			p.viewAssists(f, space.CutTop(rowHeight+pick(f.Narrow(), labelLine, 0)), action)
		}
	})
	return clears
}

func (p accessPage) viewAssists(f *ui.Form, box ui.Rect, action actions.Action) {
	assists := p.table().Assist(action)
	f.Row(box)
	f.Fill(box.Inset(0, 1), ui.Corner, f.Panel)
	if mark := box.CutLeft(16); assists != 0 {
		f.Icon(mark, ui.Changed, 11, f.Accent)
	}
	if f.Narrow() {
		f.Write(box.CutTop(labelLine), p.label(action), ui.Type{})
	} else {
		box.CutRight(26)
		f.Write(box.CutLeft(box.W*0.36).Inset(0, 1), p.label(action), ui.Type{})
	}
	for i, a := range p.assists() {
		place := box.Column(i, 2).Inset(0, 2)
		c := f.Cell(place)
		f.Face(place, c, f.Panel)
		if f.Checkbox(place, a.label, assists&a.assist != 0); c.Focused {
			f.Help = fill(a.help, p.label(action))
			f.Say(p.list(p.label(action), a.label), p.onOff(assists&a.assist != 0))
		}
		if c.Pressed {
			p.check(p.table().SetAssist(action, assists^a.assist))
		}
	}
}
