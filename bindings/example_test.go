package bindings_test

import (
	"fmt"
	"log"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

var (
	play = actions.NewSet("play")
	jump = play.Button("jump")
	use  = play.Button("use")
	move = play.Vector("move")

	defaults = bindings.MustTable(
		bindings.Bind(jump, input.Key(ebiten.KeySpace), input.PadSouth),
		bindings.Bind(use, input.Key(ebiten.KeyE), input.PadWest),
		bindings.Bind(move, bindings.WASD, input.LeftStick),
	)
)

// A game passes nil options, and gets the real devices. Here a pad is virtual.
func Example() {
	world, virtual := donburi.NewWorld(), &input.Virtual{}
	controls := bindings.NewSystem(world, &bindings.Options{Input: input.Options{Backends: []input.Backend{virtual}}})
	player, pad := bindings.AddPlayer(world, defaults), virtual.AttachPad()
	controls.Update()

	pad.Set(input.PadSouth, 1)
	pad.SetVector(input.LeftStick, 0.55, 0)
	controls.Update()

	in := actions.StateComponent.Get(player)
	fmt.Println(in.JustPressed(jump), in.Vector(move))
	// Output: true {0.5 0}
}

func ExampleFrom() {
	fmt.Println(bindings.From(input.RightStick).DeadZone(0.1, 1).Curve(2).InvertY())
	// Output: Pad.RightStick | deadzone(0.1, 1) | curve(2) | invert(y)
}

func ExampleParse() {
	_, err := bindings.Parse("Ctrl+Spcae")
	fmt.Println(err)
	// Output: unknown control "Spcae"; did you mean Space?
}

func ExampleTable_Rebind() {
	table := defaults
	if _, err := table.Rebind(bindings.Slot{Action: jump, Class: input.Keyboard}, input.Key(ebiten.KeyW), bindings.Swap); err != nil {
		log.Fatal(err)
	}
	fmt.Println(table.Bindings(jump, input.Keyboard), table.Bindings(move, input.Keyboard))
	fmt.Println(defaults.Bindings(jump, input.Keyboard))
	// Output:
	// [W] [dpad(Space, S, A, D)]
	// [Space]
}

func ExampleSystem_Capture() {
	world, virtual := donburi.NewWorld(), &input.Virtual{}
	controls := bindings.NewSystem(world, &bindings.Options{Input: input.Options{Backends: []input.Backend{virtual}}})
	player, pad := bindings.AddPlayer(world, defaults), virtual.AttachPad()

	capture, err := controls.Capture(player, bindings.Slot{Action: jump, Class: input.Gamepad}, &bindings.CaptureOptions{Policy: bindings.Ask})
	if err != nil {
		log.Fatal(err)
	}
	controls.Update()
	pad.Set(input.PadWest, 1)
	controls.Update()

	if capture.Status() == bindings.CaptureAsking {
		fmt.Println(capture.Problems()[0])
		if err := capture.Settle(bindings.Swap); err != nil {
			log.Fatal(err)
		}
	}
	fmt.Println(bindings.TableComponent.Get(player).Bindings(use, input.Gamepad))
	// Output:
	// play.jump conflicts with play.use on Pad.West
	// [Pad.South]
}

func ExampleSystem_Explain() {
	world, virtual := donburi.NewWorld(), &input.Virtual{}
	controls := bindings.NewSystem(world, &bindings.Options{Input: input.Options{Backends: []input.Backend{virtual}}})
	player := bindings.AddPlayer(world, defaults)

	virtual.AttachPad().SetVector(input.LeftStick, 0.1, 0)
	controls.Update()
	fmt.Println(controls.Explain(player, move))
	// Output: Pad.LeftStick is inside the dead zone
}

// Players take seats in the order in which they press.
func ExampleSeating() {
	world, virtual := donburi.NewWorld(), &input.Virtual{}
	controls := bindings.NewSystem(world, &bindings.Options{Seating: bindings.Join, Input: input.Options{Backends: []input.Backend{virtual}}})
	players := []*donburi.Entry{bindings.AddPlayer(world, defaults), bindings.AddPlayer(world, defaults)}
	pad := virtual.AttachPad()
	controls.Update()

	pad.Set(input.PadStart, 1)
	controls.Update()
	for _, player := range players {
		seat := bindings.SeatComponent.Get(player)
		fmt.Println(seat.Index, seat.Joined(), len(seat.Devices()))
	}
	// Output:
	// 0 true 1
	// 1 false 0
}
