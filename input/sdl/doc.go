// Package sdl reads gamepads through the system's SDL3 or SDL2 library, on Linux,
// Windows and macOS. It needs no cgo, and only a game that imports it pays for it.
//
// It brings what Ebitengine cannot see: more than 32 buttons, true hats, balls,
// types, lights, trigger rumble, taps shorter than a tick, and beyond Linux also
// serials, batteries and motion.
//
// Give the [Backend] from [Open] to a hub beside [input.Ebitengine], which then
// keeps to the keyboard, mouse and touches. If Open fails, go on without it.
//
// SDL opens no window, installs no signal handler and needs no main thread.
// Its environment variables, such as SDL_GAMECONTROLLERCONFIG, apply as usual.
package sdl
