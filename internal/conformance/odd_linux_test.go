package conformance_test

import (
	"os"
	"path/filepath"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/rig/uhid"
	"github.com/ohashi-go/ohashi/internal/rig/uinput"
)

// oddScenes have pedals, and pads that show up twice.
var oddScenes = []scene{
	{"a pedal that is down when the prompt opens is not bound backwards", pedalIsBoundForwards},
	{"a pad and its late mirror take one seat", mirrorTakesNoSeat},
	{"the echo of a captured press does not fire", echoIsSilent},
}

// wait lets 300 ms of the game's time pass.
func (g *game) wait() {
	for range g.system.TPS() * 3 / 10 {
		g.tick()
	}
}

// rebind captures a pad's control for an action, while play moves it.
func (g *game) rebind(a actions.Action, play func()) {
	g.Helper()
	capture, err := g.system.Capture(g.player, bindings.Slot{Action: a, Class: input.Gamepad}, nil)
	if err != nil {
		g.Fatal(err)
	}
	g.tick()
	play()
	if g.wait(); capture.Status() != bindings.CaptureBound {
		g.Fatalf("the capture for %s is %v: %v", a.Name(), capture.Status(), capture.Err())
	}
}

// pedalIsBoundForwards has a pedal that rests at its maximum, as most do.
func pedalIsBoundForwards(g *game) {
	pedal := g.plug(uinput.FlightStick())
	move := func(positions ...float64) {
		for _, position := range positions {
			pedal.Move(uinput.AbsThrottle, position)
			g.tick()
		}
	}
	move(0.3, -1)
	g.rebind(brake, func() {
		move(0.2, 1)
		g.wait()
		move(0.2, -1, -1, 0.2, 1)
	})
	for _, c := range [][2]float64{{1, 0}, {0, 0.5}, {-1, 1}, {1, 0}} {
		move(c[0])
		g.want(brake, c[1], 0)
	}
}

// steamsPad is the virtual pad in Steam Input's second slot.
func steamsPad() uinput.Model {
	m := uinput.Xbox360()
	m.Name, m.Vendor, m.Product, m.Version = "Microsoft X-Box 360 pad 1", 0x28de, 0x11ff, 1
	return m
}

// tapOnBoth taps a button on a pad, and two ticks later on its mirror. It calls
// check after each tick.
func (g *game) tapOnBoth(pad, mirror *uinput.Device, key uinput.Key, check func()) {
	for _, change := range []func(uinput.Key){pad.Press, nil, mirror.Press, nil, nil, pad.Release, nil, mirror.Release} {
		if change != nil {
			change(key)
		}
		g.tick()
		check()
	}
}

func mirrorTakesNoSeat(g *game) {
	g.system.SetSeating(bindings.Join)
	second := bindings.AddPlayer(g.system.World(), defaults)
	pad, mirror, friend := g.plug(uinput.DualShock4()), g.plug(steamsPad()), g.plug(uinput.Xbox360())
	joined := func(player *donburi.Entry) bool { return bindings.SeatComponent.Get(player).Joined() }
	for range 2 {
		g.tapOnBoth(pad, mirror, uinput.BtnStart, func() {})
		g.wait()
	}
	if !joined(g.player) || joined(second) {
		g.Errorf("the first player has joined: %t, and the second: %t", joined(g.player), joined(second))
	}
	friend.Press(uinput.BtnStart)
	if g.wait(); !joined(second) {
		g.Error("another pad cannot join")
	}
}

func echoIsSilent(g *game) {
	pad, mirror := g.plug(uinput.DualShock4()), g.plug(steamsPad())
	presses := 0
	count := func() {
		if g.status(zoom).JustPressed {
			presses++
		}
	}
	g.rebind(zoom, func() { g.tapOnBoth(pad, mirror, uinput.BtnTR, count) })
	echoes := presses
	if g.tapOnBoth(pad, mirror, uinput.BtnTR, count); echoes != 0 || presses != 1 {
		g.Errorf("%d presses during the capture, and %d for the next tap", echoes, presses-echoes)
	}
}

func twoSticksDoTwoThings(g *game) {
	left, right := uhid.PlugStick(g.T, "L1"), uhid.PlugStick(g.T, "R2")
	g.tick()
	const button5 = 1 << 5
	for _, c := range []struct {
		stick  uhid.Stick
		action actions.Button
	}{{left, zoom}, {right, eject}} {
		g.rebind(c.action, func() {
			c.stick.SetButtons(button5)
			g.tick()
			g.tick()
			c.stick.SetButtons(0)
		})
	}
	// They come back in the other order.
	left.Unplug()
	right.Unplug()
	g.tick()
	right, left = uhid.PlugStick(g.T, "R2"), uhid.PlugStick(g.T, "L1")
	g.tick()
	left.SetButtons(button5)
	g.wait()
	g.want(zoom, 1, 0)
	g.want(eject, 0, 0)
	left.SetButtons(0)
	right.SetButtons(button5)
	g.wait()
	g.want(zoom, 0, 0)
	g.want(eject, 1, 0)
}

func underSteam(g *game) {
	file := filepath.Join(g.TempDir(), "info")
	if err := os.WriteFile(file, []byte("[slot 0]\nname=Other\n[slot 1]\nname=PS4 Controller\nVID=0x054c\nPID=0x09cc\ntype=ps4\n"), 0o644); err != nil {
		g.Fatal(err)
	}
	g.Setenv("SteamVirtualGamepadInfo", file)
	g.Setenv("SDL_GAMECONTROLLER_IGNORE_DEVICES", "0x054c/0x09cc")
	g.Setenv("SDL_GAMECONTROLLER_ALLOW_STEAM_VIRTUAL_GAMEPAD", "1")
	g = newGame(g.T)
	g.plug(uinput.DualShock4())
	g.plug(steamsPad()).Move(uinput.AbsRZ, 1)
	g.tick()
	g.wantJustPressed(fire)
	pads := g.seatedPads()
	if len(pads) != 1 || pads[0].Info().Name != "PS4 Controller" || pads[0].Info().Family != input.FamilyPlayStation {
		g.Errorf("the player has %d pads, the first of them %+v", len(pads), pads[0].Info())
	}
}
