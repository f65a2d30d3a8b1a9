package screen_test

import (
	"fmt"
	"image/color"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/profile"
	"github.com/ohashi-go/ohashi/bindings/screen"
	"github.com/ohashi-go/ohashi/input"
)

func Example() {
	var devices input.Virtual // a game leaves the backends alone, and gets Ebitengine's
	pad, world := devices.AttachPad(), donburi.NewWorld()
	system := bindings.NewSystem(world, &bindings.Options{Input: input.Options{Backends: []input.Backend{&devices}}})
	store := profile.NewStore(profile.Memory())
	table, _ := store.Load("player1", defaults()) // the screen shows the warnings
	player := bindings.AddPlayer(world, table)

	controls := screen.New(system, &screen.Options{Store: store})
	controls.Open(player)
	for _, east := range []float64{0, 1} {
		pad.Set(input.PadEast, east)
		system.Update()
		controls.Update()
		fmt.Println(controls.IsOpen())
	}
	// Output:
	// true
	// false
}

func ExampleOptions() {
	system := bindings.NewSystem(donburi.NewWorld(), nil)
	controls := screen.New(system, &screen.Options{
		Theme:        screen.Theme{Accent: color.RGBA{0x5c, 0xe0, 0xc8, 0xff}},
		Strings:      screen.Strings{Title: "Steuerung", Bound: "{2} steuert jetzt {1}."},
		Conflicts:    []bindings.Policy{bindings.Swap},
		GamepadSlots: 1,
	})
	fmt.Println(controls.IsOpen())
	// Output: false
}
