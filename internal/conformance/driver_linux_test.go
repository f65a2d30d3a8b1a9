package conformance_test

import (
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/rig/kernel"
	"github.com/ohashi-go/ohashi/internal/rig/uhid"
	"github.com/ohashi-go/ohashi/internal/rig/uinput"
)

// driverScenes have devices under the kernel's own HID drivers, and no SDL.
var driverScenes = []scene{
	{"a DualSense has its serial and battery", serialAndBattery},
	{"two sticks of a model get their own serials", serialsFollowTheSticks},
	{"a stick that is swapped between two ticks gets its own serial", swappedSerial},
	{"the same button on two sticks of a model can do two things", twoSticksDoTwoThings},
}

const address1, address2 = "a0:5a:5c:00:00:01", "a0:5a:5c:00:00:02"

// bySerial returns the one pad that has a serial.
func (g *game) bySerial(serial string) (found *input.Device) {
	g.Helper()
	for _, d := range g.system.Hub().Devices() {
		if info := d.Info(); info.Serial == serial && !info.Auxiliary {
			if found != nil {
				g.Fatalf("two pads have the serial %s", serial)
			}
			found = d
		}
	}
	if found == nil {
		g.Fatalf("no pad has the serial %s", serial)
	}
	return found
}

func serialAndBattery(g *game) {
	first, second := uhid.PlugDualSense(g.T, address1), uhid.PlugDualSense(g.T, address2)
	g.tick()
	first.Charge, second.Charging = 4, true
	first.Report(0)
	second.Report(0)
	for serial, want := range map[string]input.Battery{address1: {Level: 0.45}, address2: {Level: 1, Wired: true}} {
		if got, err := g.bySerial(serial).Battery(); got != want || err != nil {
			g.Errorf("%s: got %+v (%v), want %+v", serial, got, err, want)
		}
	}
}

// serialsFollowTheSticks has Ebitengine number two sticks against the order of
// their nodes, and then starts a hub that has not seen them come.
func serialsFollowTheSticks(g *game) {
	unseen := uinput.Plug(g.T, uinput.FortyButtonStick())
	left := uhid.PlugStick(g.T, "L1")
	g.tick()
	unseen.Unplug()
	right := uhid.PlugStick(g.T, "R2")
	g.tick()

	late := input.NewHub(nil, nil)
	defer func() { _ = late.Close() }()
	kernel.Tick(g.T, late.Update)
	for _, d := range late.Devices() {
		d.Reader(input.JoyButton(0))
		d.Reader(input.JoyButton(1))
	}
	left.SetButtons(0b01)
	right.SetButtons(0b10)
	kernel.Tick(g.T, func() { late.Update(); g.system.Update() })
	for _, hub := range []*input.Hub{g.system.Hub(), late} {
		pressed := map[string][2]bool{}
		for _, d := range hub.Devices() {
			pressed[d.Info().Serial] = [2]bool{d.Pressed(input.JoyButton(0)), d.Pressed(input.JoyButton(1))}
		}
		if pressed["L1"] != [2]bool{true, false} || pressed["R2"] != [2]bool{false, true} {
			g.Errorf("by serial, these buttons are down: %v", pressed)
		}
	}
}

func swappedSerial(g *game) {
	first := uhid.PlugStick(g.T, "L1")
	g.tick()
	first.Unplug()
	second := uhid.PlugStick(g.T, "R2")
	for _, buttons := range []uint8{0, 1} {
		second.SetButtons(buttons)
		g.tick()
	}
	g.wantJustPressed(fire)
	g.bySerial("R2")
}
