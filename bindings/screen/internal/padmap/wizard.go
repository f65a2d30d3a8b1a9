// Package padmap finds out an unknown pad's layout by asking for one standard
// control after another. It draws nothing.
package padmap

import (
	"slices"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/mapping"
)

// Step is one control that the wizard asks for.
type Step struct {
	Control input.Control
	output  mapping.Output
}

// Steps come with south and east first, which then serve to skip and go back.
var Steps = [...]Step{
	{input.PadSouth, mapping.A}, {input.PadEast, mapping.B}, {input.PadWest, mapping.X}, {input.PadNorth, mapping.Y},
	{input.DPad.Part(input.Up), mapping.DPadUp}, {input.DPad.Part(input.Right), mapping.DPadRight},
	{input.DPad.Part(input.Down), mapping.DPadDown}, {input.DPad.Part(input.Left), mapping.DPadLeft},
	{input.LeftStick.Part(input.Right), mapping.LeftX}, {input.LeftStick.Part(input.Down), mapping.LeftY},
	{input.RightStick.Part(input.Right), mapping.RightX}, {input.RightStick.Part(input.Down), mapping.RightY},
	{input.LeftShoulder, mapping.LeftShoulder}, {input.RightShoulder, mapping.RightShoulder},
	{input.LeftTrigger, mapping.LeftTrigger}, {input.RightTrigger, mapping.RightTrigger},
	{input.LeftStickPress, mapping.LeftStick}, {input.RightStickPress, mapping.RightStick},
	{input.PadBack, mapping.Back}, {input.PadStart, mapping.Start}, {input.PadGuide, mapping.Guide},
}

// The steps whose answers work the wizard.
const (
	SkipStep = 0
	BackStep = 1
	dpadStep = 4
)

// Wizard is one run through the [Steps].
type Wizard struct {
	// Taken says that the latest gesture was refused, as the answer to an earlier step.
	Taken bool

	device  *input.Device
	watch   *watch
	answers []answer // one for each step so far
	half    answer   // of a stick that is made of switches, while its other way is asked
}

// answer is empty for a step that was skipped. It has two binds for a stick's axis
// that is made of switches.
type answer []mapping.Bind

func (a answer) uses(in mapping.Input) bool {
	return slices.ContainsFunc(a, func(b mapping.Bind) bool { return overlap(b.Input, in) })
}

// New starts a wizard on a device.
func New(d *input.Device, tps int) *Wizard { return &Wizard{device: d, watch: newWatch(d, tps)} }

// Resume forgets what the device has done since the last [Wizard.Update]. A button
// that is down now counts only once it has been let go.
func (w *Wizard) Resume() { w.watch = newWatch(w.device, w.watch.tps) }

// Step returns the index of the step that is being asked.
func (w *Wizard) Step() int { return len(w.answers) }

// Wanted returns the control that is being asked for, or at the end the last one.
func (w *Wizard) Wanted() input.Control {
	c := Steps[min(w.Step(), len(Steps)-1)].Control
	if stick, way := c.Split(); w.half != nil {
		return stick.Part(map[input.Part]input.Part{input.Right: input.Left, input.Down: input.Up}[way])
	}
	return c
}

// Done reports whether every step has been answered or skipped.
func (w *Wizard) Done() bool { return w.Step() == len(Steps) }

// Answered reports whether a step has been given a control.
func (w *Wizard) Answered(step int) bool { return step < w.Step() && w.answers[step] != nil }

// Holding reports whether a control has been taken, and must now be let go.
func (w *Wizard) Holding() bool { return len(w.watch.found()) > 0 }

// Skip leaves a step's control out.
func (w *Wizard) Skip() { w.next(nil) }

// Back asks the step before again, or this one from its start.
func (w *Wizard) Back() {
	if w.half == nil {
		w.answers = w.answers[:max(w.Step()-1, 0)]
	}
	w.half, w.Taken = nil, false
}

func (w *Wizard) next(a answer) {
	if !w.Done() {
		w.answers, w.half, w.Taken = append(w.answers, a), nil, false
	}
}

// Update watches the device for one tick.
func (w *Wizard) Update() {
	gesture := w.watch.update()
	if len(gesture) == 0 || w.Done() {
		return
	}
	b := w.bind(gesture)
	switch earlier := slices.IndexFunc(w.answers, func(a answer) bool { return a.uses(b.Input) }); {
	case earlier == SkipStep:
		w.Skip()
	case earlier == BackStep:
		w.Back()
	case earlier >= 0 || w.half.uses(b.Input):
		w.Taken = true
	case b.Half == mapping.Positive:
		w.half, w.Taken = answer{b}, false
	default:
		w.next(append(w.half, b))
	}
}

// bind picks from all that moved together. A trigger that is both a button and
// an axis is best as the axis, and a button that is both as the button.
func (w *Wizard) bind(gesture []mapping.Input) mapping.Bind {
	step := Steps[w.Step()]
	stick := step.Control.Kind() == input.KindStick
	analog := stick && w.half == nil || step.Control.Kind() == input.KindTrigger
	best := slices.IndexFunc(gesture, func(in mapping.Input) bool { return analog == (in.Kind == mapping.Axis) })
	b := mapping.Bind{Output: step.output, Input: gesture[max(best, 0)]}
	switch in := &b.Input; {
	case !stick:
	case w.half != nil:
		b.Half = mapping.Negative
	case in.Kind != mapping.Axis:
		b.Half = mapping.Positive
	case in.Half != mapping.Whole:
		in.Half, in.Inverted = mapping.Whole, in.Half == mapping.Negative
	}
	return b
}

func overlap(a, b mapping.Input) bool {
	return a.Kind == b.Kind && a.Index == b.Index && a.Mask == b.Mask && a.Half*b.Half >= 0
}

// Result returns the device's setup with the answers as its mapping. ok is false
// if every step was skipped.
func (w *Wizard) Result() (setup input.Setup, ok bool) {
	info := w.device.Info()
	line := mapping.Mapping{GUID: info.GUID, Name: info.Name}
	setup = w.device.Setup()
	hat, folded := w.foldedHat()
	for _, bind := range slices.Concat(w.answers...) {
		if in := bind.Input; folded && in.Kind == mapping.Button && in.Index >= hat {
			bind.Input, setup.Hats = mapping.Input{Kind: mapping.Hat, Mask: 1 << (in.Index - hat)}, 1
		}
		line.Binds = append(line.Binds, bind)
	}
	setup.Mapping = line.String()
	return setup, len(line.Binds) > 0
}

// foldedHat reports whether the d-pad is a hat that the backend shows as the last
// four buttons. Written as a hat, the line also works where it is seen as one.
func (w *Wizard) foldedHat() (first int, ok bool) {
	info := w.device.Info()
	first = info.Buttons - 4
	for i := range 4 {
		if !w.Answered(dpadStep+i) || w.answers[dpadStep+i][0].Input != (mapping.Input{Kind: mapping.Button, Index: first + i}) {
			return 0, false
		}
	}
	return first, info.FoldedHats
}
