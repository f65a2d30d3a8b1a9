package main

import (
	"image/color"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/vector"
	"github.com/yohamta/donburi"
	"github.com/yohamta/donburi/features/math"
	"golang.org/x/image/colornames"

	"github.com/ohashi-go/ohashi/bindings"
)

const lavaRadius = 50

var (
	position = donburi.NewComponentType[math.Vec2]()

	start, lava = math.NewVec2(120, 200), math.NewVec2(420, 200)
	grounds     = []color.RGBA{colornames.Midnightblue, colornames.Darkgreen, colornames.Indigo}
)

type scene struct {
	number int
	world  donburi.World
}

func newScene(number int, player *bindings.Player) *scene {
	s := &scene{number, donburi.NewWorld()}
	s.spawn(player)
	return s
}

// spawn makes a character, which only points at its player.
func (s *scene) spawn(player *bindings.Player) {
	character := s.world.Entry(s.world.Create(position, bindings.PlayerComponent))
	position.SetValue(character, start)
	bindings.PlayerComponent.SetValue(character, player)
}

func (s *scene) update() {
	var burnt []*donburi.Entry
	for character := range bindings.PlayerComponent.Iter(s.world) {
		player, at := bindings.PlayerComponent.GetValue(character), position.Get(character)
		if *at = at.Add(player.Vector(move).MulScalar(3)); at.Distance(lava) < lavaRadius {
			burnt = append(burnt, character)
		}
	}
	for _, character := range burnt {
		s.spawn(bindings.PlayerComponent.GetValue(character))
		character.Remove()
	}
}

func (s *scene) draw(dst *ebiten.Image) {
	dst.Fill(grounds[s.number%len(grounds)])
	vector.FillCircle(dst, float32(lava.X), float32(lava.Y), lavaRadius, colornames.Orangered, true)
	for character := range position.Iter(s.world) {
		at := position.Get(character)
		vector.FillCircle(dst, float32(at.X), float32(at.Y), 10, color.White, true)
	}
}
