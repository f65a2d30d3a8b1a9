// Package touch puts sticks and buttons on the screen, as one more standard pad.
// A game that plays with a pad plays by touch after three lines:
//
//	controls := touch.New(nil)
//	system.Hub().AddBackend(controls) // after the backend that reports touches
//	controls.Draw(screen)             // at the end of the game's Draw
//
// Nothing shows, and no pad connects, until the screen is first touched. That
// touch counts: if it lands on a button, the pad connects and presses it on the
// next tick.
//
// A finger keeps the stick or button that it landed on until it lifts, however
// far it slides, and is no pointer meanwhile. Any number of fingers work at once,
// and one that a browser cancels counts as lifted. On Android outside a browser,
// Ebitengine does not pass a cancel on.
//
// The pad is an Xbox one to prompts, and [IsPad] tells it from others.
//
// [DefaultLayout] fits any screen. [Options] takes a game's own [Widget] list
// and colours, where [Widget.Float] makes a stick appear under the thumb.
// [Controls.SetInsets] keeps clear of a notch, and [Controls.SetHidden] gives the
// screen back to a menu. Widgets follow the [input.Setup.Places] of their pad, which
// a player's table keeps.
package touch
