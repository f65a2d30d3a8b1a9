// Package actions says what the player means. It knows no device and does not
// link Ebitengine, so a server, a bot or a test can use it alone.
//
// # Declaring
//
// A [Set] groups the actions that are on together, and hands out a typed handle
// for each: [Set.Button], [Set.Axis] and [Set.Vector]. A button's [When] makes
// it a hold, a tap, a toggle and so on. [Set.Sequence] declares a special move.
//
// # Asking
//
// Each player has a [State]. In a game, package bindings keeps it up to date, and
// its Player has the same queries. Ask it [State.Pressed], [State.JustPressed],
// [State.Vector] and the rest, and switch sets with [State.Enable] and
// [State.Disable]. [State.Consume] buffers a press.
//
// # Networks, bots and rollback
//
// A state moves on by one tick with each [Frame] that it is given, and the same
// frames always give the same states. A frame encodes to a few bytes, and
// [State.CopyFrom] saves and restores a state without allocating.
package actions
