package screen

import (
	"bytes"
	"cmp"
	"image/color"
	"slices"
	"strconv"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/text/v2"
	"github.com/yohamta/donburi"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/profile"
	"github.com/ohashi-go/ohashi/bindings/prompt"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// Options configures a [Screen].
type Options struct {
	// Store is where changes are saved, and whose warnings from loading are shown.
	// Without one, changes last until the game ends.
	Store *profile.Store
	// Profile returns the name that a player's table was loaded under. The default
	// is "player1" for seat 0, "player2" for seat 1, and so on.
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
	// default 5 seconds and Escape.
	CaptureTimeout actions.Duration
	CancelKey      input.Control

	Theme   Theme
	Strings Strings
	// Prompts names and draws controls. The default uses the theme's bold font.
	Prompts *prompt.Prompter
}

// Theme is the look of a [Screen] or an [Overlay]. A field left nil keeps its
// default, which is light text on dark blue with an amber accent, in the Go fonts.
type Theme struct {
	// Background covers the game, and may be translucent. Panel is for rows and
	// dialogs, and Control for what can be pressed; both should be opaque.
	Background, Panel, Control color.Color
	// Muted is for text of less weight.
	Text, Muted color.Color
	// Accent marks the focus, headings and changes, and Warning what went wrong.
	Accent, Warning color.Color
	// BoldFont defaults to Font, if that is set.
	Font, BoldFont *text.GoTextFaceSource
}

func (o Options) withDefaults() Options {
	if o.Profile == nil {
		o.Profile = func(player *donburi.Entry) string {
			return "player" + strconv.Itoa(bindings.SeatComponent.Get(player).Index+1)
		}
	}
	o.Conflicts = slices.DeleteFunc(slices.Clone(o.Conflicts), func(p bindings.Policy) bool { return p >= bindings.Ask })
	if len(o.Conflicts) == 0 {
		o.Conflicts = []bindings.Policy{bindings.Swap, bindings.Replace, bindings.KeepBoth}
	}
	slots := func(n int) int { return min(max(cmp.Or(n, 2), 0), 4) }
	o.KeyboardSlots, o.GamepadSlots = slots(o.KeyboardSlots), slots(o.GamepadSlots)
	o.CancelKey = cmp.Or(o.CancelKey, input.Key(ebiten.KeyEscape))
	o.Theme, o.Strings = o.Theme.withDefaults(), o.Strings.withDefaults()
	if o.Prompts == nil {
		o.Prompts = prompt.New(&prompt.Options{Font: o.Theme.BoldFont})
	}
	return o
}

func (t Theme) withDefaults() Theme {
	or := func(c *color.Color, r, g, b uint8) { *c = cmp.Or[color.Color](*c, color.RGBA{r, g, b, 0xff}) }
	or(&t.Background, 0x0d, 0x11, 0x1a)
	or(&t.Panel, 0x19, 0x1f, 0x2d)
	or(&t.Control, 0x2b, 0x34, 0x49)
	or(&t.Text, 0xee, 0xf1, 0xf6)
	or(&t.Muted, 0x9b, 0xa6, 0xbb)
	or(&t.Accent, 0xff, 0xc2, 0x4b)
	or(&t.Warning, 0xff, 0x8a, 0x7a)
	if t.Font == nil {
		t.Font = builtIn(goregular.TTF)
		t.BoldFont = cmp.Or(t.BoldFont, builtIn(gobold.TTF))
	}
	t.BoldFont = cmp.Or(t.BoldFont, t.Font)
	return t
}

func (t Theme) newCanvas() *ui.Canvas { return ui.NewCanvas(ui.Theme(t.withDefaults())) }

func builtIn(ttf []byte) *text.GoTextFaceSource {
	font, _ := text.NewGoTextFaceSource(bytes.NewReader(ttf)) // the Go fonts parse
	return font
}
