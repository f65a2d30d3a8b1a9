package main

import (
	"image"
	"image/color"
	"math"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/vector"
	"golang.org/x/image/colornames"

	"github.com/ohashi-go/ohashi/bindings/prompt"
)

func (g *game) Draw(dst *ebiten.Image) {
	if g.land == nil {
		g.land = ebiten.NewImageFromImage(islands())
	}
	dst.DrawImage(g.land, &ebiten.DrawImageOptions{GeoM: g.view, Filter: ebiten.FilterLinear})
	for _, at := range g.pins {
		x, y := g.view.Apply(at.XY())
		vector.FillCircle(dst, float32(x), float32(y), 5, colornames.Crimson, true)
	}
	at := g.player.Vector(cursor)
	vector.StrokeCircle(dst, float32(at.X), float32(at.Y), 8, 2, color.White, true)

	style := &prompt.Style{Size: 12}
	vector.FillRect(dst, 0, height-32, width, 32, color.Black, false)
	g.prompts.Draw(dst, 8, height-25, style, g.player.Entry(), "{} Pan   {} Zoom   {} Turn   {} Pin   {} Reset", pan, zoom, turn, pin, reset)
}

// islands paints the map, in bands of height.
func islands() image.Image {
	bands := color.Palette{colornames.Steelblue, colornames.Skyblue, colornames.Khaki, colornames.Olivedrab, colornames.Darkolivegreen}
	picture := image.NewPaletted(image.Rect(0, 0, width, height), bands)
	for i := range picture.Pix {
		x, y := float64(i%width), float64(i/width)
		level := 1 + 2*math.Sin(x/53+math.Sin(y/37)) + 2*math.Sin(y/41+math.Sin(x/67))
		picture.Pix[i] = uint8(min(max(level, 0), 4))
	}
	return picture
}
