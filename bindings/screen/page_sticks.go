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
}

func (p sticksPage) title() string { return p.text.Sticks }

func (p sticksPage) view(f *ui.Form, box ui.Rect) (clears string) {
	f.List(box, func(space *ui.Rect) {
		for _, s := range p.sticks() {
			rows := p.rows(s)
			f.Heading(space.CutTop(headingHeight), s.name)
			section := space.CutTop(rowHeight * float64(len(rows)))
			sliders := section
			p.plot(f, sliders.CutRight(160).Inset(0, 1), s)
			sliders.CutRight(4)
			for _, row := range rows {
				if f.Row(section); p.viewSetting(f, sliders.CutTop(rowHeight), row) {
					clears = p.text.Default
				}
			}
		}
	})
	return clears
}

// sticks has the standard two, and raw sticks if the game or the player has bound any.
func (p sticksPage) sticks() []stick {
	sticks := []stick{
		{name: p.text.LeftStick, control: input.LeftStick, deadZone: bindings.LeftDeadZone},
		{name: p.text.RightStick, control: input.RightStick, deadZone: bindings.RightDeadZone},
	}
	raw := stick{name: p.text.OtherSticks, deadZone: bindings.RawDeadZone}
	pads, rawSticks := p.devices(input.Gamepad), p.rawSticks()
	for _, d := range pads {
		for i := range sticks {
			sticks[i].notice(d.Vector(sticks[i].control))
		}
		for _, axes := range rawSticks {
			if !d.Info().Standard || axes[0].Model() != (input.Model{}) {
				raw.notice(dmath.NewVec2(d.Value(axes[0]), d.Value(axes[1])))
			}
		}
	}
	standard := func(d *input.Device) bool { return d.Info().Standard }
	switch {
	case len(rawSticks) == 0:
		return sticks
	case len(pads) > 0 && !slices.ContainsFunc(pads, standard):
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

func (p sticksPage) rawSticks() (axes [][]input.Control) {
	for _, action := range shown(*p.table()) {
		for _, b := range p.table().Bindings(action, input.Gamepad) {
			if b.Form() == bindings.FormStick {
				axes = append(axes, b.Controls())
			}
		}
	}
	return axes
}

// setting returns the stick's counterpart of one of the left stick's settings.
func (s stick) setting(left bindings.Setting) bindings.Setting {
	return s.deadZone + left - bindings.LeftDeadZone
}

func (p sticksPage) rows(s stick) []settingRow {
	t := p.text
	return []settingRow{
		{s.setting(bindings.LeftDeadZone), t.DeadZone, t.DeadZoneHelp, p.percent()},
		{s.setting(bindings.LeftSaturation), t.Saturation, t.SaturationHelp, p.percent()},
		{s.setting(bindings.LeftCurve), t.Curve, t.CurveHelp, unit{"{1}", 1, 1}},
		{s.setting(bindings.LeftSensitivity), t.Sensitivity, t.SensitivityHelp, p.factor(1)},
		{setting: s.setting(bindings.LeftInvertX), label: t.InvertX, help: t.InvertHelp},
		{setting: s.setting(bindings.LeftInvertY), label: t.InvertY, help: t.InvertHelp},
	}
}

// plot shows the raw position as a ring and the resolved one as a dot, over the dead zone.
func (p sticksPage) plot(f *ui.Form, box ui.Rect, s stick) {
	const radius = 62
	f.Fill(box, ui.Corner, f.Panel)
	legend := box.CutBottom(24).Inset(4, 2)
	center, table := box.Middle().Add(dmath.NewVec2(0, 2)), p.table()
	ring := func(at dmath.Vec2, r float64) {
		f.Disc(at, r, f.Text)
		f.Disc(at, r-1.5, f.Panel)
	}
	f.Disc(center, radius, f.Control)
	f.Circle(center, radius*table.Setting(s.setting(bindings.LeftSaturation)), f.Muted, ui.Opaque(f.Background))
	f.Circle(center, radius*table.Setting(s.deadZone), f.Muted, f.Control)
	f.Fill(ui.Rect{X: center.X - radius, Y: center.Y - 0.5, W: 2 * radius, H: 1}, 0, ui.Fade(f.Muted, 0.25))
	f.Fill(ui.Rect{X: center.X - 0.5, Y: center.Y - radius, W: 1, H: 2 * radius}, 0, ui.Fade(f.Muted, 0.25))
	ring(center.Add(s.position.MulScalar(radius)), 6)
	f.Disc(center.Add(table.ShapeStick(s.control, s.position).MulScalar(radius)), 3.5, f.Accent)

	raw, resolved := legend.CutLeft(legend.W*0.44), legend
	ring(raw.CutLeft(18).Middle(), 5)
	f.Write(raw, p.text.Raw, ui.Type{Size: ui.Small, Color: f.Muted})
	f.Disc(resolved.CutLeft(14).Middle(), 3.5, f.Accent)
	f.Write(resolved, p.text.Resolved, ui.Type{Size: ui.Small, Color: f.Muted})
}
