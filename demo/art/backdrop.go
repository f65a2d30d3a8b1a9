package art

import (
	"image"
	"image/draw"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/demo/arena"
)

// newCloth returns a screenful of overlapping waves.
func newCloth() *ebiten.Image {
	const radius = 40
	var layers []layer
	for row := -2; row <= 4; row++ {
		wave := disc(float64(row&1)*radius, float64(row)*radius/2, radius).mirrored()
		layers = append(layers, layer{wave, Indigo})
		for inset := 1.0; inset < radius; inset += 10 {
			layers = append(layers, layer{wave.grown(-inset).outline(2), ripple})
		}
	}
	tile := paint(2*radius, radius, 1, layers...)

	cloth := image.NewRGBA(image.Rect(0, 0, arena.Width, arena.Height))
	for y := 0; y < arena.Height; y += radius {
		for x := 0; x < arena.Width; x += 2 * radius {
			draw.Draw(cloth, tile.Bounds().Add(image.Pt(x, y)), tile, image.Point{}, draw.Src)
		}
	}
	return ebiten.NewImageFromImage(cloth)
}

// Cloth fills the screen with the background.
func (c *Canvas) Cloth() {
	c.Screen.DrawImage(c.cloth, &ebiten.DrawImageOptions{Blend: ebiten.BlendCopy})
}

// rim draws the box around the field, and so hides what reaches beyond it.
func (c *Canvas) rim() {
	inner := image.Rect(arena.Left, arena.Top, arena.Right, arena.Bottom)
	c.frame(inner, arena.Top, Night)
	c.frame(inner, 6, Lacquer)
	c.frame(inner, 1, Gold)
}
