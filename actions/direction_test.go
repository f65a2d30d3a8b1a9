package actions_test

import (
	"testing"

	"github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/actions"
)

func TestARepeatingVectorStepsAlongItsLargerPart(t *testing.T) {
	// p and q waver about the diagonal between right and down.
	sticks := map[rune]math.Vec2{'r': {X: 0.8, Y: 0.1}, 'l': {X: -1}, 'u': {X: 0.3, Y: -0.7}, 'd': {Y: 1}, 'p': {X: 0.72, Y: 0.68}, 'q': {X: 0.66, Y: 0.74}, '~': {X: 0.3}}
	steps := map[math.Vec2]string{{}: ".", {X: 1}: "R", {X: -1}: "L", {Y: -1}: "U", {Y: 1}: "D"}
	directions := map[actions.Direction]string{actions.Neutral: ".", actions.Right: "R", actions.Left: "L", actions.Up: "U", actions.Down: "D"}
	for input, want := range map[string][2]string{ // of a vector, and of an axis on its x
		"rrrrrrrr_": {"R..R.R.R.", "R..R.R.R."},
		"rrllllu":   {"R.L..LU", "R.L..L."},
		"~~r~r":     {"..R.R", "..R.R"},
		"pqpqpqd":   {"R..R.RD", "R..R.R."},
		"qpqpr":     {"D..DR", "R..R."},
	} {
		set, repeat := actions.NewSet("menu"), actions.Options{When: actions.Repeat(3*actions.Tick, 2*actions.Tick)}
		move, slide := set.Vector("move", repeat), set.Axis("slide", repeat)
		state := actions.NewState(set)
		frame := state.NewFrame()
		var got [2]string
		for _, r := range input {
			frame.SetVector(move, sticks[r])
			frame.SetAxis(slide, sticks[r].X)
			apply(t, state, frame)
			step, status := steps[state.Vector(move)], state.Status(move)
			if directions[state.Direction(move)] != step || steps[math.NewVec2(status.X, status.Y)] != step || status.JustPressed != (step != ".") {
				t.Errorf("%s: the step %s has the direction %v and %+v", input, step, state.Direction(move), status)
			}
			got[0], got[1] = got[0]+step, got[1]+steps[math.NewVec2(state.Axis(slide), 0)]
		}
		if got != want {
			t.Errorf("%s: got %s, want %s", input, got, want)
		}
	}
}
