// Package sdlrig opens the SDL backend for a test, and attaches SDL's own
// virtual joysticks to it. On systems other than Linux the package is empty.
package sdlrig
