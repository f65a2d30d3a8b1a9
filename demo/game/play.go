package game

import (
	"cmp"
	"fmt"
	"time"

	"github.com/yohamta/donburi"
	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/prompt"
	"github.com/ohashi-go/ohashi/demo/arena"
	"github.com/ohashi-go/ohashi/demo/art"
	"github.com/ohashi-go/ohashi/demo/controls"
	"github.com/ohashi-go/ohashi/input"
)

// play is the one scene in which the round moves on.
type play struct{}

func (g *Game) startRound() {
	var entries []*donburi.Entry
	for _, player := range g.players {
		entries = append(entries, player.Entry())
	}
	g.round = arena.NewRound(g.World(), entries, g.options.Seed)
	g.options.Seed++
	g.anchorShips()
	g.show(play{})
}

// anchorShips tells each seat where its ship is, for the pointer to aim from.
func (g *Game) anchorShips() {
	for _, player := range g.players {
		player.Seat().Anchor = dmath.Vec2(arena.Bodies.Get(player.Entry()).Pos)
	}
}

func (play) String() string { return "play" }

func (play) update(g *Game) {
	pauser := g.firstPlayer(pressedPause)
	if pauser != nil || g.firstPlayer(hasLostDevice) != nil || !g.system.Hub().Focused() {
		g.showPause(cmp.Or(pauser, g.firstPlayer(hasDevice), g.players[0]))
		return
	}
	g.round.Update()
	g.anchorShips()
	for _, e := range g.round.Events {
		g.trace(e)
		g.answer(e)
	}
	if g.round.Over() {
		g.showOver()
	}
}

// effects mix, so a meter that fills does not cut a bomb's rumble short.
var effects = map[arena.Verb]input.Effect{
	arena.Hit:     {Left: 1, Right: 0.6, Duration: 250 * time.Millisecond, Fade: 100 * time.Millisecond},
	arena.Bombed:  {Left: 0.8, Duration: 500 * time.Millisecond, Fade: 300 * time.Millisecond},
	arena.Charged: {Right: 0.4, Duration: 80 * time.Millisecond},
}

func (g *Game) answer(e arena.Event) {
	if effect, shakes := effects[e.Verb]; shakes {
		_ = g.playerAt(e.Player).Shake(effect) // not every device has motors
	}
	if e.Verb == arena.WaveCleared {
		g.log("Wave ", e.Wave, " is cleared, with ", g.round.Score, " points")
	}
}

func (play) draw(g *Game, v *view) {
	v.Round(g.World(), g.round)
	if wave := g.round.Wave; wave.Break > 0 {
		v.Heading(fmt.Sprint("WAVE ", wave.Number), 170, 56)
		if wave.HasBoss() {
			v.Centered("Mind the fugu", middle, 218, 20, art.Gold)
		}
	}
	drawHint(g, v)
}

// drawHint teaches one move at a time, in each player's glyphs in turn.
func drawHint(g *Game, v *view) {
	const ticks = 300 // for each hint
	type uses = []actions.Action
	hints := [...]struct {
		format string
		uses
	}{
		{"{} moves, and {} fires", uses{controls.Move, controls.Fire}},
		{"{} aims and fires", uses{controls.Aim}},
		{"{} dashes through danger", uses{controls.Dash}},
		{"Hold {} and let go to throw a skewer", uses{controls.Charge}},
		{"Tap {} to drop wasabi, and hold {} to set it off", uses{controls.Mine, controls.Detonate}},
		{"{} turns autofire on and off", uses{controls.Autofire}},
		{"Flick {} left and right, then {} to whirl", uses{controls.Move, controls.Dash}},
		{"{} drops a bomb", uses{controls.Bomb}},
	}
	if g.round.Tick >= ticks*len(hints) {
		return
	}
	hint, player := hints[g.round.Tick/ticks], g.players[g.round.Tick%ticks*len(g.players)/ticks]
	if bound, _ := prompt.Current(player.Entry(), hint.uses[0]); bound != nil {
		v.prompt(player, hint.format, middle, 104, art.PlayerColor(player.Seat().Index), hint.uses...)
	}
}
