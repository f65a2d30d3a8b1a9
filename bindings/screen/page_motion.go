package screen

import (
	"math"
	"slices"
	"strconv"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// motionPage has the gyro's settings, beside a picture of what the gyro and a flick stick do.
type motionPage struct {
	*visit
	aim  dmath.Vec2 // degrees from straight ahead
	tick int        // on which aim was last moved
}

// addMotionPage puts the page after the sticks', once the table binds the gyro or a flick.
func (v *visit) addMotionPage() {
	const at = 2
	table := *v.table()
	if _, has := v.pages[at].(*motionPage); has || table == v.paged {
		return
	}
	if v.paged = table; binds(table, withKind(input.KindGyro)) || binds(table, withStep("flick")) {
		if v.pages = slices.Insert(v.pages, at, page(&motionPage{visit: v})); v.page >= at {
			v.page++
		}
	}
}

func (p *motionPage) title() string { return p.text.Motion }

func (v *visit) motionRows() []settingRow {
	t, space := v.text, int(v.table().Setting(bindings.GyroSpace))
	spaceHelp := []string{t.PlayerSpaceHelp, t.WorldSpaceHelp, t.LocalSpaceHelp}[space]
	return []settingRow{
		{bindings.GyroSensitivity, t.Sensitivity, t.GyroSensitivityHelp, v.factor(1), []string{t.Off}},
		{bindings.GyroSpace, t.GyroSpace, spaceHelp, unit{}, []string{t.PlayerSpace, t.WorldSpace, t.LocalSpace}},
		{setting: bindings.GyroInvertX, label: t.InvertX, help: t.InvertHelp},
		{setting: bindings.GyroInvertY, label: t.InvertY, help: t.InvertHelp},
	}
}

// sensor returns the owner's pad with a motion sensor, or else why there is none.
func (p *motionPage) sensor() (pad *input.Device, lack string) {
	pads := p.devices(input.Gamepad)
	if i := slices.IndexFunc(pads, func(d *input.Device) bool { return d.Info().Has(input.PadGyro) }); i >= 0 {
		return pads[i], ""
	}
	return nil, pick(len(pads) > 0, p.text.NoMotion, fill(p.text.NotConnected, p.text.Gamepad))
}

func (p *motionPage) view(f *ui.Form, box ui.Rect) (clears string) {
	pad, lack := p.sensor()
	p.follow(pad)
	f.List(box, func(space *ui.Rect) {
		f.Heading(space.CutTop(headingHeight), p.name(input.PadGyro))
		if pad == nil {
			note(f, space.CutTop(rowHeight), lack)
		}
		if p.viewPlotted(f, space, box.H, p.motionRows(), func(box ui.Rect) { p.plot(f, box, pad != nil) }) {
			clears = p.text.Default
		}
		space.CutTop(gap)
		row := space.CutTop(buttonHeight)
		f.Row(row)
		if f.Button(row.Centered(min(row.W, 200), row.H), p.text.Calibrate, pad != nil) {
			p.show(&gyroCalibration{visit: p.visit, device: pad, calibrator: input.NewGyroCalibrator(pad)})
		}
		if f.HasFocus() {
			f.Help = pick(pad == nil, lack, p.text.GyroCalibrateHelp)
		}
	})
	return clears
}

// plotReach is the degrees from the middle of the plot to its rim.
const plotReach = 45

// follow turns the aim as the game's view would turn, once a tick. The rim stops it,
// and nothing draws it back, so that drift shows.
func (p *motionPage) follow(pad *input.Device) {
	table, now := p.table(), p.system.Hub().Tick()
	if now == p.tick {
		return
	}
	if now > p.tick+1 { // the page was out of view
		p.aim = dmath.Vec2{}
	}
	turn := pad.Turn(input.GyroSpace(table.Setting(bindings.GyroSpace))).MulScalar(table.Setting(bindings.GyroSensitivity))
	p.aim.X += turn.X * (1 - 2*table.Setting(bindings.GyroInvertX))
	p.aim.Y += turn.Y * (1 - 2*table.Setting(bindings.GyroInvertY))
	p.aim, p.tick = p.aim.DivScalar(max(p.aim.Magnitude()/plotReach, 1)), now
}

// flickStick returns where the owner holds a stick that flicks.
func (p *motionPage) flickStick() dmath.Vec2 {
	var s stick
	for _, b := range (sticksPage{p.visit}).adjustable() {
		for _, d := range p.devices(input.Gamepad) {
			if b.HasStep("flick") {
				s.notice(d.Vector(b.Controls()[0]))
			}
		}
	}
	return s.position
}

// plot shows the gyro's aim as a dot, with its degrees, and a flick stick as a ring.
func (p *motionPage) plot(f *ui.Form, box ui.Rect, hasGyro bool) {
	f.Fill(box, ui.Corner, f.Panel)
	if legend := box.CutBottom(18); hasGyro {
		degrees := func(x float64) string { return strconv.Itoa(int(math.Round(x))) + "°" }
		f.Write(legend, p.list(degrees(p.aim.X), degrees(p.aim.Y)), ui.Type{Size: ui.Small, Color: f.Muted, Centered: true})
	}
	center, radius := box.Middle().Add(dmath.NewVec2(0, 2)), min(62, box.H/2-4)
	f.Circle(center, radius, f.Muted, ui.Opaque(f.Background))
	crosshair(f, center, radius)
	if tilt := p.flickStick(); !tilt.IsZero() {
		ring(f, center.Add(tilt.MulScalar(radius)), 6)
	}
	if hasGyro {
		f.Disc(center.Add(p.aim.MulScalar(radius/plotReach)), 4, f.Accent)
	}
}
