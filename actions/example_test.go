package actions_test

import (
	"fmt"
	"log"

	"github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/actions"
)

// A bot, or a test, drives a state with frames of its own.
func Example() {
	play := actions.NewSet("play")
	jump, move := play.Button("jump"), play.Vector("move")

	in := actions.NewState(play)
	frame := in.NewFrame()
	frame.SetButton(jump, true)
	frame.SetVector(move, math.NewVec2(0.5, 0))
	for range 2 {
		if err := in.Apply(frame); err != nil {
			log.Fatal(err)
		}
		fmt.Println(in.JustPressed(jump), in.TicksHeld(jump), in.Vector(move))
	}
	// Output:
	// true 1 {0.5 0}
	// false 2 {0.5 0}
}

// A jump that is pressed just before landing happens on landing, once.
func ExampleState_Consume() {
	play := actions.NewSet("play")
	jump := play.Button("jump")

	in := actions.NewState(play)
	frame := in.NewFrame()
	for tick := range 6 {
		frame.SetButton(jump, tick == 0)
		if err := in.Apply(frame); err != nil {
			log.Fatal(err)
		}
		if onGround := tick >= 3; onGround && in.Consume(jump, 100*actions.Millisecond) {
			fmt.Println("jump on tick", tick)
		}
	}
	// Output: jump on tick 3
}

func ExampleSet_Sequence() {
	fight := actions.NewSet("fight")
	move, punch := fight.Vector("move"), fight.Button("punch")
	fireball := fight.Sequence("fireball", 200*actions.Millisecond,
		move.Toward(actions.Down), move.Toward(actions.DownRight), move.Toward(actions.Right), punch)

	in := actions.NewState(fight)
	frame := in.NewFrame()
	for i, stick := range []math.Vec2{{Y: 1}, {X: -0.7, Y: 0.7}, {X: -1}} {
		frame.SetVector(move, stick)
		frame.SetButton(punch, i == 2)
		if err := in.Apply(frame); err != nil {
			log.Fatal(err)
		}
	}
	fmt.Println("facing right:", in.Performed(fireball))
	fmt.Println("facing left:", in.Performed(fireball.Mirrored()))
	// Output:
	// facing right: false
	// facing left: true
}

// A server applies the bytes that a client sends.
func ExampleFrame_UnmarshalBinary() {
	play := actions.NewSet("play")
	fire := play.Button("fire")

	sent := actions.NewState(play).NewFrame()
	sent.SetButton(fire, true)
	packet, err := sent.MarshalBinary()
	if err != nil {
		log.Fatal(err)
	}

	server := actions.NewState(play)
	received := server.NewFrame()
	if err := received.UnmarshalBinary(packet); err != nil {
		log.Fatal(err)
	}
	if err := server.Apply(received); err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(packet), "bytes:", server.JustPressed(fire))
	// Output: 3 bytes: true
}
