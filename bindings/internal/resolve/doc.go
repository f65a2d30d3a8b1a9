// Package resolve turns a player's controls into a frame on each tick. Its files
// are named for the steps in docs/resolving.md: link, sense, gate, chord, drive.
//
//	control ──► member ──► binding ──► action
//
// A control is one control of one device, and a member is its place in a binding.
// A tick compares each control with what it last read, and works only on the
// actions that a change has woken.
package resolve
