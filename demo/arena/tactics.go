package arena

import (
	"math"

	"github.com/yohamta/donburi/ecs"
)

func (r *Round) steerFoes(*ecs.ECS) {
	for e := range Foes.Iter(r.world) {
		foe, body := Foes.Get(e), Bodies.Get(e)
		if countDown(&foe.Arriving, &foe.Flash); foe.Arriving > 0 {
			continue
		}
		foe.age++
		toShip := r.nearestShip(body.Pos).Sub(body.Pos)
		way := toShip.Unit()
		switch foe.Species {
		case Chili:
			way = lunge(foe, way)
		case Maki:
			way = r.snipe(foe, body, toShip)
		case Fugu:
			r.spray(foe, body)
			way = way.Add(Vec{Width / 2, Height / 2}.Sub(body.Pos).Scale(1.0 / 250)) // it keeps off the walls
		}
		haste := 1 + float64(min(r.Wave.Number, 25))/30
		body.Vel = body.Vel.ease(way.Scale(species[foe.Species].speed*haste), 0.12)
	}
}

func (r *Round) nearestShip(to Vec) Vec {
	at, least := Vec{Width / 2, Height / 2}, math.Inf(1)
	for p := range r.pilots() {
		if distance := p.Pos.Sub(to).Len(); distance < least {
			at, least = p.Pos, distance
		}
	}
	return at
}

// lunge holds its aim while it is tense, which gives the ship time to dodge.
func lunge(foe *Foe, toShip Vec) (way Vec) {
	phase := foe.age % 150
	foe.Tense = phase >= 75 && phase < 105
	switch {
	case phase < 75:
		foe.Facing = toShip
		return toShip
	case foe.Tense:
		return foe.Facing.Scale(-0.4)
	}
	return foe.Facing.Scale(6)
}

func (r *Round) snipe(foe *Foe, body *Body, toShip Vec) (way Vec) {
	phase := foe.age % 130
	foe.Tense = phase > 105
	if phase == 0 {
		r.spit(body, toShip.Unit().Scale(3.4))
	}
	switch distance := toShip.Len(); {
	case distance < 220:
		return toShip.Unit().Scale(-1)
	case distance < 320:
		return toShip.Unit().turn(fullTurn / 4)
	}
	return toShip.Unit()
}

// spray sends out rings of roe, and more often once the fugu is half gone.
func (r *Round) spray(foe *Foe, body *Body) {
	period := 120
	if foe.Health < foe.FullHealth/2 {
		period = 70
	}
	foe.Tense = foe.age%period > period-20
	if foe.age%period == 0 {
		first := r.anyDirection().Scale(2.4)
		for step := 0; step < fullTurn; step += 4 {
			r.spit(body, first.turn(step))
		}
	}
}

func (r *Round) spit(from *Body, velocity Vec) {
	mouth := from.Pos.Add(velocity.Unit().Scale(from.Radius))
	spawn(r, Shots, Shot{Kind: Roe, Tint: TintRoe}, Body{mouth, velocity, 5}, forever)
}

// spreadFoes keeps a crowd from merging into one spot.
func (r *Round) spreadFoes(*ecs.ECS) {
	var crowd []*Body
	for e := range r.foes() {
		body := Bodies.Get(e)
		for _, other := range crowd {
			if body.touches(other) {
				apart := body.Pos.Sub(other.Pos).Unit()
				body.Vel = body.Vel.Add(apart.Scale(4 / body.Radius))
				other.Vel = other.Vel.Sub(apart.Scale(4 / other.Radius))
			}
		}
		crowd = append(crowd, body)
	}
}
