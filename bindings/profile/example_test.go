package profile_test

import (
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/profile"
	"github.com/ohashi-go/ohashi/input"
)

func ExampleStore() {
	jump := actions.NewSet("play").Button("jump")
	defaults := bindings.MustTable(bindings.Bind(jump, input.PadSouth))
	store := profile.NewStore(profile.Memory()) // in a game: profile.Open("my-game")

	table, _ := store.Load("ann", defaults)
	if err := table.SetBindings(jump, input.Gamepad, input.PadEast); err != nil {
		log.Fatal(err)
	}
	if err := store.Save("ann", table); err != nil {
		log.Fatal(err)
	}

	table, warnings := store.Load("ann", defaults)
	fmt.Println(table.AllBindings(jump), warnings)
	// Output: [Pad.East] []
}

func ExampleReadTable() {
	play := actions.NewSet("play")
	jump := play.Button("jump")

	table, err := profile.ReadTable("controls.toml", strings.NewReader(`
[play.jump]
keyboard = "Space"
gamepad = ["Pad.South", "Pad.East"]
`), play)
	fmt.Println(table.AllBindings(jump), err)
	// Output: [Space Pad.South Pad.East] <nil>
}

func ExampleWriteTable() {
	move := actions.NewSet("play").Vector("move")
	if err := profile.WriteTable(os.Stdout, bindings.MustTable(bindings.Bind(move, bindings.WASD, input.LeftStick))); err != nil {
		log.Fatal(err)
	}
	// Output:
	// version = 1
	//
	// [play.move]
	// kind = "vector"
	// keyboard = ["dpad(W, S, A, D)"]
	// gamepad = ["Pad.LeftStick"]
}
