package engine

import (
	"runtime"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/input/mapping"
)

// rawSlots is where a pad's raw buttons start. Its raw axes follow them.
const rawSlots = int(mapping.RightTrigger) + 1

// buttons gives Ebitengine's name for the standard buttons that it has.
var buttons = map[mapping.Output]ebiten.StandardGamepadButton{
	mapping.A:             ebiten.StandardGamepadButtonRightBottom,
	mapping.B:             ebiten.StandardGamepadButtonRightRight,
	mapping.X:             ebiten.StandardGamepadButtonRightLeft,
	mapping.Y:             ebiten.StandardGamepadButtonRightTop,
	mapping.LeftShoulder:  ebiten.StandardGamepadButtonFrontTopLeft,
	mapping.RightShoulder: ebiten.StandardGamepadButtonFrontTopRight,
	mapping.LeftTrigger:   ebiten.StandardGamepadButtonFrontBottomLeft,
	mapping.RightTrigger:  ebiten.StandardGamepadButtonFrontBottomRight,
	mapping.Back:          ebiten.StandardGamepadButtonCenterLeft,
	mapping.Start:         ebiten.StandardGamepadButtonCenterRight,
	mapping.Guide:         ebiten.StandardGamepadButtonCenterCenter,
	mapping.LeftStick:     ebiten.StandardGamepadButtonLeftStick,
	mapping.RightStick:    ebiten.StandardGamepadButtonRightStick,
	mapping.DPadUp:        ebiten.StandardGamepadButtonLeftTop,
	mapping.DPadDown:      ebiten.StandardGamepadButtonLeftBottom,
	mapping.DPadLeft:      ebiten.StandardGamepadButtonLeftLeft,
	mapping.DPadRight:     ebiten.StandardGamepadButtonLeftRight,
}

// Facts is what Ebitengine says of a pad.
type Facts struct {
	Name            string
	GUID            mapping.GUID
	Vendor, Product uint16 // if the GUID lacks them
	Standard        bool
	Axes, Buttons   int // each hat is four buttons
	Hats            int // if that is known
	Rumbles         bool
}

// Pad is one connection of a pad. Ebitengine reuses its ids, so a change of GUID
// or name under one id is another pad.
type Pad struct {
	id         ebiten.GamepadID
	axisSlots  int
	buttons    [rawSlots]uint8 // Ebitengine's number for each slot
	guid, name string
	Facts      Facts
	Motors     *Motors
}

// OpenPad returns the pad that has an id now, cut to some numbers of raw controls.
func OpenPad(id ebiten.GamepadID, maxAxes, maxButtons int) Pad {
	p := Pad{id: id, guid: ebiten.GamepadSDLID(id), name: ebiten.GamepadName(id), Motors: &Motors{driver: driverOf(id)}}
	p.Facts = Facts{
		Name:     p.name,
		Standard: ebiten.IsStandardGamepadLayoutAvailable(id),
		Axes:     min(ebiten.GamepadAxisCount(id), maxAxes),
		Buttons:  min(ebiten.GamepadButtonCount(id), maxButtons),
	}
	p.Facts.GUID, _ = mapping.ParseGUID(p.guid) // unknown if malformed
	if p.Facts.GUID.Vendor() == 0 {
		p.Facts.Vendor, p.Facts.Product = idsInName(p.name)
	}
	if isXInput(p.Facts.GUID) {
		p.Facts.Hats = 1
	}
	p.Facts.Rumbles = rumbles(runtime.GOOS, p.Facts.GUID, p.name)
	p.axisSlots = rawSlots + p.Facts.Buttons
	for output, button := range buttons {
		p.buttons[output] = uint8(button)
	}
	return p
}

// Replaced reports whether another pad has taken the id. It looks at the name only
// in every fourth round, as that hardly ever changes without the GUID.
func (p *Pad) Replaced(round int) bool {
	return p.guid != ebiten.GamepadSDLID(p.id) || round%4 == 0 && p.name != ebiten.GamepadName(p.id)
}

// Has reports whether Ebitengine can read a slot.
func (p *Pad) Has(slot int) bool {
	if slot >= rawSlots {
		return slot < p.axisSlots+p.Facts.Axes
	}
	_, known := buttons[mapping.Output(slot)]
	return p.Facts.Standard && (known || isStick(slot))
}

func isStick(slot int) bool { return slot >= int(mapping.LeftX) && slot <= int(mapping.RightY) }

// Read returns a slot's value. Of a standard button it takes the value and not
// whether it is pressed, since Ebitengine's threshold for an axis is far from
// half of its travel.
func (p *Pad) Read(slot int) float64 {
	switch {
	case isStick(slot):
		return ebiten.StandardGamepadAxisValue(p.id, ebiten.StandardGamepadAxis(slot-int(mapping.LeftX)))
	case slot < rawSlots:
		return ebiten.StandardGamepadButtonValue(p.id, ebiten.StandardGamepadButton(p.buttons[slot]))
	case slot >= p.axisSlots:
		return p.Axis(slot - p.axisSlots)
	case p.Button(slot - rawSlots):
		return 1
	}
	return 0
}

// Axis returns a raw axis.
func (p *Pad) Axis(index int) float64 { return ebiten.GamepadAxisValue(p.id, index) }

// Button reports whether a raw button is down.
func (p *Pad) Button(index int) bool {
	return ebiten.IsGamepadButtonPressed(p.id, ebiten.GamepadButton(index))
}
