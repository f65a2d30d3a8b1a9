// Package resolve turns a player's controls into a frame on each tick. The steps
// are those of docs/resolving.md. The link files compile a table. The tick files are
// the way of a plain press, and the linker keeps them together as their names are.
// The rest is what only some bindings need.
//
//	control ──► member ──► binding ──► action
//
// A control is one control of one device, and a member is its place in a binding.
// A tick compares each control with what it last read, and works only on the
// actions that a change has woken.
package resolve
