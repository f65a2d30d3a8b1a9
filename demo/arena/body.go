package arena

import (
	"math"

	"github.com/yohamta/donburi"
	"github.com/yohamta/donburi/ecs"
)

// Body is a disc that moves.
type Body struct {
	Pos, Vel Vec
	Radius   float64
}

// Spark is a particle, and only for show.
type Spark struct{ Tint Tint }

// Tint says whose colour a thing has: a player's index, or one of these.
type Tint int

// The tints that are no player's.
const (
	TintRice Tint = iota + 4
	TintChili
	TintRoe
	TintMochi
	TintWasabi
)

// The components that all kinds of things have.
var (
	Bodies = donburi.NewComponentType[Body]()
	// Lives holds the ticks until an entity is removed. Systems set it to 0 rather
	// than remove an entity, which would upset the query that they are in.
	Lives  = donburi.NewComponentType[int]()
	Sparks = donburi.NewComponentType[Spark]()
)

const forever = math.MaxInt32

func spawn[T any](r *Round, kind *donburi.ComponentType[T], value T, body Body, life int) {
	e := r.world.Entry(r.world.Create(kind, Bodies, Lives))
	kind.SetValue(e, value)
	Bodies.SetValue(e, body)
	Lives.SetValue(e, life)
}

func (b *Body) touches(other *Body) bool {
	return b.Pos.Sub(other.Pos).Len() < b.Radius+other.Radius
}

func (b *Body) confined() Vec {
	return Vec{
		min(max(b.Pos.X, Left+b.Radius), Right-b.Radius),
		min(max(b.Pos.Y, Top+b.Radius), Bottom-b.Radius),
	}
}

func (r *Round) moveBodies(*ecs.ECS) {
	for e := range Bodies.Iter(r.world) {
		body := Bodies.Get(e)
		body.Pos = body.Pos.Add(body.Vel)
		switch {
		case e.HasComponent(Sparks):
			body.Vel = body.Vel.Scale(0.92)
		case e.HasComponent(Shots):
			if body.Pos.X < Left || body.Pos.X > Right || body.Pos.Y < Top || body.Pos.Y > Bottom {
				Lives.SetValue(e, 0)
			}
		case !e.HasComponent(Blasts):
			body.Pos = body.confined()
		}
	}
}

func (r *Round) sweep(*ecs.ECS) {
	var ended []donburi.Entity
	for e := range Lives.Iter(r.world) {
		life := Lives.Get(e)
		if countDown(life); *life == 0 {
			ended = append(ended, e.Entity())
		}
	}
	for _, entity := range ended {
		r.world.Remove(entity)
	}
}

// burst throws sparks in all directions.
func (r *Round) burst(at Vec, tint Tint, count int, speed float64) {
	for range count {
		body := Body{at, r.anyDirection().Scale(r.between(0.3, 1) * speed), r.between(2, 4.5)}
		spawn(r, Sparks, Spark{tint}, body, 16+r.dice.IntN(20))
	}
}

func count[T any](r *Round, kind *donburi.ComponentType[T]) (n int) {
	for range kind.Iter(r.world) {
		n++
	}
	return n
}
