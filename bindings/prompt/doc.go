// Package prompt names and draws bindings, the way that the player's own device
// labels them: the south button is A on an Xbox pad, Cross on a PlayStation pad
// and B on a Nintendo pad, and a key shows what the keyboard layout prints on it.
//
// A line of text with glyphs in it is one call, and follows both rebinding and
// the device that the player last used:
//
//	prompts := prompt.New(nil)
//	prompts.Draw(dst, 20, 20, nil, player.Entry(), "Press {} to jump", jump)
//
// For layouts of your own, [Current] picks the binding to show, [Prompter.Name]
// puts it in words and [Prompter.Glyph] draws it at any size. [Options] replaces
// the art, the colours, the font and the words, and [Prompter.SetWords] switches
// language while the game runs.
package prompt
