package screen

import (
	"slices"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// sticksPage has each stick's settings beside a live plot of it.
type sticksPage struct{ *visit }

type stick struct {
	name     string
	control  input.Control    // the zero Control for a raw stick
	deadZone bindings.Setting // its other settings follow
	position dmath.Vec2
	bound    bool
}

func (p sticksPage) title() string { return p.text.Sticks }

func (p sticksPage) view(f *ui.Form, box ui.Rect) (clears string) {
	sticks := slices.DeleteFunc(p.sticks(), func(s stick) bool { return !s.bound })
	if len(sticks) == 0 {
		note(f, box, p.text.NoSticks)
		return ""
	}
	f.List(box, func(space *ui.Rect) {
		for _, s := range sticks {
			f.Heading(space.CutTop(headingHeight), s.name)
			if p.viewPlotted(f, space, box.H, p.rows(s), func(box ui.Rect) { p.plot(f, box, s) }) {
				clears = p.text.Default
			}
		}
	})
	return clears
}

// sticks has the standard two and the raw ones, which come first for a player with no standard pad.
func (p sticksPage) sticks() []stick {
	sticks := []stick{
		{name: p.text.LeftStick, control: input.LeftStick, deadZone: bindings.LeftDeadZone},
		{name: p.text.RightStick, control: input.RightStick, deadZone: bindings.RightDeadZone},
	}
	raw, pads := stick{name: p.text.OtherSticks, deadZone: bindings.RawDeadZone}, p.devices(input.Gamepad)
	for _, b := range p.adjustable() {
		controls := b.Controls()
		for i, s := range sticks {
			sticks[i].bound = s.bound || slices.ContainsFunc(controls, func(c input.Control) bool {
				whole, _ := c.Split()
				return whole == s.control
			})
		}
		if b.Form() != bindings.FormStick {
			continue
		}
		raw.bound = true
		for _, d := range pads {
			if !d.Covers(controls[0]) || controls[0].Model() != (input.Model{}) {
				raw.notice(dmath.NewVec2(d.Value(controls[0]), d.Value(controls[1])))
			}
		}
	}
	for _, d := range pads {
		for i := range sticks {
			sticks[i].notice(d.Vector(sticks[i].control))
		}
	}
	if len(pads) > 0 && !slices.ContainsFunc(pads, func(d *input.Device) bool { return d.Info().Standard }) {
		return slices.Insert(sticks, 0, raw)
	}
	return append(sticks, raw)
}

// notice keeps the position of whichever pad is tilted most.
func (s *stick) notice(position dmath.Vec2) {
	if position.Magnitude() > s.position.Magnitude() {
		s.position = position
	}
}

// adjustable returns the gamepad bindings that the player's settings act on.
func (p sticksPage) adjustable() (list []bindings.Binding) {
	for _, set := range p.table().Sets() {
		for _, action := range set.Actions() {
			if !action.Options().Exempt {
				list = append(list, p.inUse(*p.table(), bindings.Slot{Action: action, Class: input.Gamepad})...)
			}
		}
	}
	return list
}

// setting returns the stick's counterpart of one of the left stick's settings.
func (s stick) setting(left bindings.Setting) bindings.Setting {
	return s.deadZone + left - bindings.LeftDeadZone
}

func (p sticksPage) rows(s stick) []settingRow {
	t := p.text
	return []settingRow{
		{s.setting(bindings.LeftDeadZone), t.DeadZone, t.DeadZoneHelp, p.percent(), nil},
		{s.setting(bindings.LeftSaturation), t.Saturation, t.SaturationHelp, p.percent(), nil},
		{s.setting(bindings.LeftCurve), t.Curve, t.CurveHelp, unit{"{1}", 1, 1}, nil},
		{s.setting(bindings.LeftSensitivity), t.Sensitivity, t.SensitivityHelp, p.factor(1), nil},
		{setting: s.setting(bindings.LeftInvertX), label: t.InvertX, help: t.InvertHelp},
		{setting: s.setting(bindings.LeftInvertY), label: t.InvertY, help: t.InvertHelp},
	}
}

func (p sticksPage) settings() (rows []settingRow) {
	for _, s := range p.sticks() {
		rows = append(rows, p.under(s.name, p.rows(s))...)
	}
	return rows
}

// plot shows the raw position as a ring and the resolved one as a dot, over the dead zone.
func (p sticksPage) plot(f *ui.Form, box ui.Rect, s stick) {
	f.Fill(box, ui.Corner, f.Panel)
	var raw, resolved ui.Rect // the legend
	if f.Narrow() {
		resolved = box.CutRight(box.W*0.4).Centered(box.W*0.4, min(box.H, 48))
		raw = resolved.CutTop(resolved.H / 2)
	} else {
		resolved = box.CutBottom(24).Inset(2, 1)
		raw = resolved.CutLeft(resolved.W * 0.46)
	}
	radius := min(62, box.H/2-4)
	center, table := box.Middle().Add(dmath.NewVec2(0, 2)), p.table()
	f.Disc(center, radius, f.Control)
	f.Circle(center, radius*table.Setting(s.setting(bindings.LeftSaturation)), f.Muted, ui.Opaque(f.Background))
	f.Circle(center, radius*table.Setting(s.deadZone), f.Muted, f.Control)
	crosshair(f, center, radius)
	ring(f, center.Add(s.position.MulScalar(radius)), 6)
	f.Disc(center.Add(table.ShapeStick(s.control, s.position).MulScalar(radius)), 3.5, f.Accent)

	ring(f, raw.CutLeft(18).Middle(), 5)
	f.Write(raw, p.text.Raw, ui.Type{Size: ui.Small, Color: f.Muted})
	f.Disc(resolved.CutLeft(18).Middle(), 3.5, f.Accent)
	f.Write(resolved, p.text.Resolved, ui.Type{Size: ui.Small, Color: f.Muted})
}

func ring(f *ui.Form, at dmath.Vec2, radius float64) {
	f.Disc(at, radius, f.Text)
	f.Disc(at, radius-1.5, f.Panel)
}

func crosshair(f *ui.Form, center dmath.Vec2, radius float64) {
	at := ui.Rect{X: center.X, Y: center.Y}
	f.Fill(at.Centered(2*radius, 1), 0, ui.Fade(f.Muted, 0.25))
	f.Fill(at.Centered(1, 2*radius), 0, ui.Fade(f.Muted, 0.25))
}
