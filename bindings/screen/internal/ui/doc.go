// Package ui is the small immediate-mode toolkit under the controls screen.
//
// A view is one function that lays out widgets on a [Form] and acts on what they
// report. It runs twice: in the game's Update with input and nothing to draw on,
// and in its Draw the other way round. Lengths are in units, of which a [Canvas]
// always has at least 240 by 180.
package ui
