// Package bindings turns the controls of package input into the actions of
// package actions, through tables that players can change.
//
// # Getting started
//
// [MustTable] and [Bind] give a game its default [Table]. [AddPlayer] puts a
// table on an entity, and [System.Update] resolves it on each tick into that
// entity's [actions.State]. [System.Explain] says why an action is not firing.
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
// gets them. [System.Rumble] reaches them by player.
//
// # Rebinding
//
// [System.Capture] lets a player press the new binding. [Table.Rebind],
// [Table.Reset] and [Table.Undo] edit a table directly, and a [Policy] settles
// conflicts. A table also holds the player's [Setting] values, each action's
// [Assist], and device setups. Package screen is a finished screen for all
// this, package prompt draws bindings, and package profile saves them.
package bindings
