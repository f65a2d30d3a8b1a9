package input

import (
	"fmt"
	"image/color"
	"slices"
)

// Virtual is a backend whose devices are set from code, for tests, bots and
// on-screen controls. The zero value is ready, and has the focus.
type Virtual struct {
	devices   []*VirtualDevice
	touches   []Touch
	unfocused bool
}

// VirtualDevice is set through its [Feed], and remembers the output it is sent.
// It comes from [Virtual.Attach].
type VirtualDevice struct {
	*Feed
	// LastRumble, LastTriggerRumble and LED are the latest that the device was sent.
	LastRumble, LastTriggerRumble Rumble
	LED                           color.RGBA
	// Power is what [Device.Battery] reports. It starts full.
	Power Battery
}

// Attach adds a device, which appears on the hub's next update. The error is
// for counts past their limits, that of 256 devices included.
func (v *Virtual) Attach(info Info) (*VirtualDevice, error) {
	v.devices = slices.DeleteFunc(v.devices, func(d *VirtualDevice) bool { return d.gone })
	if len(v.devices) >= maxDevices {
		return nil, fmt.Errorf("past the limit of %d devices at once", maxDevices)
	}
	info.Virtual = true
	d := &VirtualDevice{Power: Battery{Level: 1}}
	feed, err := NewFeed(info, (*virtualOutput)(d))
	if err != nil {
		return nil, err
	}
	d.Feed = feed
	v.devices = append(v.devices, d)
	return d, nil
}

// AttachPad attaches a standard pad with every kind of output. It panics past 256 devices.
func (v *Virtual) AttachPad() *VirtualDevice {
	all := FeatureRumble | FeatureTriggerRumble | FeatureLED | FeatureBattery
	return v.mustAttach(Info{Name: "Virtual pad", Standard: true, Features: all})
}

// AttachKeyboard attaches a keyboard with its mouse. It panics past 256 devices.
func (v *Virtual) AttachKeyboard() *VirtualDevice {
	return v.mustAttach(Info{Name: "Virtual keyboard", Class: Keyboard})
}

func (v *Virtual) mustAttach(info Info) *VirtualDevice {
	d, err := v.Attach(info)
	if err != nil {
		panic("input: " + err.Error())
	}
	return d
}

// SetFocus says whether the window has the focus, from the next update.
func (v *Virtual) SetFocus(focused bool) { v.unfocused = !focused }

// SetTouches says which fingers are down, from the next update.
func (v *Virtual) SetTouches(touches ...Touch) { v.touches = append(v.touches[:0], touches...) }

// Poll implements [Backend]. The devices go with it to another hub, as real ones do
// for a game that makes a system for each scene.
func (v *Virtual) Poll(port *Port) {
	port.SetFocus(!v.unfocused)
	port.SetTouches(v.touches)
	for _, d := range v.devices {
		if d.hub != nil && d.hub != port.hub {
			d.hub.release(d.Feed)
			port.Resume()
		}
		if d.hub == nil && !d.gone {
			_ = port.Connect(d.Feed) // on a full hub it waits for room
		}
	}
}

// Close implements [Backend].
func (v *Virtual) Close() error {
	v.devices = nil
	return nil
}

// Device returns the device as the hub shows it, or nil while it does not.
func (d *VirtualDevice) Device() *Device { return d.device }

type virtualOutput VirtualDevice

func (o *virtualOutput) Rumble(r Rumble) error {
	o.LastRumble = r
	return nil
}

func (o *virtualOutput) RumbleTriggers(r Rumble) error {
	o.LastTriggerRumble = r
	return nil
}

func (o *virtualOutput) SetLED(c color.RGBA) error {
	o.LED = c
	return nil
}

func (o *virtualOutput) Battery() (Battery, error) { return o.Power, nil }
