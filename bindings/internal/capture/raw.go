package capture

import (
	"math"
	"slices"
	"time"

	"github.com/ohashi-go/ohashi/input"
)

const (
	// A trigger's switch may close this many ticks before its axis is seen to move.
	switchLead = 2
	// And the axis may take so long after the switch has opened to be judged.
	switchTrail = 500 * time.Millisecond
)

type rawAxis struct {
	control input.Control
	watch   *input.AxisWatch
	away    bool // from its rest
}

// rawPress is a press that may yet turn out to be a pedal's switch, or a standard twin's.
type rawPress struct {
	gesture
	tick   int
	downAt time.Duration // when it was last down
}

func (l *listener) axisGestures(startOver bool) (moved []gesture) {
	for i := range l.axes {
		a := &l.axes[i]
		if startOver {
			a.watch, a.away = input.NewAxisWatch(l.device, a.control), false
			continue
		}
		move, ok := a.watch.Update()
		wasAway := a.away
		switch a.away = l.device.Moved(a.control); {
		case ok && move.Pedal:
			// Cut towards the centre, so that the rest reads 0.
			rest := math.Trunc(move.Rest*1000) / 1000
			moved = append(moved, gesture{kind: gesturePedal, control: a.control, rest: rest, end: -math.Copysign(1, rest)})
		case ok:
			moved = append(moved, gesture{control: a.control.Part(move.Toward)})
		case a.away && !wasAway:
			moved = append(moved, gesture{kind: gestureStir})
		}
	}
	return moved
}

// rawGestures weighs raw presses against the moves of axes. Buttons that go down
// within a tick are one button with several numbers, and a pedal wins over its switch.
func (l *listener) rawGestures(pressed []input.Control, moved []gesture, wantsPedal bool) (ready []gesture) {
	now := l.Hub.Tick()
	if follows := now-l.pressed.tick <= 1 && l.device.Pressed(l.pressed.control); len(pressed) > 0 && !follows {
		l.pressed = rawPress{gesture{control: pressed[0], aliases: pressed[1:]}, now, l.Clock.Now}
		l.waiting = append(l.waiting, l.pressed)
	}
	if wantsPedal && slices.ContainsFunc(moved, func(g gesture) bool { return g.kind == gesturePedal }) {
		l.waiting = nil
	}
	if l.Twins.MayTurnStandard(l.device) {
		for _, g := range moved {
			l.waiting = append(l.waiting, rawPress{g, now, l.Clock.Now})
		}
		moved = nil
	}
	for len(l.waiting) > 0 && !l.mustWait(&l.waiting[0], wantsPedal) {
		ready, l.waiting = append(ready, l.waiting[0].gesture), l.waiting[1:]
	}
	return append(ready, moved...)
}

func (l *listener) mustWait(p *rawPress, wantsPedal bool) bool {
	if l.device.Pressed(p.control) {
		p.downAt = l.Clock.Now
	}
	age := l.Hub.Tick() - p.tick
	if age < l.Twins.Lag && l.Twins.MayTurnStandard(l.device) {
		return true
	}
	return wantsPedal && p.control.Kind() == input.KindJoyButton && slices.ContainsFunc(l.axes, func(a rawAxis) bool {
		rest, _ := l.device.Rest(a.control)
		return a.watch.Stirring() && (a.away || l.Clock.Within(p.downAt, switchTrail)) ||
			age < switchLead && l.OneWay && math.Abs(rest) > 0.5
	})
}
