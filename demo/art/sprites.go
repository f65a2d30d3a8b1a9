package art

import (
	"math"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/demo/arena"
)

// density is a sprite's pixels to each of the screen's, so that it turns smoothly.
const density = 2

// sprites are the pictures. The white ones are tinted as they are drawn, and
// those that turn point to the right.
type sprites struct {
	ship, dot, ring, cross, heart, bomb, mine *ebiten.Image

	shots  [arena.Roe + 1]*ebiten.Image
	foes   [arena.Fugu + 1]*ebiten.Image
	treats [arena.Spare + 1]*ebiten.Image
}

// sprite paints layers that lie within a radius of the origin.
func sprite(radius int, layers ...layer) *ebiten.Image {
	size := 2 * density * (radius + 1)
	return ebiten.NewImageFromImage(paint(size, size, density, layers...))
}

func newSprites() sprites {
	heart := stroke(3, -2.5, 3.8, 0, 5.5, 0.8).mirrored()
	bomb := union(disc(0, 1.5, 5.5), stroke(1, -3, 1.6, 4.5, -6, 1))
	sticks := union(stroke(-15, -10, 3, 23, -2, 1.3), stroke(-15, 10, 3, 23, 2, 1.3))
	return sprites{
		ship: sprite(26,
			layer{disc(0, 0, 13), Night}, layer{disc(0, 0, 11.5), white}, layer{disc(0, 0, 8), Mist},
			layer{sticks.grown(1.3), Night}, layer{sticks, white}),
		dot:   sprite(6, layer{disc(0, 0, 6), white}),
		ring:  sprite(ringRadius+2, layer{disc(0, 0, ringRadius), Fade(white, 0.1)}, layer{disc(0, 0, ringRadius).outline(3), white}),
		cross: sprite(11, layer{disc(0, 0, 8).outline(2), white}, layer{disc(0, 0, 1.8), white}),
		heart: sprite(8, layer{heart, white}),
		bomb:  sprite(8, layer{bomb, white}),
		mine: sprite(12,
			layer{disc(-5, -5, 14).within(disc(5, 5, 14)), wasabi},
			layer{union(stroke(-9, 9, 0.9, 6, -6, 0.5), stroke(-2, 2, 0.6, -2, -4, 0.4), stroke(-2, 2, 0.6, 4, 2, 0.4)), nori}),
		shots: [...]*ebiten.Image{
			arena.Grain:  sprite(12, layer{stroke(-10, 0, 1, 4, 0, 5), Fade(white, 0.25)}, layer{stroke(-3, 0, 2, 4, 0, 2.8), white}),
			arena.Skewer: sprite(44, layer{stroke(-42, 0, 1, 22, 0, 15), Fade(white, 0.3)}, layer{stroke(-26, 0, 5, 42, 0, 1), white}),
			arena.Roe:    sprite(9, layer{disc(0, 0, 9), Fade(chili, 0.35)}, layer{disc(0, 0, 6), roe}, layer{disc(-1.5, -1.5, 2), Rice}),
		},
		foes: [...]*ebiten.Image{
			arena.Onigiri: onigiri(), arena.Chili: pepper(), arena.Maki: maki(),
			arena.Mochi: dumpling(25), arena.Dango: dumpling(10), arena.Fugu: fugu(),
		},
		treats: [...]*ebiten.Image{
			arena.Tea:   treat(layer{heart, chili}),
			arena.Soy:   treat(layer{union(box(3, 10, 11, 3), box(-3, 4, 8, 1)), soy}, layer{box(-7, 7, 4, 1), chili}),
			arena.Spare: treat(layer{bomb, Night}),
		},
	}
}

const ringRadius = 64

func treat(icon ...layer) *ebiten.Image {
	plate := []layer{{disc(0, 0, 17), Fade(Gold, 0.25)}, {disc(0, 0, 13.5), Gold}, {disc(0, 0, 11.5), Rice}}
	return sprite(17, slices.Concat(plate, icon)...)
}

// scowl is a pair of cross eyes around (0, y).
func scowl(y, size float64) layer {
	eye, brow := disc(4*size, y, 1.6*size), stroke(2*size, y-2.4*size, 0.6*size, 6.2*size, y-4.2*size, 0.6*size)
	return layer{union(eye, brow).mirrored(), Night}
}

func onigiri() *ebiten.Image {
	rice := union(stroke(0, -9, 8, 10, 7, 8).mirrored(), box(7, 34, 16, 8))
	return sprite(20, layer{rice.grown(1.5), Night}, layer{rice, Rice}, layer{box(13, 15, 14, 2).within(rice), nori}, scowl(0, 1))
}

func pepper() *ebiten.Image {
	pod := stroke(-6, 0, 9, 19, 0, 1.5)
	stem := union(stroke(-14, 0, 2, -20, -3, 1.5), pod.within(disc(-19, 0, 9)))
	eyes := union(disc(-1, -3.3, 1.6), disc(-1, 3.3, 1.6), stroke(-3, -1.5, 0.6, -5.5, -5.5, 0.6), stroke(-3, 1.5, 0.6, -5.5, 5.5, 0.6))
	return sprite(23, layer{pod.grown(1.5), Night}, layer{pod, chili}, layer{stem, wasabi}, layer{eyes, Night})
}

func maki() *ebiten.Image {
	return sprite(19, layer{disc(0, 0, 18.5), Night}, layer{disc(0, 0, 17), nori}, layer{disc(0, 0, 13), Rice},
		layer{box(0.5, 17, 16, 6), roe}, scowl(1.5, 0.9))
}

func dumpling(radius float64) *ebiten.Image {
	k := radius / 25
	dough := box(0, 52*k, 44*k, 21*k)
	return sprite(int(radius)+4, layer{dough.grown(1.5), Night}, layer{dough, mochi},
		layer{stroke(-15*k, -10*k, 2*k, -8*k, -15*k, 2*k), Rice}, layer{disc(15*k, 8*k, 4*k).mirrored(), blush}, scowl(2*k, 0.35+1.3*k))
}

func fugu() *ebiten.Image {
	var spines []shape
	for i := range 16 {
		sin, cos := math.Sincos(float64(i) * math.Pi / 8)
		spines = append(spines, stroke(38*cos, 38*sin, 6, 55*cos, 55*sin, 0.8))
	}
	body := disc(0, 0, 44)
	return sprite(57, layer{union(spines...), roe}, layer{body.grown(1.5), Night}, layer{body, Gold},
		layer{disc(0, 62, 56).within(body), Rice}, layer{disc(15, -7, 10).mirrored(), white}, scowl(-6, 3.2),
		layer{box(14, 19, 14, 7), chili}, layer{box(14, 9, 5, 2.5), Night})
}
