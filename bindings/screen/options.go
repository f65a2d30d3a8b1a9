package screen

import (
	"cmp"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/profile"
	"github.com/ohashi-go/ohashi/bindings/prompt"
	"github.com/ohashi-go/ohashi/input"
)

// Options configures a [Screen].
type Options struct {
	// Store is where changes are saved, and whose warnings from loading are shown.
	// Without one, changes last until the game ends.
	Store *profile.Store
	// Profile returns the name that a player's table was loaded under. The default
	// is [profile.NameFor] of the seat: "player1" for seat 0.
	Profile func(player *donburi.Entry) string

	// Conflicts are the ways to settle a conflict that the player chooses from: by
	// default Swap, Replace and KeepBoth. If there is only one, such as Refuse, it
	// is applied without asking.
	Conflicts []bindings.Policy
	// KeyboardSlots and GamepadSlots are the bindings that a row shows side by
	// side, up to 4. The default is 2, and a negative number leaves the class out.
	// An action that has more bindings takes more lines.
	KeyboardSlots, GamepadSlots int
	// CaptureTimeout and CancelKey are those of [bindings.CaptureOptions]: by
	// default 5 seconds and Escape. The player can lengthen the first, or switch it off.
	CaptureTimeout actions.Duration
	CancelKey      input.Control

	// Presets get a page of their own, if there are any.
	Presets []Preset

	Theme   Theme
	Strings Strings
	// Prompts names and draws controls. The default uses the theme's bold font.
	Prompts *prompt.Prompter

	// Translate returns the label of an action or a set in the player's language, or
	// "" to keep the one that it was declared with. name is such as "play.jump" or
	// "play". It is asked whenever the label is shown.
	Translate func(name, label string) string
	// Narrate is given a short sentence for each change of focus, value, prompt or
	// warning, such as "Jump, keyboard, Space, 3 of 9". It is called from
	// [Screen.Update], at times for several in a row, and must not block. In a browser
	// the sentences reach screen readers with or without it.
	Narrate func(sentence string)
}

func (o Options) withDefaults() Options {
	if o.Profile == nil {
		o.Profile = func(player *donburi.Entry) string {
			return profile.NameFor(bindings.SeatComponent.Get(player).Index)
		}
	}
	o.Conflicts = slices.DeleteFunc(slices.Clone(o.Conflicts), func(p bindings.Policy) bool { return p >= bindings.Ask })
	if len(o.Conflicts) == 0 {
		o.Conflicts = []bindings.Policy{bindings.Swap, bindings.Replace, bindings.KeepBoth}
	}
	slots := func(n int) int { return min(max(cmp.Or(n, 2), 0), 4) }
	o.KeyboardSlots, o.GamepadSlots = slots(o.KeyboardSlots), slots(o.GamepadSlots)
	o.Presets, o.CaptureTimeout = slices.Clone(o.Presets), cmp.Or(o.CaptureTimeout, 5*actions.Second)
	o.CancelKey = cmp.Or(o.CancelKey, input.Key(ebiten.KeyEscape))
	o.Theme, o.Strings = o.Theme.withDefaults(), o.Strings.withDefaults()
	if o.Prompts == nil {
		o.Prompts = prompt.New(&prompt.Options{Font: o.Theme.BoldFont, Face: o.Theme.BoldFace})
	}
	return o
}
