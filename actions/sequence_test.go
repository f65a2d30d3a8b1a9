package actions_test

import (
	"strings"
	"testing"

	"github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/actions"
)

// TestSequences writes each tick as a direction on a numeric keypad, where 2 is
// down, 6 is right and 5 is neutral, with P if punch is down or x if canceled.
func TestSequences(t *testing.T) {
	for _, c := range []struct{ name, input, want string }{
		{"a quarter circle", "2 3 6 6P", "...F"},
		{"the button on the tick of the last direction", "2 3 6P", "..F"},
		{"mirrored", "2 1 4P", "..f"},
		{"after a long crouch", "2 2 2 2 2 2 3 6P", ".......F"},
		{"with other input between", "2 5 3 9 6 5P", ".....F"},
		{"too slow in the middle", "2 3 3 3 3 6P", "......"},
		{"too slow at the end", "2 3 6 6 6 6 6P", "......."},
		{"in the wrong order", "3 2 6 6P", "...."},
		{"the motion is used up", "2 3 6P 6 6P", "..F.."},
		{"canceled halfway", "2 3 5x 6P", "...."},
		{"two taps forward", "6 5 6 5 6 5 6", "..D...D"},
		{"a long walk is no first tap", "6 6 6 6 5 6", "......"},
		{"three punches, but not two", "5P 5 5P 5 5P", "....T"},
	} {
		fight := actions.NewSet("fight")
		move, punch, gap := fight.Vector("move"), fight.Button("punch"), 3*actions.Tick
		fireball := fight.Sequence("fireball", gap, move.Toward(actions.Down), move.Toward(actions.DownRight), move.Toward(actions.Right), punch)
		moves := map[string]actions.Sequence{
			"F": fireball,
			"f": fireball.Mirrored(),
			"D": fight.Sequence("dash", gap, move.Toward(actions.Right), move.Toward(actions.Right)),
			"T": fight.Sequence("triple", gap, punch, punch, punch),
		}
		state, got := actions.NewState(fight), ""
		frame := state.NewFrame()
		for i, tick := range strings.Fields(c.input) {
			key := int(tick[0] - '1')
			frame.SetVector(move, math.NewVec2(float64(key%3-1), float64(1-key/3)))
			frame.Set(punch, actions.Input{Down: strings.Contains(tick, "P"), Canceled: strings.Contains(tick, "x")})
			apply(t, state, frame)
			for mark, sequence := range moves {
				if state.Performed(sequence) {
					got += mark
				}
			}
			if len(got) == i {
				got += "."
			}
		}
		if got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestAVectorPointsIntoOneOfEightSectors(t *testing.T) {
	set := actions.NewSet("play")
	move := set.Vector("move")
	for v, want := range map[math.Vec2]actions.Direction{
		{X: 0.2, Y: 0.2}: actions.Neutral, {X: 1, Y: 0.4}: actions.Right, {X: 1, Y: 0.43}: actions.DownRight,
		{X: -0.3, Y: -0.9}: actions.Up, {X: -0.7, Y: -0.7}: actions.UpLeft,
	} {
		state := actions.NewState(set)
		frame := state.NewFrame()
		frame.SetVector(move, v)
		if apply(t, state, frame); state.Direction(move) != want {
			t.Errorf("%v points %v, want %v", v, state.Direction(move), want)
		}
	}
}
