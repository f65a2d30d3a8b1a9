package screen

import (
	"math"
	"slices"
	"strconv"

	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// exit is the two ways out for a player whose only device is being examined: to
// hold a button, or to leave the device alone until the dialog asks whether to go on.
type exit struct {
	device   *input.Device
	patience int // seconds

	held   input.Control
	share  float64                   // of the time that a hold takes
	idle   int                       // ticks
	values map[input.Control]float64 // of the controls that are being worked, when they last changed
}

const holdSeconds = 3

func newExit(d *input.Device, patience int) exit {
	return exit{device: d, patience: patience, values: map[input.Control]float64{}}
}

// waits is false for a keyboard, which has Escape.
func (e *exit) waits() bool { return e.device.Info().Class != input.Keyboard }

// watch counts one tick.
func (e *exit) watch(tps int) {
	d := e.device
	presses := slices.DeleteFunc(d.AppendPresses(nil), func(c input.Control) bool { return c.Kind() == input.KindTrigger })
	if len(presses) > 0 {
		e.held, e.share = presses[0], 0
	}
	if e.idle++; d.Pressed(e.held) {
		e.share, e.idle = e.share+1/float64(holdSeconds*tps), 0
	} else {
		e.held, e.share = input.Control{}, 0
	}
	for _, whole := range d.AppendControls(nil) {
		for _, c := range pick(whole.IsVector(), []input.Control{whole.Part(input.X), whole.Part(input.Y)}, []input.Control{whole}) {
			moved := d.Moved(c) // an axis that only sways is left alone
			if was, known := e.values[c]; moved != known || moved && math.Abs(d.Value(c)-was) > stir {
				if e.values[c], e.idle = d.Value(c), 0; !moved {
					delete(e.values, c)
				}
			}
		}
	}
}

// inputBeside returns the input of the owner's other devices and the pointer. It
// closes the dialog on their Back, on Escape or on a hold, and pauses it for a
// device that is left alone. resume, which may be nil, runs when it goes on.
func (v *visit) inputBeside(e *exit, resume func()) ui.Input {
	e.watch(v.system.TPS())
	in, beside := ui.Input{Pointer: v.nav.Pointer}, v.nav.Seat().LastDevice() != e.device
	if beside {
		in = v.nav.Input(true)
	}
	if in.Confirm || in.Across != 0 || in.Pointer.Moved || in.Pointer.Down {
		e.idle = 0
	}
	switch {
	case e.share >= 1 || (beside || !e.waits()) && v.nav.Pressed(v.nav.Back):
		v.show(nil)
	case e.waits() && e.idle >= e.patience*v.system.TPS():
		e.idle = 0
		v.pause(resume)
	}
	return in
}

// pause gives the device back to the menu, and loses nothing.
func (v *visit) pause(resume func()) {
	paused := v.dialog
	v.ask(func() dialog {
		r := v.report(v.text.PausedTitle, v.text.PausedBody)
		r.choices = []choice{{label: v.text.GoOn, do: func() {
			if v.show(paused); resume != nil {
				resume()
			}
		}}, {label: v.text.Leave}}
		return r
	})
}

func (v *visit) viewExit(f *ui.Form, box ui.Rect, e *exit) {
	ways, share := v.text.HoldToLeave, e.share
	if e.waits() {
		ways += " " + fill(v.text.WaitToLeave, strconv.Itoa(e.patience))
		share = max(share, float64(e.idle)/float64(e.patience*v.system.TPS()))
	}
	if bar := box.CutBottom(4); e.share > 0.15 || share > 0.5 {
		f.Meter(bar.Centered(140, 3), 0, share, f.Accent)
	}
	f.Write(box, ways, ui.Type{Size: ui.Remark, Color: f.Muted, Centered: true})
	f.Prompt(ways)
}
