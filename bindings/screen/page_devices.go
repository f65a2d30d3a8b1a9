package screen

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// devicesPage shows one of the owner's devices live, with the tools for it.
type devicesPage struct {
	*visit
	chosen  *input.Device
	battery input.Battery
	powered bool // battery is known
	factAt  int  // the tick on which that expires; a battery may be slow to ask
}

func (p *devicesPage) title() string { return p.text.Devices }

func (p *devicesPage) view(f *ui.Form, box ui.Rect) string {
	devices := slices.Clone(p.seat().Devices())
	if len(devices) == 0 {
		note(f, box, p.text.NoDevices)
		return ""
	}
	if !slices.Contains(devices, p.chosen) {
		p.chosen, p.factAt = append(p.devices(input.Gamepad), devices...)[0], 0
	}
	const leastHeight = 230
	f.AtLeast(box, leastHeight, func(box ui.Rect) { p.viewDevice(f, box, devices) })
	return ""
}

func (p *devicesPage) viewDevice(f *ui.Form, box ui.Rect, devices []*input.Device) {
	at, name := slices.Index(devices, p.chosen), p.deviceName(p.chosen)
	if len(devices) > 1 {
		name = fill(p.text.DeviceOf, name, strconv.Itoa(at+1), strconv.Itoa(len(devices)))
	}
	top := box.CutTop(rowHeight)
	f.Row(top)
	if next := f.Chooser(top, name, at, len(devices)); next != at {
		p.chosen, p.factAt = devices[next], 0
	}
	facts := p.describe()
	f.Say(name, p.list(facts...))
	f.Write(box.CutTop(pick(f.Narrow(), 30.0, 22)), strings.Join(facts, "  ·  "), ui.Type{Size: ui.Remark, Color: f.Muted, Centered: true})
	p.viewTools(f, &box)
	box.CutBottom(6)
	f.Fill(box, ui.Corner, f.Panel)
	p.viewLive(f, box.Inset(gap, 6), p.chosen)
}

func isOnScreen(d *input.Device) bool { return len(d.OnScreen().Controls) > 0 }

func (v *visit) deviceName(d *input.Device) string {
	if isOnScreen(d) {
		return v.text.TouchControls
	}
	if info := d.Info(); info.Class == input.Gamepad && info.Name != "" {
		return info.Name
	}
	return v.className(d.Info().Class)
}

func (p *devicesPage) describe() []string {
	d, info, now := p.chosen, p.chosen.Info(), p.system.Hub().Tick()
	if info.Class == input.Keyboard {
		return nil
	}
	if now >= p.factAt {
		battery, err := d.Battery()
		p.battery, p.powered, p.factAt = battery, err == nil, now+p.system.TPS()/2
	}
	facts := []string{pick(info.Standard, p.text.StandardLayout, p.text.NoLayout)}
	if d.Setup().Mapping != "" {
		facts[0] = p.text.OwnLayout
	}
	if len(d.Setup().Calibration) > 0 {
		facts = append(facts, p.text.Calibrated)
	}
	if p.powered {
		facts = append(facts, pick(p.battery.Wired, p.text.Wired, p.number(unit{p.text.Battery, 100, 0}, p.battery.Level)))
	}
	if info.Vendor != 0 {
		facts = append(facts, info.Model().String())
	}
	return facts
}

// viewTools cuts their buttons off the bottom of a box.
func (p *devicesPage) viewTools(f *ui.Form, box *ui.Rect) {
	d, info, t := p.chosen, p.chosen.Info(), p.text
	rumbles := info.Features&input.FeatureRumble != 0
	tools := []choice{
		{t.Test, t.TestHelp, false, func() { p.show(p.newTester(d)) }},
		{t.Rumble, pick(rumbles, t.RumbleHelp, t.NoRumble), !rumbles, p.rumble},
		{t.Calibrate, t.CalibrateHelp, !info.Standard && info.Axes == 0, func() { p.show(p.newCalibration(d)) }},
		{t.Map, t.MapHelp, info.Axes+info.Buttons+info.Hats == 0, func() { p.show(p.newMapping(d)) }},
		{t.Forget, t.ForgetHelp, p.setupOf(d).Equal(input.Setup{}), p.forget},
	}
	if isOnScreen(d) { // which neither rumble nor drift, and have their layout
		tools = slices.Replace(tools, 1, 4, choice{t.Arrange, t.ArrangeHelp, false, func() { p.show(p.newArranger(d)) }})
	}
	lines := slices.Collect(slices.Chunk(tools, pick(f.Narrow(), 3, len(tools))))
	space := box.CutBottom(float64(len(lines))*(buttonHeight+4)-4).Inset(-3, 0)
	for _, line := range lines {
		row := space.CutTop(buttonHeight)
		space.CutTop(4)
		f.Row(row)
		for i, tool := range line {
			if f.Button(row.Column(i, len(line)).Inset(3, 0), tool.label, !tool.refused) {
				tool.do()
			}
			if f.HasFocus() {
				f.Help = tool.outcome
			}
		}
	}
}

func (p *devicesPage) rumble() {
	if p.chosen.Rumble(input.Rumble{Left: 0.8, Right: 0.8, Duration: 400 * time.Millisecond}) != nil {
		p.warn(p.text.NoRumble)
	}
}

func (p *devicesPage) forget() {
	if p.check(p.table().SetSetup(p.setupKey(p.chosen), input.Setup{})) {
		p.tell(p.text.Forgotten)
	}
}
