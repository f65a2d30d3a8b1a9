package vm

import (
	"cmp"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/exp/vmhost"
)

const (
	xbox360GUID     = "030000005e0400008e02000014010000"
	flightStickGUID = "03000000091200000100000011010000"
	unknownPadGUID  = "03000000091200000400000011010000"
)

// A Pad is an injected gamepad or joystick.
type Pad struct {
	guest   *Guest
	state   vmhost.GamepadState
	rumbles []vmhost.GamepadVibration
}

// PadOptions describes a device. Nil means the defaults.
type PadOptions struct {
	// Name and GUID default to those of an Xbox 360 pad on Linux, or for a
	// joystick to ones that no mapping database knows. Ebitengine replaces the
	// name of a GUID in its database, so a pad with only a Name gets an unknown
	// GUID.
	Name, GUID string
	// Axes and Buttons count a joystick's raw controls: 4 and 16 by default.
	// A hat is four buttons. A negative count means none.
	Axes, Buttons int
}

// PlugPad plugs in a pad with the standard layout. Its raw controls follow the
// standard ones as an Xbox 360 pad's do on Linux: 6 axes and 15 buttons.
func (g *Guest) PlugPad(opts *PadOptions) *Pad {
	o := cmp.Or(opts, &PadOptions{})
	guid := xbox360GUID
	if o.Name != "" {
		guid = unknownPadGUID
	}
	p := g.PlugJoystick(&PadOptions{
		Name:    cmp.Or(o.Name, "Xbox 360 Controller"),
		GUID:    cmp.Or(o.GUID, guid),
		Axes:    6,
		Buttons: 15,
	})
	p.state.StandardAxes = map[ebiten.StandardGamepadAxis]float64{}
	p.state.StandardButtons = map[ebiten.StandardGamepadButton]vmhost.GamepadStandardButtonState{}
	p.LeftStick(0, 0)
	p.RightStick(0, 0)
	for button := range ebiten.StandardGamepadButtonMax + 1 {
		p.Release(button)
	}
	return p
}

// PlugJoystick plugs in a device with raw controls only, all at 0.
func (g *Guest) PlugJoystick(opts *PadOptions) *Pad {
	o := cmp.Or(opts, &PadOptions{})
	p := &Pad{guest: g, state: vmhost.GamepadState{
		Name:    cmp.Or(o.Name, "Test Flight Stick"),
		SDLID:   cmp.Or(o.GUID, flightStickGUID),
		Axes:    make([]float64, max(0, cmp.Or(o.Axes, 4))),
		Buttons: make([]bool, max(0, cmp.Or(o.Buttons, 16))),
	}}
	p.Plug()
	return p
}

// Plug plugs the device back in, with its controls as they were left. As in
// Ebitengine, it gets the lowest free id.
func (p *Pad) Plug() {
	g := p.guest
	if slices.Contains(g.pads, p) {
		return
	}
	if !slices.Contains(g.pads, nil) {
		g.pads = append(g.pads, nil)
	}
	id := slices.Index(g.pads, nil)
	g.pads[id], p.state.ID = p, ebiten.GamepadID(id)
}

// Unplug pulls the device out.
func (p *Pad) Unplug() {
	if id := slices.Index(p.guest.pads, p); id >= 0 {
		p.guest.pads[id] = nil
	}
}

// SetAxis sets a raw axis, in -1..1.
func (p *Pad) SetAxis(index int, value float64) { p.state.Axes[index] = value }

// SetButton sets a raw button.
func (p *Pad) SetButton(index int, down bool) { p.state.Buttons[index] = down }

// TapButton runs two ticks: one with a raw button down, and one with it up.
func (p *Pad) TapButton(index int) {
	p.SetButton(index, true)
	p.guest.Tick(1)
	p.SetButton(index, false)
	p.guest.Tick(1)
}

// Rumbles returns the rumble that the game has asked of the device, oldest
// first. Only the last request of a tick is seen.
func (p *Pad) Rumbles() []vmhost.GamepadVibration { return slices.Clone(p.rumbles) }

func (g *Guest) onRumble(v vmhost.GamepadVibration) {
	if p := g.pads[v.GamepadID]; p != nil {
		p.rumbles = append(p.rumbles, v)
	}
}

func (g *Guest) padStates() []vmhost.GamepadState {
	var states []vmhost.GamepadState
	for _, p := range g.pads {
		if p != nil {
			states = append(states, p.state)
		}
	}
	return states
}
