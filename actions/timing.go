package actions

// timing is what a When sees of one tick. Times are by one [ruler].
type timing struct {
	down     bool // the input
	wentDown bool
	wentUp   bool // both are set when a wheel notch follows another
	pressed  bool // the action, on the tick before
	taps     int  // counted so far

	sinceDown int64 // 0 as the input goes down
	sinceLast int64 // the same, but as it goes down still from the press before

	step int64 // this tick's length

	count       int // the When's arguments
	first, then int64
}

// verdict is what a When makes of it.
type verdict struct {
	pressed  bool
	anew     bool // a new press, even if the action is pressed already
	taps     int
	progress float32
}

func judgeHold(t timing) verdict {
	if !t.down {
		return verdict{}
	}
	return verdict{pressed: t.sinceDown >= t.first, progress: float32(float64(t.sinceDown) / float64(t.first))}
}

func judgeTap(t timing) verdict {
	return verdict{pressed: t.wentUp && t.sinceLast <= t.first, anew: true}
}

func judgeMultitap(t timing) verdict {
	if t.sinceLast > t.first {
		t.taps = 0
	}
	if !t.wentDown {
		return verdict{pressed: t.pressed && t.down, taps: t.taps, progress: float32(t.taps) / float32(t.count)}
	}
	if t.taps++; t.taps == t.count {
		return verdict{pressed: true, anew: true}
	}
	return verdict{taps: t.taps, progress: float32(t.taps) / float32(t.count)}
}

func judgeRepeat(t timing) verdict {
	late := t.sinceDown - t.first
	return verdict{pressed: t.down && (t.wentDown || late >= 0 && late%t.then < t.step), anew: true}
}

func judgeToggle(t timing) verdict {
	return verdict{pressed: t.pressed != t.wentDown}
}

// judge moves an action with a When on by one tick, and returns the signal that
// a plain button would need to do the same.
func (s *State) judge(i int, now sample, timeScale float64) signal {
	c, def, before := &s.cells[i], s.frame.catalog.actions[i], s.frame.samples[i].signal
	if now.signal == signalCanceled {
		c.forget()
		return signalCanceled
	}
	when := &def.options.When
	if !whens[when.kind].scaled || def.options.Exempt {
		timeScale = 1
	}
	ruler := s.ruler(when.first, when.then)
	t := timing{
		down:      now.signal.isDown(),
		wentDown:  now.signal == signalAgain || now.signal.isDown() && !before.isDown(),
		wentUp:    before.isDown() && now.signal != signalDown,
		pressed:   s.flags[i]&pressed != 0,
		taps:      int(c.taps) * int(bit(!now.startOver)),
		sinceLast: ruler.since(c.downAt),
		step:      ruler.step(),
		count:     when.count,
		first:     ruler.length(when.first, timeScale),
		then:      ruler.length(when.then, 1),
	}
	if def.kind != KindButton {
		direction := now.stepDirection(c.direction)
		t.down, t.wentDown = direction != Neutral, t.wentDown || direction != c.direction
		c.direction = direction
	}
	if t.wentDown {
		c.downAt = s.now()
	}
	t.sinceDown = ruler.since(c.downAt)

	v := whens[when.kind].judge(t)
	c.taps, c.progress = uint16(v.taps), v.progress
	switch {
	case v.pressed && v.anew:
		return signalAgain
	case v.pressed:
		return signalDown
	}
	return signalUp
}
