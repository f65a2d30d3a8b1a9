package arena

import (
	"github.com/yohamta/donburi"
	"github.com/yohamta/donburi/ecs"
)

// BlastTicks is how long a blast takes to reach its full size.
const BlastTicks = 22

const maxMines = 3 // of each player

// Mine is a leaf of wasabi. It goes off when a foe touches it or its owner says so.
type Mine struct{ Player int }

// Blast is a growing ring that damages foes and wipes out their shots.
type Blast struct {
	Tint Tint

	reach  float64
	damage int
	struck victims
}

// The components of mines and blasts.
var (
	Mines  = donburi.NewComponentType[Mine]()
	Blasts = donburi.NewComponentType[Blast]()
)

func (r *Round) minesOf(p pilot) (mines []*donburi.Entry) {
	for e := range Mines.Iter(r.world) {
		if Mines.Get(e).Player == p.Player {
			mines = append(mines, e)
		}
	}
	return mines
}

func (r *Round) dropMine(p pilot) {
	if p.mineWait == 0 && len(r.minesOf(p)) < maxMines {
		p.mineWait = 60
		spawn(r, Mines, Mine{p.Player}, Body{Pos: p.Pos, Radius: 10}, forever)
		r.tell(Mined, p, p.Facing)
	}
}

// detonate sets off a player's mines, which reach further than if they are tripped.
func (r *Round) detonate(p pilot) {
	mines := r.minesOf(p)
	for _, mine := range mines {
		r.setOff(mine, 150)
	}
	if len(mines) > 0 {
		r.tell(Detonated, p, p.Facing)
	}
}

func (r *Round) tripMines(*ecs.ECS) {
	for mine := range Mines.Iter(r.world) {
		for foe := range r.foes() {
			if Lives.GetValue(mine) > 0 && Bodies.Get(mine).touches(Bodies.Get(foe)) {
				r.setOff(mine, 70)
			}
		}
	}
}

func (r *Round) setOff(mine *donburi.Entry, reach float64) {
	Lives.SetValue(mine, 0)
	r.Shake = max(r.Shake, 7)
	r.blast(Bodies.Get(mine).Pos, TintWasabi, reach, 4)
}

func (r *Round) blast(at Vec, tint Tint, reach float64, damage int) {
	spawn(r, Blasts, Blast{Tint: tint, reach: reach, damage: damage}, Body{Pos: at}, BlastTicks)
	r.burst(at, tint, 20, reach/12)
}

func (r *Round) growBlasts(*ecs.ECS) {
	for e := range Blasts.Iter(r.world) {
		blast, body := Blasts.Get(e), Bodies.Get(e)
		body.Radius += (blast.reach - body.Radius) / 6
		for foe := range r.foes() {
			if target := Bodies.Get(foe); body.touches(target) && blast.struck.add(foe) {
				r.damage(foe, blast.damage, target.Pos.Sub(body.Pos).Unit())
			}
		}
		for shot := range Shots.Iter(r.world) {
			if Shots.Get(shot).Kind == Roe && body.touches(Bodies.Get(shot)) {
				Lives.SetValue(shot, 0)
			}
		}
	}
}
