package main

import (
	"fmt"
	"image/color"
	"math"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/vector"
	dmath "github.com/yohamta/donburi/features/math"
	"golang.org/x/image/colornames"
)

// In pixels.
const (
	width, height = 640, 360
	focalLength   = 400
	targetRadius  = 18
)

func (g *game) Layout(int, int) (int, int) { return width, height }

func (g *game) Draw(dst *ebiten.Image) {
	_, horizon, _ := g.project(bearing{yaw: g.view.yaw})
	dst.Fill(colornames.Steelblue)
	vector.FillRect(dst, 0, float32(max(horizon, 0)), width, height, colornames.Darkolivegreen, false)
	for _, target := range g.targets {
		x, y, ahead := g.project(target)
		footX, footY, footAhead := g.project(bearing{target.yaw, 10})
		if !ahead || !footAhead {
			continue
		}
		vector.StrokeLine(dst, float32(x), float32(y), float32(footX), float32(footY), 4, colornames.Saddlebrown, true)
		for i, ring := range []color.Color{colornames.Crimson, color.White, colornames.Crimson} {
			vector.FillCircle(dst, float32(x), float32(y), float32(targetRadius*(3-i)/3), ring, true)
		}
	}
	vector.StrokeCircle(dst, width/2, height/2, 5, 2, color.Black, true)
	g.prompts.Draw(dst, 16, 16, nil, g.player.Entry(), fmt.Sprint("{} looks, {} fires, {} quits. Hits: ", g.hits), look, fire, quit)
}

// project returns where a bearing is on the screen, if it is ahead of the player.
func (g *game) project(b bearing) (x, y float64, ahead bool) {
	down, level := math.Sincos(dmath.ToRadians(b.pitch))
	right, forward := math.Sincos(dmath.ToRadians(b.yaw - g.view.yaw))
	sin, cos := math.Sincos(dmath.ToRadians(g.view.pitch))
	right, forward = right*level, forward*level
	down, forward = down*cos-forward*sin, forward*cos+down*sin
	return width/2 + focalLength*right/forward, height/2 + focalLength*down/forward, forward > 0.1
}
