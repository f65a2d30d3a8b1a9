package nav

import (
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/mapping"
)

// Actions are what the screen is worked with.
type Actions struct {
	Confirm, Back, Clear, Undo, PreviousPage, NextPage actions.Button

	leapUp, leapDown actions.Button
	step, tilt       actions.Vector // by keys or a d-pad, and by a stick
	system           actions.Button // hides what the desktop and the game's window use
}

func newActions() Actions {
	set := actions.NewSet("controls screen")
	repeating := actions.Options{When: actions.Repeat(350*actions.Millisecond, 70*actions.Millisecond)}
	return Actions{
		Confirm: set.Button("confirm"), Back: set.Button("back"), Clear: set.Button("clear"), Undo: set.Button("undo"),
		PreviousPage: set.Button("previous page"), NextPage: set.Button("next page"),
		leapUp: set.Button("leap up", repeating), leapDown: set.Button("leap down", repeating),
		step: set.Vector("step", repeating), tilt: set.Vector("tilt", repeating), system: set.Button("system"),
	}
}

// table is the same for every keyboard and standard pad, and has more for each odd
// pad. It leaves out the idle controls.
func (a Actions) table(devices []*input.Device, idle []input.Control) bindings.Table {
	key := input.Key
	withAlt := func(k ebiten.Key) bindings.Binding { return bindings.Chord(key(ebiten.KeyAlt), key(k)) }
	entries := []bindings.Entry{
		bindings.Bind(a.Confirm, key(ebiten.KeyEnter), key(ebiten.KeySpace), key(ebiten.KeyNumpadEnter), input.PadSouth),
		bindings.Bind(a.Back, key(ebiten.KeyEscape), input.PadEast),
		bindings.Bind(a.Clear, key(ebiten.KeyDelete), key(ebiten.KeyBackspace), input.PadWest),
		bindings.Bind(a.Undo, key(ebiten.KeyZ), input.PadNorth),
		bindings.Bind(a.PreviousPage, key(ebiten.KeyQ), bindings.Chord(key(ebiten.KeyShift), key(ebiten.KeyTab)), input.LeftShoulder),
		bindings.Bind(a.NextPage, key(ebiten.KeyE), key(ebiten.KeyTab), input.RightShoulder),
		bindings.Bind(a.leapUp, key(ebiten.KeyPageUp)),
		bindings.Bind(a.leapDown, key(ebiten.KeyPageDown)),
		bindings.Bind(a.step, bindings.Arrows, bindings.WASD, input.DPad),
		bindings.Bind(a.system, withAlt(ebiten.KeyEnter), withAlt(ebiten.KeyNumpadEnter), withAlt(ebiten.KeySpace), withAlt(ebiten.KeyTab)),
	}
	live := func(c input.Control) bool { return !slices.Contains(idle, c) }
	if live(input.LeftTrigger) {
		entries = append(entries, bindings.Bind(a.leapUp, input.LeftTrigger))
	}
	if live(input.RightTrigger) {
		entries = append(entries, bindings.Bind(a.leapDown, input.RightTrigger))
	}
	stick := a.tilt
	var models []input.Model
	for _, d := range devices {
		if info := d.Info(); info.Class == input.Gamepad && !slices.Contains(models, info.Model()) && len(models) < mostModels {
			models = append(models, info.Model())
			entries = append(entries, a.fallbacks(d, idle)...)
			if info.Standard && lacks(d, mapping.DPadDown) {
				stick = a.step
			}
		}
	}
	return bindings.MustTable(append(entries, steer(stick, waysOf(input.LeftStick).where(live))...)...)
}

// mostModels keeps each action within a table's limit of bindings.
const mostModels = 8

// fallbacks stands raw controls in for the standard ones that a pad lacks.
func (a Actions) fallbacks(d *input.Device, idle []input.Control) (entries []bindings.Entry) {
	info := d.Info()
	free := func(c input.Control) bool { return info.Has(c) && !d.Covers(c) && !slices.Contains(idle, c) }
	arrows, spare := arrowsOf(info)
	stick := a.step
	if info.Hats > 0 {
		stick = a.tilt
	}
	if lacks(d, mapping.DPadDown) {
		entries = append(entries, steer(a.step, arrows.where(free))...)
	}
	if lacks(d, mapping.LeftX) {
		entries = append(entries, steer(stick, rawStick(info.Model()).where(free))...)
	}
	outputs := [...]mapping.Output{mapping.A, mapping.B, mapping.X, mapping.Y, mapping.LeftShoulder, mapping.RightShoulder}
	for i, action := range [...]actions.Button{a.Confirm, a.Back, a.Clear, a.Undo, a.PreviousPage, a.NextPage} {
		if c := input.JoyButton(i).On(info.Model()); i < spare && free(c) && lacks(d, outputs[i]) {
			entries = append(entries, bindings.Bind(action, c))
		}
	}
	return entries
}

// arrowsOf returns a pad's raw controls for the four directions, and how many of
// its first buttons that leaves for other uses.
func arrowsOf(info input.Info) (arrows ways, spare int) {
	button := func(i int) input.Control { return input.JoyButton(i).On(info.Model()) }
	switch last4 := info.Buttons - 4; {
	case info.Hats > 0:
		return waysOf(input.JoyHat(0).On(info.Model())), info.Buttons
	case last4 >= 6 || last4 >= 2 && info.Axes < 2: // where a folded hat would be
		return ways{button(last4), button(last4 + 1), button(last4 + 2), button(last4 + 3)}, last4
	case info.Axes < 2: // rows and columns wrap around, so right and down reach everything
		return ways{1: button(3), 2: button(2)}, 2
	}
	return ways{}, info.Buttons
}

// lacks reports whether a pad has no layout, or one of the player's without an output.
func lacks(d *input.Device, o mapping.Output) bool {
	if line, err := mapping.Parse(d.Setup().Mapping); err == nil {
		return !slices.ContainsFunc(line.Binds, func(b mapping.Bind) bool { return b.Output == o })
	}
	return !d.Info().Standard
}
