// Package bindings turns the controls of package input into the actions of
// package actions, through tables that players can change.
//
// # Getting started
//
// [MustTable] and [Bind] give a game its default [Table]. [System.AddPlayer] makes
// a [Player] with it, and [System.Update] resolves it on each tick into the actions
// that the player answers for. [Player.Explain] says why one is not firing.
//
// # Scenes and UIs
//
// A player is an entity, by default in a world of the system's own, and
// [PlayerComponent] points at it from any other. [Seat.Yield] and [Player.Suppress]
// share its input with a UI.
//
// # Bindings
//
// Any [input.Control] can be bound. [Chord], [Axis], [DPad] and [Stick] combine
// several, and the methods of [Binding] add steps such as a dead zone. [Parse]
// reads the same from text.
//
// # Players
//
// A [Seat] holds a player's devices, and the system's [Seating] says how it
// gets them. [Player.Shake] reaches them by player.
//
// # Rebinding
//
// [System.Capture] lets a player press the new binding. [Table.Rebind],
// [Table.Reset] and [Table.Undo] edit a table directly, and a [Policy] settles
// conflicts. A table also holds the player's [Setting] values, each action's
// [Assist], and device setups. Package screen is a finished screen for all
// this, package prompt draws bindings, and package profile saves them.
package bindings
