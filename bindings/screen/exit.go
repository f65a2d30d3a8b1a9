package screen

import (
	"slices"

	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// holdToExit is the way out for a player whose only device is being examined.
type holdToExit struct {
	control input.Control
	share   float64 // of the time that it takes
}

const exitSeconds = 3

// inputBeside returns the input of the owner's other devices and the pointer. It
// closes the dialog on their Back, on Escape, or on a long press of one of d's buttons.
func (v *visit) inputBeside(d *input.Device, exit *holdToExit) ui.Input {
	presses := d.AppendPresses(nil)
	if presses = slices.DeleteFunc(presses, func(c input.Control) bool { return c.Kind() == input.KindTrigger }); len(presses) > 0 {
		*exit = holdToExit{control: presses[0]}
	}
	if exit.share += 1 / float64(exitSeconds*v.system.TPS()); !d.Pressed(exit.control) {
		*exit = holdToExit{}
	}
	beside := v.nav.Seat().LastDevice() != d
	if exit.share >= 1 || (beside || d.Info().Class == input.Keyboard) && v.nav.Pressed(v.nav.Back) {
		v.show(nil)
	}
	if beside {
		return v.nav.Input(true)
	}
	return ui.Input{Pointer: v.nav.Pointer}
}

func (v *visit) viewExit(f *ui.Form, box ui.Rect, exit holdToExit) {
	if bar := box.CutBottom(4); exit.share > 0.15 {
		f.Meter(bar.Centered(140, 3), 0, exit.share, f.Accent)
	}
	f.Write(box, v.text.HoldToLeave, ui.Type{Size: ui.Remark, Color: f.Muted, Centered: true})
}
