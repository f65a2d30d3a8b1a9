package input

import (
	"errors"
	"image/color"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/input/internal/engine"
	"github.com/ohashi-go/ohashi/input/internal/evdev"
)

// enginePad joins one of Ebitengine's pads to its feed.
type enginePad struct {
	feed   *Feed // nil if the hub had no room
	seenAt int
	kernel *evdev.Pad // nil unless Linux lists it
	engine.Pad

	guessed       bool // that kernel is the right one of several
	newsForKernel bool
}

func (e *Ebitengine) pollPads(port *Port) {
	e.padIDs = e.padIDs[:0]
	if !port.hub.claimed {
		e.padIDs = ebiten.AppendGamepadIDs(e.padIDs)
	}
	// An id changes hands unseen only if one pad leaves and another comes between
	// two ticks. That is rare, so the pads take turns at being checked.
	if e.turn++; e.turn >= len(e.padIDs) {
		e.turn, e.round = 0, e.round+1
	}
	askKernel := e.rescan || e.askKernelAt == port.hub.tick
	for i, id := range e.padIDs {
		for int(id) >= len(e.pads) {
			e.pads = append(e.pads, nil)
		}
		if pad := e.pads[id]; pad == nil || i == e.turn && pad.Replaced(e.round) || e.rescan && pad.reshaped(id) {
			pad.disconnect()
			e.pads[id] = e.connectPad(port, id)
			askKernel = askKernel || e.pads[id].kernel != nil // it may be another pad's sensor
		}
		pad := e.pads[id]
		if pad.poll(port.hub.tick); pad.kernel != nil && pad.pollKernel() {
			askKernel = true
		}
	}
	for id, pad := range e.pads {
		if pad != nil && pad.seenAt != port.hub.tick {
			pad.disconnect()
			e.pads[id] = nil
		}
	}
	if e.rescan = false; askKernel {
		e.askKernelAgain()
	}
}

func (e *Ebitengine) connectPad(port *Port, id ebiten.GamepadID) *enginePad {
	p := &enginePad{Pad: engine.OpenPad(id, maxAxes, maxButtons)}
	e.joinKernel(p, evdev.List())
	feed, err := NewFeed(p.describe(), p)
	if err != nil || port.Connect(feed) != nil {
		p.disconnect()
		return p
	}
	read := p.Read
	if p.kernel != nil {
		read = p.readJoined
		e.askKernelAt = port.hub.tick + port.hub.tps/4 + 1 // for the parts that come after the pad
	}
	feed.state.PollWith(read, p.Has)
	feed.yields, p.feed = true, feed
	return p
}

func (p *enginePad) describe() Info {
	f := &p.Facts
	info := Info{
		Name: f.Name, GUID: f.GUID, Vendor: f.Vendor, Product: f.Product,
		Standard: f.Standard, Axes: f.Axes, Buttons: f.Buttons, Hats: f.Hats, FoldedHats: true,
	}
	if f.Rumbles {
		info.Features = FeatureRumble
	}
	if p.kernel != nil {
		p.describeFromKernel(&info)
	}
	return info
}

func (p *enginePad) reshaped(id ebiten.GamepadID) bool {
	return p.feed == nil || engine.OpenPad(id, maxAxes, maxButtons).Facts != p.Facts
}

func (p *enginePad) poll(tick int) {
	if p.seenAt = tick; p.feed != nil {
		p.feed.poll()
	}
}

func (p *enginePad) disconnect() {
	if p == nil {
		return
	}
	p.kernel.Close()
	if p.kernel = nil; p.feed != nil {
		p.Motors.Close()
		p.feed.Disconnect()
	}
}

func (p *enginePad) Rumble(r Rumble) error {
	p.Motors.Run(r.Left, r.Right, r.Duration)
	return nil
}

func (p *enginePad) RumbleTriggers(Rumble) error { return errors.ErrUnsupported }
func (p *enginePad) SetLED(color.RGBA) error     { return errors.ErrUnsupported }
