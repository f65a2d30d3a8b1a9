package screen

import (
	"image/color"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/vector"

	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
)

// surface draws a view once a frame: on the window if the game offers that, and
// otherwise on the game's screen. A nil view draws nothing.
type surface struct {
	canvas *ui.Canvas
	final  bool // the last frame was drawn on the window
}

func (s *surface) draw(dst *ebiten.Image, view func()) {
	switch at := dst.Bounds().Min; {
	case view == nil:
	case s.final: // Ebitengine leaves out DrawFinalScreen while nothing draws on the game's screen
		vector.FillRect(dst, float32(at.X), float32(at.Y), 1, 1, color.Transparent, false)
	default:
		s.canvas.Paint(dst, view)
	}
	s.final = false
}

func (s *surface) drawFinal(dst ebiten.FinalScreen, geoM ebiten.GeoM, view func()) {
	if s.final = true; view != nil {
		s.canvas.PaintFinal(dst, geoM, view)
		return
	}
	s.canvas.Resize(dst.Bounds(), geoM) // for a click that comes before the first frame
	s.canvas.Release()
}
