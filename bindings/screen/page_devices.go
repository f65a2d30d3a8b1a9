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
	chosen *input.Device
	facts  string
	factAt int // the tick on which facts expire; a battery may be slow to ask
}

func (p *devicesPage) title() string { return p.text.Devices }

func (p *devicesPage) view(f *ui.Form, box ui.Rect) string {
	devices := slices.Clone(p.seat().Devices())
	if len(devices) == 0 {
		f.Write(box, p.text.NoDevices, ui.Type{Color: f.Muted, Centered: true})
		return ""
	}
	if !slices.Contains(devices, p.chosen) {
		p.chosen, p.factAt = append(p.devices(input.Gamepad), devices...)[0], 0
	}
	at, name := slices.Index(devices, p.chosen), p.deviceName(p.chosen)
	if len(devices) > 1 {
		name = fill(p.text.DeviceOf, name, strconv.Itoa(at+1), strconv.Itoa(len(devices)))
	}
	top := box.CutTop(rowHeight)
	f.Row(top)
	if next := f.Chooser(top, name, at, len(devices)); next != at {
		p.chosen, p.factAt = devices[next], 0
	}
	f.Write(box.CutTop(22), p.describe(), ui.Type{Size: ui.Remark, Color: f.Muted, Centered: true})
	p.viewTools(f, box.CutBottom(buttonHeight))
	box.CutBottom(6)
	f.Fill(box, ui.Corner, f.Panel)
	p.viewLive(f, box.Inset(gap, 6), p.chosen)
	return ""
}

func (v *visit) deviceName(d *input.Device) string {
	if info := d.Info(); info.Class == input.Gamepad && info.Name != "" {
		return info.Name
	}
	return v.className(d.Info().Class)
}

func (p *devicesPage) describe() string {
	d, info, now := p.chosen, p.chosen.Info(), p.system.Hub().Tick()
	if info.Class == input.Keyboard {
		return ""
	}
	if now < p.factAt {
		return p.facts
	}
	facts := []string{pick(info.Standard, p.text.StandardLayout, p.text.NoLayout)}
	if d.Setup().Mapping != "" {
		facts[0] = p.text.OwnLayout
	}
	if len(d.Setup().Calibration) > 0 {
		facts = append(facts, p.text.Calibrated)
	}
	if battery, err := d.Battery(); err == nil {
		facts = append(facts, pick(battery.Wired, p.text.Wired, unit{p.text.Battery, 100, 0}.write(battery.Level)))
	}
	if info.Vendor != 0 {
		facts = append(facts, info.Model().String())
	}
	p.facts, p.factAt = strings.Join(facts, "   ·   "), now+p.system.TPS()/2
	return p.facts
}

func (p *devicesPage) viewTools(f *ui.Form, box ui.Rect) {
	d, info, t := p.chosen, p.chosen.Info(), p.text
	rumbles := info.Features&input.FeatureRumble != 0
	tools := []choice{
		{t.Test, t.TestHelp, false, func() { p.show(&tester{visit: p.visit, device: d}) }},
		{t.Rumble, pick(rumbles, t.RumbleHelp, t.NoRumble), !rumbles, p.rumble},
		{t.Calibrate, t.CalibrateHelp, !info.Standard && info.Axes == 0, func() { p.show(p.newCalibration(d)) }},
		{t.Map, t.MapHelp, info.Axes+info.Buttons+info.Hats == 0, func() { p.show(p.newMapping(d)) }},
		{t.Forget, t.ForgetHelp, p.table().Setup(info.Model()).Equal(input.Setup{}), p.forget},
	}
	box = box.Inset(-3, 0)
	f.Row(box)
	for i, tool := range tools {
		if f.Button(box.Column(i, len(tools)).Inset(3, 0), tool.label, !tool.refused) {
			tool.do()
		}
		if f.HasFocus() {
			f.Help = tool.outcome
		}
	}
}

func (p *devicesPage) rumble() {
	if p.chosen.Rumble(input.Rumble{Left: 0.8, Right: 0.8, Duration: 400 * time.Millisecond}) != nil {
		p.warn(p.text.NoRumble)
	}
}

func (p *devicesPage) forget() {
	if p.check(p.table().SetSetup(p.chosen.Info().Model(), input.Setup{})) {
		p.tell(p.text.Forgotten)
	}
}
