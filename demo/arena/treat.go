package arena

import (
	"github.com/yohamta/donburi"
	"github.com/yohamta/donburi/ecs"
)

// Treat is something that a foe leaves behind.
type Treat int

// The treats.
const (
	Tea   Treat = iota // gives back a heart
	Soy                // triples a ship's shots for ten seconds
	Spare              // is one more bomb
)

// Treats holds each [Treat].
var Treats = donburi.NewComponentType[Treat]()

func (r *Round) dropTreat(treat Treat, at Vec) {
	spawn(r, Treats, treat, Body{Pos: at, Radius: 20}, 600)
}

func (r *Round) collectTreats(*ecs.ECS) {
	for e := range Treats.Iter(r.world) {
		for p := range r.pilots() {
			if Bodies.Get(e).touches(p.Body) {
				p.eat(Treats.GetValue(e))
				r.burst(p.Pos, TintRice, 10, 3)
				Lives.SetValue(e, 0)
				break
			}
		}
	}
}

func (s *Ship) eat(treat Treat) {
	switch treat {
	case Tea:
		s.Hearts = min(s.Hearts+1, MaxHearts)
	case Soy:
		s.Sauced = 600
	case Spare:
		s.Bombs = min(s.Bombs+1, MaxBombs)
	}
}
