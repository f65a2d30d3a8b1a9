package screen

import (
	"math"
	"slices"
	"strconv"
	"time"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// captureDialog shows a capture while it listens.
type captureDialog struct {
	*visit
	capture   *bindings.Capture
	slot      bindings.Slot
	before    bindings.Table
	patience  time.Duration    // negative if it waits for ever
	partners  []actions.Action // that move too
	hadDevice bool
}

func (v *visit) startCapture(slot bindings.Slot) {
	options := bindings.CaptureOptions{Policy: bindings.Ask, Timeout: v.options.CaptureTimeout, CancelKey: v.options.CancelKey}
	options.Together = !v.parted[slot.Action]
	if capture, err := v.system.Capture(v.player(), slot, &options); v.check(err) {
		v.show(&captureDialog{visit: v, capture: capture, slot: slot, before: *v.table(), patience: capture.TimeLeft(), partners: v.movers(slot)})
	}
}

func (d *captureDialog) update() ui.Input {
	// A click is a control too, so the capture has already taken one that landed on
	// the dialog's buttons. They get this tick to take it back.
	if !d.nav.Pointer.Began {
		d.follow()
	}
	return ui.Input{Pointer: d.nav.Pointer}
}

func (d *captureDialog) follow() {
	hasDevice := len(d.devices(d.slot.Class)) > 0
	status := d.capture.Status()
	if status == bindings.CaptureListening {
		switch {
		case d.hadDevice && !hasDevice:
			status = bindings.CaptureDeviceLost
		case d.padCancels():
			status = bindings.CaptureCanceled
		default:
			d.hadDevice = hasDevice
			return
		}
	}
	d.show(nil)
	switch status {
	case bindings.CaptureAsking:
		d.propose(d.slot, d.capture.Binding())
	case bindings.CaptureBound:
		d.announce(d.slot, d.partners, d.capture.Binding(), d.capture.Problems())
	case bindings.CaptureRefused:
		d.check(d.capture.Err())
	case bindings.CaptureTimedOut:
		d.warn(d.text.TimedOut)
	case bindings.CaptureDeviceLost:
		d.warn(d.text.Disconnected)
	}
}

// padCancels lets a player who has only a pad out of a keyboard capture.
func (d *captureDialog) padCancels() bool {
	return d.slot.Class == input.Keyboard && slices.ContainsFunc(d.devices(input.Gamepad), func(pad *input.Device) bool {
		back := input.JoyButton(1)
		if pad.Info().Standard {
			back = input.PadEast
		}
		return slices.Contains(pad.AppendPresses(nil), back)
	})
}

func (d *captureDialog) view(f *ui.Form) {
	together := len(d.partners) > 0
	box := d.window(f, d.label(d.slot.Action), dialogWidth, 150+20*truth(together))
	remark := ui.Type{Size: ui.Remark, Color: f.Muted, Centered: true}
	d.buttons(f, &box)
	if together {
		note := fill(d.text.Together, d.labels(d.partners))
		f.Write(box.CutTop(pick(f.Short(), 14.0, 20)), note, remark)
		f.Prompt(note)
	}
	instruct(f, box.CutTop(36), d.request())
	d.parts(f, box.CutTop(min(box.H-24, 40)))

	if left := d.capture.TimeLeft(); left >= 0 {
		f.Meter(box.CutTop(8).Centered(min(260, box.W), 4), 0, float64(left)/float64(d.patience), f.Accent)
		f.Write(box, fill(d.text.CancelsIn, strconv.Itoa(int(math.Ceil(left.Seconds())))), remark)
	}
}

// buttons are for the pointer alone, as every other control is being listened to.
func (d *captureDialog) buttons(f *ui.Form, box *ui.Rect) {
	choices := []choice{{label: d.text.Pick, do: func() { d.show(d.newPicker(d.slot)) }}}
	if d.slot.Index < len(d.before.Bindings(d.slot.Action, d.slot.Class)) {
		choices = append(choices, choice{label: d.text.Clear, do: func() { d.clear(d.slot) }})
	}
	choices = append(choices, choice{label: d.text.Cancel})
	for i, place := range buttonRow(f, box, len(choices)) {
		f.Face(place, ui.Cell{}, f.Control)
		label := place.Inset(4, 1)
		if i == len(choices)-1 && len(d.devices(input.Keyboard)) > 0 && !d.nav.ByTouch() && label.W > 110 {
			f.Glyph(label.CutLeft(34).Centered(34, glyphHeight), d.glyph(d.options.CancelKey))
		}
		if f.Write(label, choices[i].label, ui.Type{Bold: true, Centered: true}); f.Touched(place) {
			*d.table() = d.before
			d.choose(choices[i])
		}
	}
}

func (d *captureDialog) request() string {
	t, part := d.text, d.capture.Awaiting()
	pad := d.slot.Class == input.Gamepad
	way := map[input.Part]string{
		input.Up: t.Up, input.Down: t.Down, input.Left: t.Left, input.Right: t.Right, input.Neg: t.Negative, input.Pos: t.Positive,
	}[part]
	switch {
	case len(d.devices(d.slot.Class)) == 0:
		return fill(t.NotConnected, d.className(d.slot.Class))
	case part == input.Whole && pad:
		return t.PressButton
	case part == input.Whole:
		return t.PressKey
	case pad && d.awaitsRawStick():
		return fill(t.MoveWay, way)
	case pad && len(d.capture.Parts()) == 0:
		return fill(t.MoveOrPress, way)
	}
	return fill(t.PressFor, way)
}

// awaitsRawStick reports whether a vector may be made of two raw axes. Unlike a
// standard stick, which will do however it is moved, those must go the way that is asked.
func (d *captureDialog) awaitsRawStick() bool {
	if taken := d.capture.Parts(); len(taken) > 0 {
		return d.slot.Action.Kind() == actions.KindVector && taken[0].Kind() == input.KindJoyAxis
	}
	isJoystick := func(pad *input.Device) bool { return !pad.Info().Standard && pad.Info().Axes > 1 }
	return d.slot.Action.Kind() == actions.KindVector && slices.ContainsFunc(d.devices(input.Gamepad), isJoystick)
}

// parts shows what has been pressed so far, in one place for each part that is needed.
func (d *captureDialog) parts(f *ui.Form, box ui.Rect) {
	taken := d.capture.Parts()
	n := map[actions.Kind]int{actions.KindAxis: 2, actions.KindVector: 4}[d.slot.Action.Kind()]
	if d.capture.Awaiting() == input.Whole {
		n = 0
	} else if len(taken) > 0 && d.awaitsRawStick() {
		n = 3
	}
	n = max(n, len(taken)+1)
	box = box.Centered(min(float64(n)*76, box.W), min(box.H, 30))
	for i := range n {
		place := box.Column(i, n).Inset(3, 0)
		f.Face(place, ui.Cell{Focused: i == len(taken)}, ui.Opaque(f.Background))
		if i < len(taken) {
			f.Glyph(place.Centered(place.W-8, min(place.H-4, 20)), d.glyph(taken[i]))
		} else if i == len(taken) {
			f.Write(place, "…", ui.Type{Centered: true, Bold: true})
		}
	}
}
