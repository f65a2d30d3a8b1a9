// Package art draws the demo. Every picture is made in code, once, and after
// that a frame is only copies of small images.
package art

import (
	"image/color"

	"github.com/ohashi-go/ohashi/demo/arena"
)

// The palette: a lunch on an indigo cloth, in a lacquer box.
var (
	Night   = color.RGBA{0x0e, 0x10, 0x22, 0xff}
	Indigo  = color.RGBA{0x1a, 0x20, 0x40, 0xff}
	Slate   = color.RGBA{0x2b, 0x34, 0x60, 0xff}
	Mist    = color.RGBA{0x9a, 0xa4, 0xcf, 0xff}
	Rice    = color.RGBA{0xfb, 0xf4, 0xe4, 0xff}
	Lacquer = color.RGBA{0xc8, 0x38, 0x3a, 0xff}
	Gold    = color.RGBA{0xff, 0xcd, 0x58, 0xff}

	white  = color.RGBA{0xff, 0xff, 0xff, 0xff}
	ripple = color.RGBA{0x20, 0x27, 0x4c, 0xff}
	nori   = color.RGBA{0x24, 0x52, 0x45, 0xff}
	chili  = color.RGBA{0xf2, 0x4b, 0x3f, 0xff}
	roe    = color.RGBA{0xff, 0x8a, 0x3d, 0xff}
	mochi  = color.RGBA{0xf9, 0xb4, 0xc8, 0xff}
	blush  = color.RGBA{0xf0, 0x80, 0x9c, 0xff}
	wasabi = color.RGBA{0xa5, 0xd8, 0x4f, 0xff}
	soy    = color.RGBA{0x7a, 0x43, 0x2a, 0xff}
)

var tints = [...]color.RGBA{
	{0x4f, 0xd6, 0xff, 0xff}, Gold, {0xc0, 0x94, 0xff, 0xff}, {0x5c, 0xf0, 0xb4, 0xff},
	arena.TintRice: Rice, arena.TintChili: chili, arena.TintRoe: roe, arena.TintMochi: mochi, arena.TintWasabi: wasabi,
}

// PlayerColor returns the colour of the player in a seat.
func PlayerColor(index int) color.RGBA { return tints[index] }

// Fade returns a colour with its opacity multiplied by a share from 0 to 1.
func Fade(c color.RGBA, share float64) color.RGBA {
	part := func(v uint8) uint8 { return uint8(float64(v) * min(max(share, 0), 1)) }
	return color.RGBA{part(c.R), part(c.G), part(c.B), part(c.A)}
}
