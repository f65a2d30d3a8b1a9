package arena

import (
	"github.com/yohamta/donburi/ecs"

	"github.com/ohashi-go/ohashi/demo/controls"
)

// WhirlTicks is the wait between two whirls.
const WhirlTicks = 360

const (
	reloadTicks = 9
	grainSpeed  = 10
	firingTilt  = 0.5 // of the aiming stick
)

func (r *Round) fireWeapons(*ecs.ECS) {
	for p := range r.pilots() {
		in := p.in

		// Autofire is a toggle, so it stays pressed until the next press.
		firing := in.Pressed(controls.Fire) || in.Pressed(controls.Autofire) || Vec(in.Vector(controls.Aim)).Len() > firingTilt
		if firing && p.reload == 0 && in.Progress(controls.Charge) == 0 {
			r.fire(p)
		}

		// Charge is a hold, so it is pressed once the meter is full. A release that
		// the player did not make, as when a pad is pulled out, throws nothing.
		if in.JustPressed(controls.Charge) {
			r.tell(Charged, p, p.Facing)
		}
		if in.JustReleased(controls.Charge) && !in.Canceled(controls.Charge) {
			r.skewer(p)
		}

		if in.JustPressed(controls.Mine) {
			r.dropMine(p)
		}
		if in.JustPressed(controls.Detonate) {
			r.detonate(p)
		}
		if in.JustPressed(controls.Bomb) && p.Bombs > 0 {
			r.bomb(p)
		}
		if p.WhirlWait == 0 && (in.Performed(controls.Whirl) || in.Performed(controls.Whirl.Mirrored())) {
			r.whirl(p)
		}
	}
}

func (r *Round) fire(p pilot) {
	p.reload = reloadTicks
	r.grain(p, p.Facing)
	if p.Sauced > 0 {
		r.grain(p, p.Facing.turn(-1))
		r.grain(p, p.Facing.turn(1))
	}
	r.tell(Fired, p, p.Facing)
}

func (r *Round) grain(p pilot, way Vec) {
	body := Body{p.Pos.Add(way.Scale(16)), way.Scale(grainSpeed), 5}
	spawn(r, Shots, Shot{Kind: Grain, Tint: Tint(p.Player), damage: 1}, body, 60)
}

func (r *Round) skewer(p pilot) {
	spawn(r, Shots, Shot{Kind: Skewer, Tint: Tint(p.Player), damage: 9}, Body{p.Pos, p.Facing.Scale(15), 18}, forever)
	p.Vel, r.Shake = p.Facing.Scale(-6), max(r.Shake, 5)
	r.tell(Skewered, p, p.Facing)
}

func (r *Round) bomb(p pilot) {
	p.Bombs--
	r.Shake = 24
	r.blast(p.Pos, Tint(p.Player), 420, 12)
	r.tell(Bombed, p, p.Facing)
}

func (r *Round) whirl(p pilot) {
	p.WhirlWait = WhirlTicks
	for step := 0; step < fullTurn; step += 2 {
		r.grain(p, p.Facing.turn(step))
	}
	r.tell(Whirled, p, p.Facing)
}
