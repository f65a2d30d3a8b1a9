package screen

import (
	"bytes"
	"cmp"
	"image/color"

	"github.com/hajimehoshi/ebiten/v2/text/v2"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"

	"github.com/ohashi-go/ohashi/bindings/internal/typeface"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
)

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
	// Face and BoldFace take the place of the fonts, and BoldFace defaults to Face. A
	// face under 32 pixels is drawn at whole multiples of its size, so that a pixel
	// font stays sharp. A larger one is scaled freely.
	Face, BoldFace text.Face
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
	t.BoldFace = cmp.Or(t.BoldFace, t.Face)
	if t.Font == nil && t.Face == nil {
		t.Font = builtIn(goregular.TTF)
		t.BoldFont = cmp.Or(t.BoldFont, builtIn(gobold.TTF))
	}
	t.BoldFont = cmp.Or(t.BoldFont, t.Font)
	return t
}

// forCanvas takes a theme that has its defaults. fallback may be nil.
func (t Theme) forCanvas(fallback *text.GoTextFaceSource) ui.Theme {
	return ui.Theme{
		Background: t.Background, Panel: t.Panel, Control: t.Control, Text: t.Text, Muted: t.Muted, Accent: t.Accent, Warning: t.Warning,
		Regular: typeface.New(t.Face, t.Font, fallback), Bold: typeface.New(t.BoldFace, t.BoldFont, fallback),
	}
}

func builtIn(ttf []byte) *text.GoTextFaceSource {
	font, _ := text.NewGoTextFaceSource(bytes.NewReader(ttf)) // the Go fonts parse
	return font
}
