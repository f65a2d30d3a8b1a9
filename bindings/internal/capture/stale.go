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
	tick     int
	time     time.Duration
	returned bool            // the focus had just come back
	scroll   int             // the tick on which a scroll began that was under way, or -1
	held     []input.Control // keys and buttons

	// With a debounce, what has been down and has not been up for so long, and when it last was.
	shaky map[input.Control]time.Duration
}

func newStart(o *Options, d *input.Device, returned bool) start {
	s := start{tick: o.Hub.Tick(), time: o.Clock.Now, returned: returned, scroll: d.ScrollBegan(), shaky: map[input.Control]time.Duration{}}
	for _, c := range d.AppendControls(nil) {
		if !c.IsVector() && c.Kind() != input.KindJoyAxis && d.Pressed(c) {
			s.held, s.shaky[c] = append(s.held, c), s.time
		}
	}
	return s
}

// isStale reports whether a press goes on with what came before the prompt.
func (l *listener) isStale(c input.Control) bool {
	_, shaky := l.shaky[c]
	if l.Debounce > 0 && (shaky || !l.Clock.Lasted(l.start.time, l.Debounce)) {
		l.shaky[c] = l.Clock.Now
		return true
	}
	return c.Kind() == input.KindWheel && l.scroll >= 0 && l.device.ScrollBegan() == l.scroll ||
		l.returned && c.Modifier()&(input.ModAlt|input.ModMeta) != 0 && l.Clock.Within(l.start.time, switching)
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
			return other != l && now-other.start.tick <= twins.Lag && slices.Contains(other.held, g.control)
		})
}
