package conformance_test

import (
	"slices"
	"testing"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/rig/kernel"
	"github.com/ohashi-go/ohashi/internal/rig/uinput"
)

var (
	play   = actions.NewSet("play")
	move   = play.Vector("move")
	look   = play.Vector("look")
	fire   = play.Button("fire")
	zoom   = play.Button("zoom")
	eject  = play.Button("eject")
	brake  = play.Axis("brake")
	pedals = input.NewModel(uinput.Pedals().Vendor, uinput.Pedals().Product)

	defaults = bindings.MustTable(
		bindings.Bind(move, input.LeftStick, bindings.Stick(input.JoyAxis(0), input.JoyAxis(1))),
		bindings.Bind(look, input.JoyHat(0), input.JoyBall(0)),
		bindings.Bind(fire, input.RightTrigger, input.JoyButton(0)),
		bindings.Bind(zoom, input.JoyButton(12)), // where Ebitengine folds the flight stick's hat up
		bindings.Bind(eject, input.JoyButton(39)),
		bindings.Bind(brake, bindings.From(input.JoyAxis(1).On(pedals)).Range(-1, 1)),
	)
)

// A game has one player, on a machine with two touchpads and a motion sensor.
type game struct {
	*testing.T
	system     *bindings.System
	player     *donburi.Entry
	bystanders []*uinput.Device
}

func newGame(t *testing.T, backends ...input.Backend) *game {
	world := donburi.NewWorld()
	g := &game{
		T:      t,
		system: bindings.NewSystem(world, &bindings.Options{Input: input.Options{Backends: backends}}),
		player: bindings.AddPlayer(world, defaults),
	}
	for _, model := range []uinput.Model{uinput.Touchpad(), uinput.DualShock4Touchpad(), uinput.MotionSensor()} {
		g.bystanders = append(g.bystanders, uinput.Plug(t, model))
	}
	t.Cleanup(func() {
		if err := g.system.Close(); err != nil {
			t.Error(err)
		}
	})
	g.tick()
	return g
}

func (g *game) tick() { kernel.Tick(g.T, g.system.Update) }

// plug connects a device, and gives the game a tick to find it at rest.
func (g *game) plug(model uinput.Model) *uinput.Device {
	d := uinput.Plug(g.T, model)
	g.tick()
	return d
}

func (g *game) status(a actions.Action) actions.Status {
	return actions.StateComponent.Get(g.player).Status(a)
}

func (g *game) want(a actions.Action, x, y float64) {
	g.Helper()
	if got := g.status(a); !near(got.X, x) || !near(got.Y, y) {
		g.Errorf("%s is %+v, want %g, %g", a.Name(), got, x, y)
	}
}

func (g *game) wantJustPressed(b actions.Button) {
	g.Helper()
	if got := g.status(b); !got.JustPressed {
		g.Errorf("%s is %+v, want it just pressed", b.Name(), got)
	}
}

func (g *game) wantRest() {
	g.Helper()
	for _, a := range play.Actions() {
		g.want(a, 0, 0)
	}
}

// seatedPads returns the gamepads that the player holds.
func (g *game) seatedPads() []*input.Device {
	return slices.DeleteFunc(slices.Clone(bindings.SeatComponent.Get(g.player).Devices()), func(d *input.Device) bool {
		return d.Info().Class != input.Gamepad
	})
}
