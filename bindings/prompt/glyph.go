package prompt

import (
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

// Glyph is the picture of a control or a binding: one piece for each control,
// in a row. It is cheap to make, so ask for it when drawing. The zero Glyph is empty.
type Glyph struct {
	prompter *Prompter
	pieces   []piece
}

// piece is the game's art if there is any, and otherwise an icon.
type piece struct {
	art  *ebiten.Image
	icon icon
}

const (
	pieceGap     = 0.08 // in heights
	tallest      = 512  // pixels; a taller glyph is scaled up from this
	mostPictures = 512  // kept at once, so that a size which keeps changing does not pile up
)

// Glyph returns the picture of a control or a binding.
func (p *Prompter) Glyph(source bindings.Source, family input.Family) Glyph {
	g := Glyph{prompter: p}
	controls, chord := spell(source)
	for i, c := range controls {
		if chord && i > 0 {
			g.pieces = append(g.pieces, piece{icon: icon{body: bodyNone, label: "+"}})
		}
		var next piece
		if p.options.Art != nil {
			next.art = p.options.Art(c, family)
		}
		_, next.icon = p.describe(c, family)
		g.pieces = append(g.pieces, next)
	}
	if isFlick(source) {
		g.pieces = append(g.pieces, piece{icon: icon{body: bodyRound, mark: markTurn}})
	}
	return g
}

// Width returns the glyph's width at a height, both in pixels.
func (g Glyph) Width(height float64) (width float64) {
	for i, piece := range g.pieces {
		if width += g.aspect(piece, height) * height; i > 0 {
			width += pieceGap * height
		}
	}
	return width
}

// Label returns the letters of a glyph that shows nothing else, such as "Esc" or
// "LB". It is empty for a symbol, for the game's art and for several controls.
func (g Glyph) Label() string {
	if len(g.pieces) != 1 || g.pieces[0].art != nil {
		return ""
	}
	if i := g.pieces[0].icon; i.arrow == input.Whole && !i.body.isSolid() && i.body != bodyStick {
		return i.label
	}
	return ""
}

// Draw draws the glyph with its top left corner at x, y. All are in pixels.
func (g Glyph) Draw(dst *ebiten.Image, x, y, height float64) {
	g.draw(dst, x, y, height, 1)
}

func (g Glyph) draw(dst *ebiten.Image, x, y, height float64, opacity float32) {
	if height < 1 || math.IsNaN(height) {
		return
	}
	for _, piece := range g.pieces {
		picture, scale := piece.art, 1.0
		if picture == nil {
			picture = g.prompter.picture(sizedIcon{piece.icon, int(min(math.Round(height), tallest))})
		}
		if piece.art != nil || height > tallest {
			scale = height / float64(picture.Bounds().Dy())
		}
		options := ebiten.DrawImageOptions{Filter: ebiten.FilterLinear}
		options.GeoM.Scale(scale, scale)
		options.GeoM.Translate(math.Round(x), math.Round(y))
		options.ColorScale.ScaleAlpha(opacity)
		dst.DrawImage(picture, &options)
		x += (g.aspect(piece, height) + pieceGap) * height
	}
}

func (g Glyph) aspect(p piece, height float64) float64 {
	if p.art != nil {
		return float64(p.art.Bounds().Dx()) / float64(max(p.art.Bounds().Dy(), 1))
	}
	body, tail := g.prompter.measure(p.icon, height)
	return body + tail
}

type sizedIcon struct {
	icon
	height int
}

// picture returns an icon drawn for exactly its size, so that it is always sharp.
func (p *Prompter) picture(key sizedIcon) *ebiten.Image {
	if p.pictures[key] == nil {
		if len(p.pictures) >= mostPictures {
			clear(p.pictures)
		}
		p.pictures[key] = p.render(key.icon, float64(key.height))
	}
	return p.pictures[key]
}
