// Package profile reads and writes table files and players' profiles, and keeps
// profiles safe between runs. Both are TOML.
//
// # Saving what a player changed
//
// [Open] gives a game its [Store]. Loading and saving take a line each:
//
//	store := profile.Open("my-game")
//	table, warnings := store.Load("player1", defaults)
//	err := store.Save("player1", table)
//
// A game with a save system of its own gives [NewStore] a [Storage], or uses
// [Read] and [Write].
//
// # Defaults in a file
//
// [LoadTable] and [ReadTable] read a game's defaults, and [WriteTable] writes them:
//
//	[play.move]
//	kind = "vector"
//	keyboard = ["dpad(W, S, A, D)"]
//	gamepad = ["Pad.LeftStick", "Pad.DPad"]
//
// A profile has the same shape, and lists only what the player changed. A mistake
// in a table is an error, and in a profile a warning. Both start with "file:line:".
// A table must be valid TOML, while a profile's slips of the hand are read as meant.
//
// # Limits
//
// A file holds at most 4 MiB, 4,096 actions and 250,000 keys, in lines of at most
// 64 KiB, nested at most 16 deep.
package profile
