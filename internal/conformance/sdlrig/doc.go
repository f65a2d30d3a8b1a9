// Package sdlrig opens the SDL backend for a test, and attaches SDL's own
// virtual joysticks to it. On systems other than Linux the package is empty.
//
// Tests use the system's SDL2, or the SDL3 or sdl2-compat of .ci/fetch-sdl if
// the variable OHASHI_SDL is "sdl3" or "sdl2-compat".
package sdlrig
