package prompt

import (
	"cmp"
	"image/color"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/text/v2"
	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/typeface"
)

// Style is how a line looks. A nil Style is the zero one.
type Style struct {
	// Size is the font's, in pixels: 16 by default. The line and its glyphs are
	// 1.5 times as tall. A pixel font takes a whole multiple of its own size near it.
	Size float64
	// Color is the text's: the prompter's ink by default. Its alpha fades the glyphs too.
	Color color.Color
	// Align says whether x is the line's start, which is the default, its centre or its end.
	Align text.Align
}

const (
	placeholder = "{}"
	lineHeight  = 1.5
)

// Draw draws one line of text with its top at y, in pixels. Each "{}" in it
// becomes the glyph of the next action, as [Current] picks it for the player. A
// "{}" that has no action stays as it is.
func (p *Prompter) Draw(dst *ebiten.Image, x, y float64, style *Style, player *donburi.Entry, format string, args ...actions.Action) {
	l := p.layOut(player, format, style, args)
	switch l.Align {
	case text.AlignCenter:
		x -= l.width() / 2
	case text.AlignEnd:
		x -= l.width()
	}
	_, _, _, alpha := l.Color.RGBA()
	for i, words := range l.words {
		l.font.Draw(dst, words, x, y+l.height/2, l.Color)
		if x += l.font.Width(words); i < len(l.glyphs) {
			l.glyphs[i].draw(dst, x, y, l.height, float32(alpha)/0xffff)
			x += l.glyphs[i].Width(l.height)
		}
	}
}

// Measure returns the size in pixels of what [Prompter.Draw] would draw.
func (p *Prompter) Measure(style *Style, player *donburi.Entry, format string, args ...actions.Action) (width, height float64) {
	l := p.layOut(player, format, style, args)
	return l.width(), l.height
}

// Text is [Prompter.Draw] in words, such as "Press Cross to jump", for a log or a screen reader.
func (p *Prompter) Text(player *donburi.Entry, format string, args ...actions.Action) string {
	words := strings.SplitN(format, placeholder, len(args)+1)
	for i := range words[1:] {
		words[i] += p.Name(Current(player, args[i]))
	}
	return strings.Join(words, "")
}

// line is words with a glyph between each two.
type line struct {
	Style
	font   typeface.Sized
	height float64
	words  []string
	glyphs []Glyph
}

func (p *Prompter) layOut(player *donburi.Entry, format string, style *Style, args []actions.Action) line {
	l := line{words: strings.SplitN(format, placeholder, len(args)+1)}
	if style != nil {
		l.Style = *style
	}
	l.Size, l.Color = cmp.Or(max(l.Size, 0), 16), cmp.Or(l.Color, p.options.Ink)
	l.font = p.font.At(l.Size)
	l.height = l.font.Size * lineHeight
	for i := range l.words[1:] {
		l.glyphs = append(l.glyphs, p.Glyph(Current(player, args[i])))
	}
	return l
}

func (l line) width() (width float64) {
	for _, words := range l.words {
		width += l.font.Width(words)
	}
	for _, g := range l.glyphs {
		width += g.Width(l.height)
	}
	return width
}
