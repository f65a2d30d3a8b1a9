package arena

import (
	"slices"

	"github.com/yohamta/donburi"
	"github.com/yohamta/donburi/ecs"
)

// ShotKind is what a shot is made of.
type ShotKind int

// The kinds of shot.
const (
	Grain  ShotKind = iota // a ship's plain shot
	Skewer                 // a ship's charged shot, which goes through foes
	Roe                    // a foe's
)

// Shot is something that flies until it hits.
type Shot struct {
	Kind ShotKind
	Tint Tint

	damage int
	struck victims
}

// Shots holds each [Shot].
var Shots = donburi.NewComponentType[Shot]()

// victims are the foes that a lasting thing has hit, as it hits each only once.
type victims []donburi.Entity

func (v *victims) add(foe *donburi.Entry) (isNew bool) {
	if slices.Contains(*v, foe.Entity()) {
		return false
	}
	*v = append(*v, foe.Entity())
	return true
}

func (r *Round) landShots(*ecs.ECS) {
	for e := range Shots.Iter(r.world) {
		shot, body := Shots.Get(e), Bodies.Get(e)
		land := r.landOnFoes
		if shot.Kind == Roe {
			land = r.landOnShips
		}
		if spent := land(shot, body); spent {
			Lives.SetValue(e, 0)
		}
	}
}

func (r *Round) landOnFoes(shot *Shot, body *Body) (spent bool) {
	if shot.Kind == Skewer {
		r.burst(body.Pos, shot.Tint, 2, 1.5)
	}
	for foe := range r.foes() {
		if body.touches(Bodies.Get(foe)) && shot.struck.add(foe) {
			r.damage(foe, shot.damage, body.Vel.Unit())
			if shot.Kind == Grain {
				return true
			}
		}
	}
	return false
}

func (r *Round) landOnShips(_ *Shot, body *Body) (spent bool) {
	for p := range r.pilots() {
		if body.touches(p.Body) && r.hurt(p, body.Pos) {
			return true
		}
	}
	return false
}
