package conformance_test

import (
	"slices"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/rig/uinput"
)

// A scene is some play with real devices.
type scene struct {
	name string
	run  func(*game)
}

var (
	commonScenes = []scene{
		{"an Xbox 360 pad moves and fires", padMovesAndFires},
		{"a flight stick drives actions by axis, button and hat", flightStickPlays},
		{"touchpads and a motion sensor move nobody", bystandersMoveNobody},
		{"pedals with no button are usable", pedalsBrake},
		{"an unplugged pad cancels, and works when it returns", unplugCancels},
	}
	ebitengineScenes = []scene{
		{"a hat is four buttons too", hatIsFolded},
		{"touchpads and a motion sensor are auxiliary", bystandersAreAuxiliary},
		{"under Steam a pad shows once, as itself", underSteam},
	}
	sdlScenes = []scene{
		{"button 39 drives an action", button39Ejects},
		{"a tap shorter than a tick is a press", shortTapFires},
		{"a trackball gives movement", ballLooks},
		{"a player's rumble reaches the pad", playerRumbles},
	}
)

func padMovesAndFires(g *game) {
	pad := g.plug(uinput.Xbox360())
	g.wantRest()
	pad.Move(uinput.AbsX, 1)
	pad.Move(uinput.AbsRZ, 1)
	g.tick()
	g.want(move, 1, 0)
	g.wantJustPressed(fire)
	pad.Move(uinput.AbsX, 0)
	pad.Move(uinput.AbsRZ, -1)
	g.tick()
	g.wantRest()
}

func flightStickPlays(g *game) {
	stick := g.plug(uinput.FlightStick())
	g.wantRest()
	stick.Move(uinput.AbsY, -1)
	stick.Press(uinput.JoyButton(0))
	stick.Hat(-1, 0)
	g.tick()
	g.want(move, 0, -1)
	g.want(look, -1, 0)
	g.wantJustPressed(fire)
}

func hatIsFolded(g *game) {
	stick := g.plug(uinput.FlightStick())
	stick.Hat(0, -1)
	g.tick()
	g.want(look, 0, -1)
	g.wantJustPressed(zoom)
}

func bystandersMoveNobody(g *game) {
	pad := g.plug(uinput.DualShock4())
	g.wantRest()
	for _, d := range g.bystanders {
		d.Move(uinput.AbsX, 1)
	}
	for _, touchpad := range g.bystanders[:2] {
		touchpad.Press(uinput.BtnLeft)
	}
	g.tick()
	g.wantRest()

	pad.Move(uinput.AbsY, 1) // though it has the ids of two of them
	g.tick()
	g.want(move, 0, 1)
	if pads := g.seatedPads(); len(pads) != 1 {
		g.Errorf("the player holds %d gamepads, want 1", len(pads))
	}
}

func bystandersAreAuxiliary(g *game) {
	g.plug(uinput.DualShock4())
	g.plug(uinput.Pedals())
	var got []bool
	for _, d := range g.system.Hub().Devices() {
		if d.Info().Class == input.Gamepad {
			got = append(got, d.Info().Auxiliary)
		}
	}
	if want := []bool{true, true, true, false, false}; !slices.Equal(got, want) {
		g.Errorf("auxiliary: got %v, want %v", got, want)
	}
}

func pedalsBrake(g *game) {
	feet := g.plug(uinput.Pedals())
	g.want(brake, 0, 0)
	feet.Move(uinput.AbsY, 0.5)
	g.tick()
	g.want(brake, 0.75, 0)
}

func unplugCancels(g *game) {
	for range 2 {
		pad := g.plug(uinput.Xbox360())
		g.wantRest()
		pad.Move(uinput.AbsX, -1)
		g.tick()
		g.want(move, -1, 0)

		pad.Unplug()
		g.tick()
		g.wantRest()
		if got := g.status(move); !got.JustReleased || !got.Canceled {
			g.Errorf("move is %+v, want it canceled", got)
		}
	}
}

func button39Ejects(g *game) {
	stick := g.plug(uinput.FortyButtonStick())
	stick.Press(uinput.JoyButton(38))
	g.tick()
	g.wantRest()
	stick.Press(uinput.JoyButton(39))
	g.tick()
	g.wantJustPressed(eject)
}

func shortTapFires(g *game) {
	stick := g.plug(uinput.FlightStick())
	stick.Press(uinput.JoyButton(0))
	stick.Release(uinput.JoyButton(0))
	g.tick()
	g.wantJustPressed(fire)
	g.tick()
	if got := g.status(fire); !got.JustReleased || got.Canceled {
		g.Errorf("fire is %+v, want it released", got)
	}
}

func ballLooks(g *game) {
	stick := g.plug(uinput.TrackballStick())
	stick.Roll(3, -2)
	stick.Roll(4, 0)
	g.tick()
	g.want(look, 7, -2)
	g.tick()
	g.wantRest()
}

func playerRumbles(g *game) {
	pad := g.plug(uinput.Xbox360())
	if err := g.system.Rumble(g.player, shake); err != nil {
		g.Fatal(err)
	}
	if got := pad.NextRumble(); !near(got.Strong, shake.Left) || !near(got.Weak, shake.Right) {
		g.Errorf("got %+v, want %+v", got, shake)
	}
}
