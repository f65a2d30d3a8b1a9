package capture

import (
	"slices"
	"time"

	"github.com/ohashi-go/ohashi/input"
)

// switching is how long after the focus has returned a modifier is still Alt+Tab's.
const switching = 200 * time.Millisecond

// start is what was going on when a listener began, and so is no answer to the prompt.
type start struct {
	beganTick int
	beganAt   time.Duration
	returned  bool            // the focus had just come back
	scroll    int             // the tick on which a scroll began that was under way, or -1
	held      []input.Control // keys and buttons

	// With a debounce, what has been down and has not been up for so long, and when it last was.
	shaky map[input.Control]time.Duration
}

func newStart(o *Options, d *input.Device, returned bool) start {
	s := start{beganTick: o.Hub.Tick(), beganAt: o.Clock.Now, returned: returned, scroll: d.ScrollBegan(), shaky: map[input.Control]time.Duration{}}
	s.held = Held(d)
	for _, c := range slices.Concat(s.held, o.Opening, []input.Control{input.MouseLeft}) { // a click selects as it ends
		s.shaky[c] = s.beganAt
	}
	return s
}

// Held returns the keys, buttons and triggers that are down on some devices.
func Held(devices ...*input.Device) (held []input.Control) {
	for _, d := range devices {
		held = append(held, slices.DeleteFunc(d.AppendControls(nil), func(c input.Control) bool {
			return c.IsVector() || c.IsMovement() || c.Kind() == input.KindJoyAxis || !d.Pressed(c)
		})...)
	}
	return held
}

// isStale reports whether a press goes on with what came before the prompt.
func (l *listener) isStale(c input.Control) bool {
	if _, shaky := l.shaky[c]; shaky && l.Debounce > 0 {
		return true
	}
	return c.Kind() == input.KindWheel && l.scroll >= 0 && l.device.ScrollBegan() == l.scroll ||
		l.returned && c.Modifier()&(input.ModAlt|input.ModMeta) != 0 && l.Clock.Within(l.beganAt, switching)
}

// forgetCalm lets the controls count again that have been up for long enough.
func (l *listener) forgetCalm() {
	for c, downAt := range l.shaky {
		if !l.Clock.Within(downAt, l.Debounce) {
			delete(l.shaky, c)
		} else if l.device.Pressed(c) {
			l.shaky[c] = l.Clock.Now
		}
	}
}

// isEcho reports whether a pad's press repeats what another held at the start.
func (c *Capture) isEcho(l *listener, g gesture) bool {
	now, twins := c.options.Hub.Tick(), c.options.Twins
	return c.options.Class == input.Gamepad &&
		slices.ContainsFunc(c.listeners, func(other *listener) bool {
			return other != l && now-other.beganTick <= twins.Lag && slices.Contains(other.held, g.control)
		})
}
