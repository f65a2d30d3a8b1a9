package nav

import (
	"math"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/mapping"
)

// direction is in the order of a hat's buttons.
type direction int

const (
	up direction = iota
	right
	down
	left
)

var parts = [...]input.Part{up: input.Up, right: input.Right, down: input.Down, left: input.Left}

// Actions are what the screen is worked with.
type Actions struct {
	Confirm, Back, Clear, Undo, PreviousPage, NextPage actions.Button

	leapUp, leapDown actions.Button
	steps, tilts     [4]actions.Button // by direction
}

func newActions() Actions {
	set := actions.NewSet("controls screen")
	repeating := actions.Options{When: actions.Repeat(350*actions.Millisecond, 70*actions.Millisecond)}
	a := Actions{
		Confirm: set.Button("confirm"), Back: set.Button("back"), Clear: set.Button("clear"), Undo: set.Button("undo"),
		PreviousPage: set.Button("previous page"), NextPage: set.Button("next page"),
		leapUp: set.Button("leap up", repeating), leapDown: set.Button("leap down", repeating),
	}
	for d, part := range parts {
		a.steps[d], a.tilts[d] = set.Button("step "+part.String(), repeating), set.Button("tilt "+part.String(), repeating)
	}
	return a
}

// table is the same for every keyboard and standard pad, and has more for each odd pad.
func (a Actions) table(devices []*input.Device) bindings.Table {
	key := input.Key
	entries := []bindings.Entry{
		bindings.Bind(a.Confirm, key(ebiten.KeyEnter), key(ebiten.KeySpace), key(ebiten.KeyNumpadEnter), input.PadSouth),
		bindings.Bind(a.Back, key(ebiten.KeyEscape), input.PadEast),
		bindings.Bind(a.Clear, key(ebiten.KeyDelete), key(ebiten.KeyBackspace), input.PadWest),
		bindings.Bind(a.Undo, key(ebiten.KeyZ), input.PadNorth),
		bindings.Bind(a.PreviousPage, key(ebiten.KeyQ), bindings.Chord(key(ebiten.KeyShift), key(ebiten.KeyTab)), input.LeftShoulder),
		bindings.Bind(a.NextPage, key(ebiten.KeyE), key(ebiten.KeyTab), input.RightShoulder),
		bindings.Bind(a.leapUp, key(ebiten.KeyPageUp), input.LeftTrigger),
		bindings.Bind(a.leapDown, key(ebiten.KeyPageDown), input.RightTrigger),
		bindings.Bind(a.steps[up], key(ebiten.KeyArrowUp), key(ebiten.KeyW)),
		bindings.Bind(a.steps[right], key(ebiten.KeyArrowRight), key(ebiten.KeyD)),
		bindings.Bind(a.steps[down], key(ebiten.KeyArrowDown), key(ebiten.KeyS)),
		bindings.Bind(a.steps[left], key(ebiten.KeyArrowLeft), key(ebiten.KeyA)),
	}
	sticks := a.tilts
	var models []input.Model
	for _, d := range devices {
		if info := d.Info(); info.Class == input.Gamepad && !slices.Contains(models, info.Model()) && len(models) < mostModels {
			models = append(models, info.Model())
			entries = append(entries, a.fallbacks(d)...)
			if info.Standard && lacks(d, mapping.DPadDown) {
				sticks = a.steps
			}
		}
	}
	for d, part := range parts {
		entries = append(entries, bindings.Bind(a.steps[d], input.DPad.Part(part)), bindings.Bind(sticks[d], input.LeftStick.Part(part)))
	}
	return bindings.MustTable(entries...)
}

// mostModels keeps each action within a table's limit of bindings.
const mostModels = 8

// fallbacks stands raw controls in for the standard ones that a pad lacks.
func (a Actions) fallbacks(d *input.Device) (entries []bindings.Entry) {
	info := d.Info()
	offer := func(missing mapping.Output, action actions.Button, c input.Control) {
		if info.Has(c) && !d.Covers(c) && lacks(d, missing) {
			entries = append(entries, bindings.Bind(action, c.On(info.Model())))
		}
	}
	arrows, spare := arrowsOf(info)
	sticks := a.steps
	if info.Hats > 0 {
		sticks = a.tilts
	}
	for way, c := range arrows {
		offer(mapping.DPadDown, a.steps[way], c)
	}
	x, y := input.JoyAxis(0), input.JoyAxis(1)
	for way, half := range [...]input.Control{up: y.Part(input.Neg), right: x.Part(input.Pos), down: y.Part(input.Pos), left: x.Part(input.Neg)} {
		if axis, _ := half.Split(); math.Abs(d.Initial(axis)) < 0.5 { // a pedal rests at an end
			offer(mapping.LeftX, sticks[way], half)
		}
	}
	outputs := [...]mapping.Output{mapping.A, mapping.B, mapping.X, mapping.Y, mapping.LeftShoulder, mapping.RightShoulder}
	for i, action := range [...]actions.Button{a.Confirm, a.Back, a.Clear, a.Undo, a.PreviousPage, a.NextPage} {
		if i < spare {
			offer(outputs[i], action, input.JoyButton(i))
		}
	}
	return entries
}

// arrowsOf returns a pad's raw controls for the four directions, and how many of
// its first buttons that leaves for other uses.
func arrowsOf(info input.Info) (arrows [4]input.Control, spare int) {
	switch last4 := info.Buttons - 4; {
	case info.Hats > 0:
		for d, part := range parts {
			arrows[d] = input.JoyHat(0).Part(part)
		}
	case last4 >= 6 || last4 >= 2 && info.Axes < 2: // where a folded hat would be
		for d := range arrows {
			arrows[d] = input.JoyButton(last4 + d)
		}
		return arrows, last4
	case info.Axes < 2: // rows and columns wrap around, so two ways reach everything
		return [4]input.Control{down: input.JoyButton(2), right: input.JoyButton(3)}, 2
	}
	return arrows, info.Buttons
}

// lacks reports whether a pad has no layout, or one of the player's without an output.
func lacks(d *input.Device, o mapping.Output) bool {
	if line, err := mapping.Parse(d.Setup().Mapping); err == nil {
		return !slices.ContainsFunc(line.Binds, func(b mapping.Bind) bool { return b.Output == o })
	}
	return !d.Info().Standard
}
