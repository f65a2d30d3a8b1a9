// Package controls declares all of the demo's input: what a player can do, and
// the controls that do it until the player chooses others.
package controls

import (
	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

const ms = actions.Millisecond

// The actions of play. Mine and Detonate are a tap and a hold of one button. Point is
// where the pointer is, and Face the way to it from the ship.
var (
	Play     = actions.NewSet("play")
	Move     = Play.Vector("move", actions.Options{Required: true})
	Aim      = Play.Vector("aim", actions.Options{Label: "Aim and fire"})
	Point    = Play.Vector("point", actions.Options{Hidden: true, Exempt: true})
	Face     = Play.Vector("face", actions.Options{Hidden: true, Exempt: true})
	Fire     = Play.Button("fire", actions.Options{Resume: true})
	Charge   = Play.Button("charge", actions.Options{Label: "Skewer (hold)", When: actions.Hold(600 * ms)})
	Dash     = Play.Button("dash")
	Mine     = Play.Button("mine", actions.Options{Label: "Drop wasabi (tap)", When: actions.Tap(250 * ms)})
	Detonate = Play.Button("detonate", actions.Options{Label: "Set it off (hold)", When: actions.Hold(350 * ms)})
	Autofire = Play.Button("autofire", actions.Options{When: actions.Toggle()})
	Bomb     = Play.Button("bomb")
	Pause    = Play.Button("pause", actions.Options{Required: true, Exempt: true})
	Whirl    = Play.Sequence("whirl", 300*ms, Move.Toward(actions.Left), Move.Toward(actions.Right), Dash)
)

// The actions of menus. While their set is on, it hides every control from play. Choose
// steps through one. Up and Down do too, for a player who binds a button or a chord.
var (
	Menu   = actions.NewSet("menu", actions.SetOptions{Priority: 10, Blocks: actions.BlocksAll})
	Choose = Menu.Axis("choose", actions.Options{Required: true, When: stepping})
	Up     = Menu.Button("up", actions.Options{Label: "Up (extra)", When: stepping})
	Down   = Menu.Button("down", actions.Options{Label: "Down (extra)", When: stepping})
	Accept = Menu.Button("accept", actions.Options{Required: true})
	Back   = Menu.Button("back", actions.Options{Required: true})

	stepping = actions.Repeat(400*ms, 150*ms)
)

// The actions that belong to no player, and work whoever holds the keyboard.
var (
	Window = actions.NewSet("window")
	Cursor = Window.Vector("cursor")
	Click  = Window.Button("click")
	Debug  = Window.Button("debug")
)

// Defaults is a player's table. A menu can read either [Choose] or [Up] and [Down];
// the game reads the first, and leaves the others for a player to bind. The raw
// controls serve joysticks that have no mapping. Their third and fourth axes may be
// throttles, so none of them aims.
var Defaults = bindings.MustTable(
	bindings.Bind(Move, bindings.WASD, input.LeftStick, input.DPad, bindings.Stick(input.JoyAxis(0), input.JoyAxis(1))),
	bindings.Bind(Aim, bindings.Arrows, input.RightStick, input.JoyHat(0)),
	bindings.Bind(Point, input.PointerPosition),
	bindings.Bind(Face, bindings.From(input.PointerPosition).Toward()),
	bindings.Bind(Fire, input.MouseLeft, input.RightTrigger, input.JoyButton(0)),
	bindings.Bind(Charge, input.MouseRight, input.Key(ebiten.KeyQ), input.LeftTrigger, input.JoyButton(2)),
	bindings.Bind(Dash, input.Key(ebiten.KeySpace), input.PadSouth, input.JoyButton(1)),
	bindings.Bind(Mine, input.Key(ebiten.KeyE), input.PadEast, input.JoyButton(3)),
	bindings.Bind(Detonate, input.Key(ebiten.KeyE), input.PadEast, input.JoyButton(3)),
	bindings.Bind(Autofire, input.Key(ebiten.KeyF), input.PadNorth, input.JoyButton(6)),
	bindings.Bind(Bomb,
		bindings.Chord(input.Key(ebiten.KeyShift), input.Key(ebiten.KeySpace)),
		bindings.Chord(input.LeftShoulder, input.RightShoulder),
		bindings.Chord(input.JoyButton(4), input.JoyButton(5))),
	bindings.Bind(Pause, input.Key(ebiten.KeyEscape), input.PadStart, input.JoyButton(7)),

	bindings.Bind(Choose,
		bindings.Axis(input.Key(ebiten.KeyArrowUp), input.Key(ebiten.KeyArrowDown)),
		bindings.Axis(input.Key(ebiten.KeyW), input.Key(ebiten.KeyS)),
		input.DPad.Part(input.Y), input.LeftStick.Part(input.Y), input.JoyAxis(1)),
	bindings.Bind(Up, input.Key(ebiten.KeyArrowUp), input.Key(ebiten.KeyW),
		input.DPad.Part(input.Up), input.LeftStick.Part(input.Up), input.JoyAxis(1).Part(input.Neg)),
	bindings.Bind(Down, input.Key(ebiten.KeyArrowDown), input.Key(ebiten.KeyS),
		input.DPad.Part(input.Down), input.LeftStick.Part(input.Down), input.JoyAxis(1).Part(input.Pos)),
	bindings.Bind(Accept, input.Key(ebiten.KeyEnter), input.Key(ebiten.KeySpace), input.PadSouth, input.PadStart, input.JoyButton(0)),
	bindings.Bind(Back, input.Key(ebiten.KeyEscape), input.PadEast, input.JoyButton(1)),
)

// Shared is the table of the [Window] set.
var Shared = bindings.MustTable(
	bindings.Bind(Cursor, input.MousePosition),
	bindings.Bind(Click, input.MouseLeft),
	bindings.Bind(Debug, input.Key(ebiten.KeyF3)),
)
