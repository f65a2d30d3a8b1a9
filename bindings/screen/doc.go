// Package screen is a finished controls screen, and a debug overlay.
//
// The screen has four pages: bindings, sticks, accessibility and devices, the
// last with a tester and wizards to calibrate a pad and to map an unknown one. There
// is one more for motion if the table binds a gyro or a flick, and one for presets
// if the game offers any.
// A keyboard, a mouse, a finger or any pad can work all of it, by controls that
// cannot be rebound. A game adds these lines:
//
//	controls := screen.New(system, &screen.Options{Store: store})
//
//	controls.Open(player.Entry()) // from a menu
//	controls.Update()             // on each tick, after system.Update
//	controls.Draw(dst)            // last in Draw
//
// While it is open its player's actions read as up, and the press that closes it
// never reaches the game. Ask [Screen.IsOpen] to pause.
//
// A game with a small Layout calls [Screen.DrawFinal] in place of Draw.
// [Screen.SetLanguage] translates the screen, and [Options.Narrate] speaks it.
//
// [Options] replaces its colours, fonts, glyphs and every string. An action's
// Hidden and Locked options keep it off the screen, or keep it as it is.
//
// An [Overlay] shows the game's author what the system sees.
package screen
