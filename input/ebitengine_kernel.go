package input

import (
	"errors"
	"fmt"
	"slices"

	"github.com/ohashi-go/ohashi/input/internal/evdev"
)

// On Linux each of Ebitengine's pads is joined to the kernel's device, which
// knows more of it. Ebitengine does not say which device that is. Among several of
// one model the likeliest is taken, and the pad's first presses prove or correct that.

// lookalikes returns the devices that p may be.
func (p *enginePad) lookalikes(all []evdev.Device) []evdev.Device {
	return slices.DeleteFunc(slices.Clone(all), func(d evdev.Device) bool {
		return !d.Is(p.Facts.GUID, p.Facts.Axes, p.Facts.Buttons)
	})
}

// ownerOf returns the pad that is joined to a device, or nil.
func (e *Ebitengine) ownerOf(d *evdev.Device) *enginePad {
	for _, p := range e.pads {
		if p != nil && p.kernel != nil && p.kernel.Sysfs == d.Sysfs {
			return p
		}
	}
	return nil
}

// joinKernel gives p the likeliest device that no other pad has, if there is one.
func (e *Ebitengine) joinKernel(p *enginePad, all []evdev.Device) {
	alike := p.lookalikes(all)
	p.kernel, p.guessed = nil, len(alike) > 1
	free := slices.DeleteFunc(alike, func(d evdev.Device) bool { return e.ownerOf(&d) != nil })
	if d, _ := evdev.Likeliest(free, p); d != nil {
		p.kernel = evdev.Open(d, all)
	}
}

// askKernelAgain brings the pads up to date with the kernel's list.
func (e *Ebitengine) askKernelAgain() {
	all := evdev.List()
	joined := slices.DeleteFunc(slices.Clone(e.pads), func(p *enginePad) bool { return p == nil || p.kernel == nil })
	for _, p := range joined {
		switch {
		case !slices.ContainsFunc(all, func(d evdev.Device) bool { return d.Sysfs == p.kernel.Sysfs }):
			e.rejoinKernel(p, all)
		case p.guessed:
			e.checkGuess(p, all)
		}
	}
	for _, p := range joined {
		p.kernel.FindParts(all)
		info, now := p.feed.info, p.describe()
		info.Serial, info.Features = now.Serial, now.Features
		p.feed.redescribe(info)
	}
}

// rejoinKernel is for a pad whose device has gone. Either Ebitengine is about to
// drop it, or another of its model has taken its id between two ticks.
func (e *Ebitengine) rejoinKernel(p *enginePad, all []evdev.Device) {
	gone := p.kernel
	if e.joinKernel(p, all); p.kernel == nil {
		p.kernel = gone
	} else {
		gone.Close()
	}
}

func (e *Ebitengine) checkGuess(p *enginePad, all []evdev.Device) {
	d, proven := evdev.Likeliest(p.lookalikes(all), p)
	if p.guessed = !proven; !proven {
		return
	}
	if owner := e.ownerOf(d); owner != nil {
		p.kernel, owner.kernel = owner.kernel, p.kernel
	} else {
		p.kernel.Close()
		p.kernel = evdev.Open(d, all)
	}
}

// describeFromKernel fills in what Ebitengine keeps to itself.
func (p *enginePad) describeFromKernel(info *Info) {
	k := p.kernel
	info.Hats, info.Auxiliary, info.Serial = k.Hats(), k.Auxiliary(), k.Serial
	if !k.Rumbles() {
		info.Features &^= FeatureRumble
	}
	if k.Battery != "" {
		info.Features |= FeatureBattery
	}
	if k.HasMotion() {
		info.Features |= FeatureMotion
	}
}

// readJoined is [engine.Pad.Read] for a pad with a device of the kernel's. It
// holds back the releases that come ahead of an unplug, so that those cancel.
func (p *enginePad) readJoined(slot int) float64 {
	value, was := p.Read(slot), p.feed.state.Slots[slot].Next
	if value == 0 && was != 0 && p.kernel.Unplug.Leaving() {
		return was
	}
	if value == 1 && was == 0 && (p.guessed || p.kernel.Unplug.Gone()) {
		p.newsForKernel = true
	}
	return value
}

// pollKernel reads the motion, and reports whether it is time to ask the kernel again.
func (p *enginePad) pollKernel() bool {
	news := p.kernel.ReadMotion(p.feed.WantsMotion(), p.addMotion) || p.newsForKernel
	p.newsForKernel = false
	return news
}

func (p *enginePad) addMotion(s evdev.Sample) {
	vec := func(v [3]float64) Vec3 { return Vec3{v[0], v[1], v[2]} }
	p.feed.AddMotion(Motion{Gyro: vec(s.Gyro), Accel: vec(s.Accel), Elapsed: s.Elapsed})
}

func (p *enginePad) Battery() (Battery, error) {
	level, wired, known := p.kernel.Battery.Read()
	if !known {
		return Battery{}, fmt.Errorf("the device has not told its battery level: %w", errors.ErrUnsupported)
	}
	return Battery{Level: level, Wired: wired}, nil
}
