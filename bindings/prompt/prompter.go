package prompt

import (
	"bytes"
	"cmp"
	"image/color"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/text/v2"
	"golang.org/x/image/font/gofont/gobold"

	"github.com/ohashi-go/ohashi/bindings/internal/typeface"
	"github.com/ohashi-go/ohashi/input"
)

// Options configures a [Prompter].
type Options struct {
	// Font is for the text of prompts and the letters on glyphs. The default is Go Bold.
	Font *text.GoTextFaceSource
	// Ink and Fill are the colours of a glyph's lines and of its body. The
	// default, near white on near black, reads on any background.
	Ink, Fill color.Color
	// Art returns the game's own picture of a control, or nil for the drawn one.
	// It is scaled to the glyph's height. It is asked on every draw.
	Art func(c input.Control, family input.Family) *ebiten.Image
	// Words replaces the English words in names and on glyphs, such as "Space",
	// "Left Stick", "Up", "Button" and "Unbound". [Words] lists them.
	Words map[string]string
	// Face takes the place of Font. One under 32 pixels is drawn at whole multiples
	// of its size, so that a pixel font stays sharp. A larger one is scaled freely.
	Face text.Face
}

// Prompter names and draws bindings. It keeps the glyphs that it has drawn, so
// make one and keep it. It belongs to the game's goroutine.
type Prompter struct {
	options  Options
	font     *typeface.Font
	pictures map[sizedIcon]*ebiten.Image
	labels   map[input.Control]keyLabel
}

// New returns a prompter. options may be nil.
func New(options *Options) *Prompter {
	p := &Prompter{pictures: map[sizedIcon]*ebiten.Image{}, labels: map[input.Control]keyLabel{}}
	if options != nil {
		p.options = *options
	}
	if p.options.Font == nil && p.options.Face == nil {
		p.options.Font, _ = text.NewGoTextFaceSource(bytes.NewReader(gobold.TTF)) // it is built in, and parses
	}
	p.options.Ink = cmp.Or[color.Color](p.options.Ink, color.RGBA{0xee, 0xf1, 0xf6, 0xff})
	p.options.Fill = cmp.Or[color.Color](p.options.Fill, color.RGBA{0x14, 0x18, 0x21, 0xff})
	p.SetWords(p.options.Words, nil)
	return p
}

// SetWords switches language, by replacing [Options.Words]. fallback, which may be
// nil, has the characters that the prompter's font lacks.
func (p *Prompter) SetWords(words map[string]string, fallback *text.GoTextFaceSource) {
	p.options.Words, p.font = words, typeface.New(p.options.Face, p.options.Font, fallback)
	clear(p.pictures)
	clear(p.labels)
}
