package script_test

import (
	"fmt"
	"os"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/script"
)

func ExamplePlayer() {
	const text = `
		0 connect p1 pad
		1 p1:Pad.South=1 p1:Pad.LeftStick=0.5,-0.2
		2 enable menu player=1
		3 end`
	player := script.NewPlayer("jump.txt", strings.NewReader(text), &script.Options{
		Call: func(c script.Call) error {
			fmt.Println("the game would", c.Verb, c.Args, "for player", c.Player)
			return nil
		},
	})
	hub := input.NewHub(nil, &input.Options{Backends: []input.Backend{player}})
	for !player.Done() {
		hub.Update()
		pad, _ := hub.Find("p1")
		fmt.Println(hub.Tick(), pad.Pressed(input.PadSouth), pad.Vector(input.LeftStick).X)
	}
	fmt.Println(player.Err())
	// Output:
	// 0 false 0
	// 1 true 0.5
	// the game would enable [menu] for player 1
	// 2 true 0.5
	// 3 true 0.5
	// <nil>
}

func ExamplePlayer_Err() {
	player := script.NewPlayer("jump.txt", strings.NewReader("# jump\n0 Spcae=1"), nil)
	input.NewHub(nil, &input.Options{Backends: []input.Backend{player}}).Update()
	fmt.Println(player.Err())
	// Output: jump.txt:2: "Spcae=1": unknown control "Spcae"; did you mean Space?
}

func ExampleRecorder() {
	var live input.Virtual // a game would leave the backends at their default
	hub := input.NewHub(nil, &input.Options{Backends: []input.Backend{&live}})
	keyboard, _ := live.Attach(input.Info{Name: "Keyboard and mouse", Class: input.Keyboard})
	pad, _ := live.Attach(input.Info{Name: "Couch pad", Standard: true})

	recorder := script.NewRecorder(hub, os.Stdout)
	recorder.Call("profile", "[play.jump]\nkeyboard = 'J'\n")
	hub.Update()
	keyboard.Set(input.Key(ebiten.KeyJ), 1)
	pad.SetVector(input.LeftStick, 0.25, -1)
	hub.Update()
	hub.Update()
	if err := recorder.Close(); err != nil {
		fmt.Println(err)
	}
	// Output:
	// 0 profile "[play.jump]\n"\
	// "keyboard = 'J'\n"
	// 0 connect p1 pad type=gamepad name="Couch pad"
	// 1 J=1 p1:Pad.LeftStick.X=0.25 p1:Pad.LeftStick.Y=-1
	// 2 end
}
