// Package typeface sets text at any size, in an outline font or in any
// [text.Face], for the prompts and the controls screen.
package typeface

import (
	"image/color"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/text/v2"
	"golang.org/x/image/font/basicfont"
)

const (
	// masterSize is the size in pixels from which a face is no pixel font, and may be scaled freely.
	masterSize = 32
	// lineHeight is what a usual font's ascent and descent come to, in sizes.
	lineHeight = 1.2
	// roundUp is how far short of a whole multiple a size may fall, and still get it.
	roundUp = 0.6
	// mostSizes are kept at once, so that a size which keeps changing does not pile up.
	mostSizes = 64
)

// Font is a font at every size.
type Font struct {
	face     text.Face
	own      float64 // the face's size
	pixels   bool    // it keeps to whole multiples of that
	fallback *text.GoTextFaceSource
	plain    *strings.Replacer // for the signs that both lack
	sizes    map[float64]Sized
}

// New returns the font of a face, or of outlines if face is nil. fallback, which
// may be nil, has the characters that they lack.
func New(face text.Face, outlines, fallback *text.GoTextFaceSource) *Font {
	if face == nil {
		face = &text.GoTextFace{Source: outlines, Size: masterSize}
	}
	own := (face.Metrics().HAscent + face.Metrics().HDescent) / lineHeight
	if scalable, ok := face.(*text.GoTextFace); ok {
		own = scalable.Size
	}
	own = max(own, 1)
	f := &Font{face: face, own: own, pixels: own < masterSize, fallback: fallback, sizes: map[float64]Sized{}}
	var lacking []string
	for sign, plain := range plainSigns {
		if !f.resize(own).Has(sign) {
			lacking = append(lacking, sign, plain)
		}
	}
	f.plain = strings.NewReplacer(lacking...)
	return f
}

// Pixels reports whether the font keeps to whole multiples of its size.
func (f *Font) Pixels() bool { return f.pixels }

// At returns the font at a size in pixels. A pixel font comes at a whole multiple
// of its own size, so it may be smaller or larger than that.
func (f *Font) At(size float64) Sized { return f.Within(size, math.Inf(1)) }

// Within is [Font.At], but never larger than most, even if that blurs a pixel font.
func (f *Font) Within(size, most float64) Sized {
	if f.pixels {
		size = f.own * max(min(math.Floor(size/f.own+roundUp), math.Floor(most/f.own)), 1)
	}
	size = min(size, most)
	sized, known := f.sizes[size]
	if !known {
		if len(f.sizes) >= mostSizes {
			clear(f.sizes)
		}
		sized = f.resize(size)
		f.sizes[size] = sized
	}
	return sized
}

func (f *Font) resize(size float64) Sized {
	s := Sized{Size: size, face: f.face, zoom: size / f.own}
	if scalable, ok := f.face.(*text.GoTextFace); ok {
		resized := *scalable
		resized.Size = size
		s.face, s.zoom = &resized, 1
	}
	capitals := math.Abs(s.face.Metrics().CapHeight)
	if capitals == 0 { // a bitmap font may not say
		capitals = s.face.Metrics().HAscent * 0.8
	}
	s.capitals, s.smooth = capitals*s.zoom, !f.pixels && s.zoom != 1 || s.zoom < 1
	if f.fallback != nil {
		// The error is for a face that runs another way, which then stands alone.
		if both, err := text.NewMultiFace(s.face, &text.GoTextFace{Source: f.fallback, Size: size / s.zoom}); err == nil {
			s.face = both
		}
	}
	s.plain = f.plain
	return s
}

// plainSigns stand in where a font has little more than ASCII, as many pixel fonts do.
var plainSigns = map[string]string{"…": "...", "×": "x", "−": "-", "·": "-", "°": "", "’": "'", "\u00a0": " "}

// Sized is a font at one size.
type Sized struct {
	// Size is in pixels, as are all lengths.
	Size float64

	face     text.Face
	zoom     float64 // of what the face draws
	smooth   bool
	plain    *strings.Replacer
	capitals float64 // their height
}

// Width returns the width of a line.
func (s Sized) Width(line string) float64 {
	line = s.plain.Replace(line)
	return text.AdvanceAt(line, len(line), s.face) * s.zoom
}

// Draw draws a line from x with its capitals centred on y. It starts on a whole pixel.
func (s Sized) Draw(dst *ebiten.Image, line string, x, y float64, ink color.Color) {
	var options text.DrawOptions
	if s.smooth {
		options.Filter = ebiten.FilterLinear
	}
	// Glyphs are placed on whole pixels of the face, from the top of the line.
	baseline := math.Floor(s.face.Metrics().HAscent)
	options.GeoM.Translate(0, -baseline)
	options.GeoM.Scale(s.zoom, s.zoom)
	options.GeoM.Translate(math.Round(x), math.Round(y+s.capitals/2))
	options.ColorScale.ScaleWithColor(ink)
	text.Draw(dst, s.plain.Replace(line), s.face, &options)
}

// Has reports whether the font has every character of a line.
func (s Sized) Has(line string) bool {
	// Not every face numbers its glyphs, but a MultiFace passes over any that lacks one.
	const mark = 1 << 12 // pixels, which no real character is wide
	probe, err := text.NewMultiFace(s.face, text.NewGoXFace(&basicfont.Face{Advance: mark, Ranges: everyRune}))
	return err != nil || !slices.ContainsFunc([]rune(line), func(r rune) bool {
		return text.AdvanceAt(string(r), utf8.RuneLen(r), probe) == mark
	})
}

var everyRune = []basicfont.Range{{High: utf8.MaxRune}}
