package conformance_test

import (
	"time"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/internal/rig/uinput"
)

var unplugScenes = []scene{
	{"an unplug cancels, though its release comes a tick ahead", func(g *game) {
		stick := g.holdFire()
		stick.BeginUnplug()
		g.tick()
		g.want(fire, 1, 0)
		stick.Unplug()
		g.tick()
		if got := g.status(fire); !got.Canceled {
			g.Errorf("got %+v", got)
		}
	}},
	{"the player's release is not delayed", func(g *game) {
		g.holdFire().Release(uinput.JoyButton(0))
		g.tick()
		g.wantPlainRelease(g.status(fire))
	}},
	{"the kernel's release counts if no unplug follows", func(g *game) {
		g.holdFire().BeginUnplug()
		for start := time.Now(); g.status(fire).Pressed && time.Since(start) < time.Minute; {
			g.tick()
		}
		g.wantPlainRelease(g.status(fire))
	}},
}

func (g *game) holdFire() *uinput.Device {
	stick := g.plug(uinput.FlightStick())
	stick.Press(uinput.JoyButton(0))
	g.tick()
	g.wantJustPressed(fire)
	return stick
}

func (g *game) wantPlainRelease(got actions.Status) {
	g.Helper()
	if !got.JustReleased || got.Canceled {
		g.Errorf("got %+v, want a release", got)
	}
}
