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
