package actions_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/actions"
)

// inputs spells a button's input with a letter a tick.
var inputs = map[rune]actions.Input{
	'_': {},
	'#': {X: 1, Down: true},
	'!': {X: 1, Down: true, Again: true},
	'x': {Canceled: true},
}

// letter spells a status: Pressed, Held, Released, Canceled, or Both edges at once.
func letter(s actions.Status) string {
	switch {
	case s.JustPressed && s.JustReleased:
		return "B"
	case s.JustPressed:
		return "P"
	case s.Pressed:
		return "H"
	case s.Canceled:
		return "C"
	case s.JustReleased:
		return "R"
	}
	return "."
}

func apply(t testing.TB, state *actions.State, frame *actions.Frame) {
	t.Helper()
	if err := state.Apply(frame); err != nil {
		t.Fatal(err)
	}
}

// press plays a button's input, and calls after once each tick has been applied.
func press(t *testing.T, options actions.Options, timeScale float64, input string, after func(*actions.State, actions.Button)) {
	t.Helper()
	set := actions.NewSet("play")
	button := set.Button("button", options)
	state := actions.NewState(set)
	frame := state.NewFrame()
	frame.SetTimeScale(timeScale)
	for _, r := range input {
		frame.Set(button, inputs[r])
		apply(t, state, frame)
		after(state, button)
	}
}

func TestWhens(t *testing.T) {
	const tick = actions.Tick
	for _, c := range []struct {
		when        actions.When
		input, want string
	}{
		{actions.When{}, "_##__#x_x", ".PHR.PC.."},
		{actions.When{}, "#!!_", "PBBR"},
		{actions.Hold(3 * tick), "###_#####_", ".......PHR"},
		{actions.Hold(2 * tick), "##x###x", ".....PC"},
		{actions.Tap(2 * tick), "##__###__", "..PR....."},
		{actions.Tap(2 * tick), "#x__#!!__", ".....PBBR"},
		{actions.Multitap(3, 2*tick), "#_#_##_#_#_", "....PHR...."},
		{actions.Multitap(2, 3*tick), "#___#_#_#_#_", "......PR..PR"},
		{actions.Multitap(2, 9*tick), "#_x_#_#", "......P"},
		{actions.Repeat(3*tick, 2*tick), "########_", "PR.PRPRPR"},
		{actions.Repeat(2*tick, tick), "#####_", "PRPBBR"},
		{actions.Toggle(), "#__##_#_x_", "PHHR..PHC."},
	} {
		got := ""
		press(t, actions.Options{When: c.when}, 1, c.input, func(s *actions.State, b actions.Button) {
			got += letter(s.Status(b))
			if c.when != (actions.When{}) && (s.Value(b) == 1) != s.Pressed(b) {
				t.Errorf("%v after %s: value %v, pressed %v", c.when, got, s.Value(b), s.Pressed(b))
			}
		})
		if got != c.want {
			t.Errorf("%v on %s: got %s, want %s", c.when, c.input, got, c.want)
		}
	}
}

func TestTheTimeScaleStretchesHoldsUnlessExempt(t *testing.T) {
	for exempt, want := range map[bool]string{false: "....PH", true: "..PHHH"} {
		got := ""
		options := actions.Options{When: actions.Hold(2 * actions.Tick), Exempt: exempt}
		press(t, options, 2, "######", func(s *actions.State, b actions.Button) { got += letter(s.Status(b)) })
		if got != want {
			t.Errorf("exempt %v: got %s, want %s", exempt, got, want)
		}
	}
}

func TestAHoldReportsItsProgress(t *testing.T) {
	var got []float64
	press(t, actions.Options{When: actions.Hold(4 * actions.Tick)}, 1, "######_", func(s *actions.State, b actions.Button) {
		got = append(got, s.Progress(b))
	})
	if want := []float64{0, 0.25, 0.5, 0.75, 1, 1, 0}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestTicksHeldLastsThroughTheRelease(t *testing.T) {
	got := ""
	press(t, actions.Options{}, 1, "_###__#!", func(s *actions.State, b actions.Button) { got += fmt.Sprint(s.TicksHeld(b)) })
	if want := "01233011"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestABufferedPressLapsesAndCountsOnce(t *testing.T) {
	mark := map[bool]string{true: "y", false: "."}
	const input = "_#____#x_##__"
	within, consumed := "", ""
	press(t, actions.Options{}, 1, input, func(s *actions.State, b actions.Button) { within += mark[s.PressedWithin(b, 2*actions.Tick)] })
	press(t, actions.Options{}, 1, input, func(s *actions.State, b actions.Button) { consumed += mark[s.Consume(b, 2*actions.Tick)] })
	if within != ".yyy..y..yyy." || consumed != ".y....y..y..." {
		t.Errorf("within: %s, consumed: %s", within, consumed)
	}
}

func TestZeroValuesReadAsRest(t *testing.T) {
	set := actions.NewSet("play")
	jump := set.Button("jump")
	for _, state := range []*actions.State{{}, actions.NewState(), actions.NewState(actions.NewSet("other"))} {
		apply(t, state, state.NewFrame())
		if state.Pressed(jump) || state.JustPressed(actions.Button{}) || state.Axis(actions.Axis{}) != 0 ||
			state.Vector(actions.Vector{}) != (math.Vec2{}) || state.Performed(actions.Sequence{}) ||
			state.Consume(jump, actions.Second) || state.Enabled(set) || state.Status(nil) != (actions.Status{}) {
			t.Error("something that was never declared is active")
		}
	}
}

func TestIncludingASetKeepsTheRestAndOutdatesOldFrames(t *testing.T) {
	play, menu := actions.NewSet("play"), actions.NewSet("menu", actions.SetOptions{Inactive: true})
	jump := play.Button("jump")
	menu.Button("accept")
	state := actions.NewState(play)
	frame := state.NewFrame()
	frame.SetButton(jump, true)
	apply(t, state, frame)
	state.Disable(play)

	state.Include(menu)
	if !state.JustPressed(jump) || state.Enabled(play) || state.Enabled(menu) {
		t.Errorf("jump %+v, play on: %v, menu on: %v", state.Status(jump), state.Enabled(play), state.Enabled(menu))
	}
	if err := state.Apply(frame); !errors.Is(err, actions.ErrBadFrame) {
		t.Errorf("an old frame gives %v", err)
	}
	reloaded := actions.NewSet("Play")
	if state.Include(reloaded); state.Includes(play) || !state.Includes(reloaded) || state.Enabled(reloaded) {
		t.Error("a set of the same name does not take the old one's place and switch")
	}
}

func TestManySetsKeepTheirActionsApart(t *testing.T) {
	var sets []*actions.Set
	var axes []actions.Axis
	for i := range 300 {
		sets = append(sets, actions.NewSet(fmt.Sprint("set", i)))
		axes = append(axes, sets[i].Axis("axis"))
	}
	state := actions.NewState(sets...)
	frame := state.NewFrame()
	for i, axis := range axes {
		frame.SetAxis(axis, float64(i))
	}
	apply(t, state, frame)
	for i, axis := range axes {
		if state.Axis(axis) != float64(i) {
			t.Fatalf("%v reads %v", axis, state.Axis(axis))
		}
	}
}
