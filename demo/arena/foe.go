package arena

import (
	"iter"
	"math"

	"github.com/yohamta/donburi"
	"github.com/yohamta/donburi/ecs"
)

// Species is a kind of foe.
type Species int

// The species.
const (
	Onigiri Species = iota // walks at the nearest ship
	Chili                  // winds up, then lunges
	Maki                   // keeps its distance and spits roe
	Mochi                  // is slow and tough, and bursts into dango
	Dango                  // is small and quick
	Fugu                   // is the boss of every fifth wave
)

var species = [...]struct {
	radius, speed  float64
	health, points int
	tint           Tint
}{
	Onigiri: {15, 1.35, 2, 10, TintRice},
	Chili:   {12, 1.1, 3, 25, TintChili},
	Maki:    {16, 1.2, 4, 40, TintRoe},
	Mochi:   {25, 0.8, 10, 50, TintMochi},
	Dango:   {9, 2.3, 1, 5, TintMochi},
	Fugu:    {46, 0.6, 130, 1000, TintRoe},
}

// ArrivalTicks is how long a foe is announced before it can hurt or be hurt.
const ArrivalTicks = 50

// Foe is a piece of lunch that fights back.
type Foe struct {
	Species            Species
	Health, FullHealth int
	Facing             Vec
	// Tense says that it is about to attack.
	Tense bool
	// Timers, which run down to 0.
	Arriving, Flash int

	age int
}

// Foes holds each [Foe].
var Foes = donburi.NewComponentType[Foe]()

func (r *Round) addFoe(s Species, at Vec, arriving int) {
	health := species[s].health
	if s == Fugu {
		health = health * (1 + count(r, Ships)) * (5 + r.Wave.Number) / 20
	}
	foe := Foe{Species: s, Health: health, FullHealth: health, Arriving: arriving, age: r.dice.IntN(40)}
	spawn(r, Foes, foe, Body{Pos: at, Radius: species[s].radius}, forever)
}

// foes yields the foes that have arrived and are alive.
func (r *Round) foes() iter.Seq[*donburi.Entry] {
	return func(yield func(*donburi.Entry) bool) {
		for e := range Foes.Iter(r.world) {
			if foe := Foes.Get(e); foe.Arriving == 0 && foe.Health > 0 && !yield(e) {
				return
			}
		}
	}
}

func (r *Round) nearestFoe(to Vec) (at Vec, ok bool) {
	least := math.Inf(1)
	for e := range r.foes() {
		if pos := Bodies.Get(e).Pos; pos.Sub(to).Len() < least {
			at, ok, least = pos, true, pos.Sub(to).Len()
		}
	}
	return at, ok
}

func (r *Round) damage(e *donburi.Entry, amount int, push Vec) {
	foe, body := Foes.Get(e), Bodies.Get(e)
	foe.Health, foe.Flash = foe.Health-amount, 4
	body.Vel = body.Vel.Add(push.Scale(400 / (body.Radius * body.Radius)))
	r.burst(body.Pos, species[foe.Species].tint, 2, 4)
	if foe.Health <= 0 {
		Lives.SetValue(e, 0)
		r.kill(foe.Species, body)
	}
}

func (r *Round) kill(s Species, body *Body) {
	r.Score += species[s].points * r.Multiplier()
	r.Chain, r.chainEnds = r.Chain+1, r.Tick+150
	r.burst(body.Pos, species[s].tint, int(body.Radius), 2+body.Radius/5)
	switch {
	case s == Mochi:
		for range 3 {
			r.addFoe(Dango, body.Pos.Add(r.anyDirection().Scale(14)), 12)
		}
	case s == Fugu:
		r.Shake = 40
		r.blast(body.Pos, TintRoe, 600, 20)
		r.dropTreat(Tea, body.Pos)
	case r.dice.IntN(16) == 0:
		r.dropTreat(Treat(r.dice.IntN(3)), body.Pos)
	}
}

func (r *Round) ramShips(*ecs.ECS) {
	for e := range r.foes() {
		body := Bodies.Get(e)
		for p := range r.pilots() {
			if body.touches(p.Body) && r.hurt(p, body.Pos) {
				r.damage(e, 2, body.Pos.Sub(p.Pos).Unit())
				break
			}
		}
	}
}
