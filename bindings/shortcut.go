package bindings

import (
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/input"
)

// Most of the time one plain control is all that drives an action. Its sensor
// then has the action's input ready, and writes it to the frame without waking
// the target. That spares the tick most of its cache misses. Anything else that
// wakes the target ends the shortcut.

// isPlain reports whether a wire gives exactly what its sensor measures, and
// has that sensor to itself.
func (w *wire) isPlain() bool {
	t, l := w.target, w.leads[0]
	sn := l.sensor
	var steps []step
	if sn.kind == input.KindStick {
		steps = []step{sn.zone}
	}
	return w.form == FormControl && !w.moves && sn.kind != input.KindPosition &&
		!t.hasWheel && t.assistant.assist == 0 && (!t.isButton || !sn.control.IsVector()) &&
		len(sn.leads) == 1 && (len(sn.group.sensors) == 1 || isSwitches(sn.control)) &&
		w.threshold == sn.threshold && slices.Equal(slices.Concat(l.before, w.steps), steps)
}

// offerShortcut starts a shortcut if the wire that last had the target to itself allows one.
func (t *target) offerShortcut(tick int) {
	if w := t.alone; w != nil && w.plain && w.leads[0].passes() && w.leads[0].sensor.down == t.down {
		w.leads[0].sensor.shortcut, t.shortcutAt = t.action, tick
	}
}

// takeShortcut is notice and drive in one.
func (p *player) takeShortcut(sn *sensor, x, y float64, tick int) {
	sn.x, sn.y = x, y
	x, y, down := sn.measure()
	p.frame.Set(sn.shortcut, actions.Input{X: x, Y: y, Down: down})
	if down == sn.down {
		return
	}
	sn.down, sn.since = down, tick
	if (p.seat.last != sn.device || p.leader != nil) && down {
		p.use(sn.device)
	}
}

// endShortcut tells the target what it has missed, up to the tick before this one.
func (t *target) endShortcut(tick int) {
	if t.alone == nil || t.alone.leads[0].sensor.shortcut != t.action {
		return
	}
	l := t.alone.leads[0]
	sn := l.sensor
	sn.shortcut = nil
	t.down = sn.down != (sn.since == tick)
	l.held = t.down
	if t.down || sn.since > t.shortcutAt && sn.since < tick {
		for _, w := range t.wires {
			w.drove = w == t.alone
		}
	}
}
