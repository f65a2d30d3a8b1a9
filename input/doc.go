// Package input says what the hardware says. By itself it is a complete
// joystick library; package bindings turns its controls into a game's actions.
//
// # Reading devices
//
// A [Hub] polls its backends in [Hub.Update], once a tick. [Hub.Devices] and
// [Hub.Find] give each [Device], and its [Info] says what it is. A [Control],
// such as [PadSouth], Key(ebiten.KeySpace) or JoyAxis(2), names something to
// read with [Device.Value], [Device.Pressed] or [Device.Vector]. A missing
// device or control reads as rest.
//
// # Odd devices
//
// A [Setup] holds a device's [Calibration], which a [Calibrator] measures, and
// an SDL mapping line that gives it the standard layout. [Options.Mappings]
// takes a whole database of such lines.
//
// # Output
//
// See [Device.Rumble], [Device.SetLED] and [Device.Battery].
//
// # Events
//
// Tools and editors can have each change as an [Event], from [Hub.OnEvent] or
// a [Queue].
//
// # Backends
//
// [Ebitengine] is the default, and [Virtual] is set from code. Packages sdl,
// script and touch have more. Any other [Backend] connects a [Feed] for each of
// its devices to its [Port].
package input
