package game

import (
	"image"
	"image/color"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/text/v2"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/prompt"
	"github.com/ohashi-go/ohashi/demo/arena"
	"github.com/ohashi-go/ohashi/demo/art"
)

const middle = arena.Width / 2

// view is what scenes draw with.
type view struct {
	*art.Canvas
	prompts *prompt.Prompter
}

// Draw draws the scene.
func (g *Game) Draw(screen *ebiten.Image) {
	if g.canvas == nil {
		g.canvas = art.NewCanvas()
	}
	g.canvas.Screen = screen
	g.scene.draw(g, &view{g.canvas, g.prompts})
	g.touch.Draw(screen)
}

// prompt draws a line around x, y. Each {} in it becomes the glyph of an action,
// as it is bound on the device that the player used last.
func (v *view) prompt(player *bindings.Player, format string, x, y float64, ink color.Color, args ...actions.Action) {
	v.prompts.Draw(v.Screen, x, y-12, &prompt.Style{Size: 16, Color: ink, Align: text.AlignCenter}, player.Entry(), format, args...)
}

// dim puts the field in the shade, behind a menu.
func (v *view) dim() { v.Fill(image.Rect(0, 0, arena.Width, arena.Height), art.Fade(art.Night, 0.82)) }

func vec(x, y int) arena.Vec { return arena.Vec{X: float64(x), Y: float64(y)} }
