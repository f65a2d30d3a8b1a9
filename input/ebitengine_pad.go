package input

import (
	"errors"
	"image/color"
	"regexp"
	"runtime"
	"strconv"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/input/mapping"
)

// engineButtons gives Ebitengine's name for the standard buttons that it has.
var engineButtons = map[Control]ebiten.StandardGamepadButton{
	PadSouth:         ebiten.StandardGamepadButtonRightBottom,
	PadEast:          ebiten.StandardGamepadButtonRightRight,
	PadWest:          ebiten.StandardGamepadButtonRightLeft,
	PadNorth:         ebiten.StandardGamepadButtonRightTop,
	LeftShoulder:     ebiten.StandardGamepadButtonFrontTopLeft,
	RightShoulder:    ebiten.StandardGamepadButtonFrontTopRight,
	LeftTrigger:      ebiten.StandardGamepadButtonFrontBottomLeft,
	RightTrigger:     ebiten.StandardGamepadButtonFrontBottomRight,
	PadBack:          ebiten.StandardGamepadButtonCenterLeft,
	PadStart:         ebiten.StandardGamepadButtonCenterRight,
	PadGuide:         ebiten.StandardGamepadButtonCenterCenter,
	LeftStickPress:   ebiten.StandardGamepadButtonLeftStick,
	RightStickPress:  ebiten.StandardGamepadButtonRightStick,
	DPad.Part(Up):    ebiten.StandardGamepadButtonLeftTop,
	DPad.Part(Down):  ebiten.StandardGamepadButtonLeftBottom,
	DPad.Part(Left):  ebiten.StandardGamepadButtonLeftLeft,
	DPad.Part(Right): ebiten.StandardGamepadButtonLeftRight,
}

// enginePad is one connection of a pad. Ebitengine reuses its ids, so a change
// of GUID or name under one id is another pad.
type enginePad struct {
	id         ebiten.GamepadID
	guid, name string
	feed       *Feed           // nil if the hub had no room
	buttons    [rawSlots]uint8 // Ebitengine's number for each slot
	seenAt     int
}

func connectEnginePad(port *Port, id ebiten.GamepadID) *enginePad {
	p := &enginePad{id: id, guid: ebiten.GamepadSDLID(id), name: ebiten.GamepadName(id)}
	feed, err := NewFeed(p.describe(), p)
	if err != nil || port.Connect(feed) != nil {
		return p
	}
	for slot := range p.buttons {
		p.buttons[slot] = uint8(engineButtons[feed.layout.control(slot)])
	}
	feed.pollWith(p.read, func(c Control) bool {
		_, known := engineButtons[c]
		return c.IsRaw() || feed.info.Standard && (known || c.kind == KindStick)
	})
	feed.yields, p.feed = true, feed
	return p
}

func (p *enginePad) describe() Info {
	info := Info{
		Name:       p.name,
		Standard:   ebiten.IsStandardGamepadLayoutAvailable(p.id),
		Axes:       min(ebiten.GamepadAxisCount(p.id), maxAxes),
		Buttons:    min(ebiten.GamepadButtonCount(p.id), maxButtons),
		FoldedHats: true,
	}
	info.GUID, _ = mapping.ParseGUID(p.guid) // unknown if malformed
	if info.GUID.Vendor() == 0 {
		info.Vendor, info.Product = idsInName(p.name)
	}
	const xinput = "78696e707574" // on Windows, the others are DirectInput devices
	if runtime.GOOS != "android" && (runtime.GOOS != "windows" || strings.HasPrefix(p.guid, xinput)) {
		info.Features = FeatureRumble
	}
	if runtime.GOOS == "linux" {
		askKernel(&info)
	}
	return info
}

// browserIDs matches how Chromium and Firefox put the ids into a pad's name.
var browserIDs = regexp.MustCompile(`(?i)vendor: ([0-9a-f]{4}) product: ([0-9a-f]{4})|^([0-9a-f]{1,4})-([0-9a-f]{1,4})-`)

func idsInName(name string) (vendor, product uint16) {
	m := browserIDs.FindStringSubmatch(name)
	if m == nil {
		return 0, 0
	}
	v, _ := strconv.ParseUint(m[1]+m[3], 16, 16)
	p, _ := strconv.ParseUint(m[2]+m[4], 16, 16)
	return uint16(v), uint16(p)
}

// replaced looks at the name only in every fourth round. It costs as much as two
// controls, and hardly ever changes without the GUID.
func (p *enginePad) replaced(round int) bool {
	return p.guid != ebiten.GamepadSDLID(p.id) || round%4 == 0 && p.name != ebiten.GamepadName(p.id)
}

func (p *enginePad) reshaped() bool {
	info := p.describe()
	info.completeIdentity()
	return p.feed == nil || info != p.feed.info
}

func (p *enginePad) poll(tick int) {
	p.seenAt = tick
	switch f := p.feed; {
	case f == nil:
	case f.isPlain():
		p.readStandard(f.followed, f.device.raw)
		copy(f.next, f.device.raw[:rawSlots])
	default:
		f.poll()
	}
}

func (p *enginePad) read(slot int) float64 {
	switch c := p.feed.layout.control(slot); c.kind {
	case KindJoyAxis:
		return ebiten.GamepadAxisValue(p.id, c.Index())
	case KindJoyButton:
		return truth(ebiten.IsGamepadButtonPressed(p.id, ebiten.GamepadButton(c.index)))
	}
	var state [rawSlots]float64
	p.readStandard([]int32{int32(slot)}, state[:])
	return state[slot]
}

// readStandard reads some slots into a state. It takes a button's value and not
// whether it is pressed, since Ebitengine's threshold for an axis is far from
// half of its travel.
func (p *enginePad) readStandard(slots []int32, state []float64) {
	for _, slot := range slots {
		var value, least float64
		if axis := uint32(slot) - uint32(mapping.LeftX); axis <= uint32(ebiten.StandardGamepadAxisMax) {
			value, least = ebiten.StandardGamepadAxisValue(p.id, ebiten.StandardGamepadAxis(axis)), -1
		} else {
			value = ebiten.StandardGamepadButtonValue(p.id, ebiten.StandardGamepadButton(p.buttons[slot]))
		}
		if inRange := value >= least && value <= 1; !inRange {
			value = p.feed.layout.traits(int(slot)).clean(value)
		}
		state[slot] = value
	}
}

func (p *enginePad) disconnect() {
	if p != nil && p.feed != nil {
		p.feed.Disconnect()
	}
}

func (p *enginePad) Rumble(r Rumble) error {
	ebiten.VibrateGamepad(p.id, &ebiten.VibrateGamepadOptions{
		Duration: r.Duration, StrongMagnitude: r.Left, WeakMagnitude: r.Right,
	})
	return nil
}

func (p *enginePad) RumbleTriggers(Rumble) error { return errors.ErrUnsupported }
func (p *enginePad) SetLED(color.RGBA) error     { return errors.ErrUnsupported }
func (p *enginePad) Battery() (Battery, error)   { return Battery{}, errors.ErrUnsupported }
