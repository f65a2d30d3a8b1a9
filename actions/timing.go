package actions

// timing is what a When sees of one tick. Times are in ticks.
type timing struct {
	down     bool // the input
	wentDown bool
	wentUp   bool // both are set when a wheel notch follows another
	pressed  bool // the action, on the tick before
	taps     int  // counted so far

	sinceDown int // 0 as the input goes down
	sinceLast int // the same, but as it goes down still from the press before

	count, first, then int // the When's arguments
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
	return verdict{pressed: t.sinceDown >= t.first, progress: float32(t.sinceDown) / float32(t.first)}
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
	return verdict{pressed: t.down && (t.wentDown || late >= 0 && late%t.then == 0), anew: true}
}

func judgeToggle(t timing) verdict {
	return verdict{pressed: t.pressed != t.wentDown}
}

// judge moves a button with a When on by one tick, and returns the signal that
// a plain button would need to do the same.
func (s *State) judge(i int, now signal, timeScale float64) signal {
	c, def, before := &s.cells[i], s.frame.catalog.actions[i], s.frame.samples[i].signal
	if now == signalCanceled {
		c.taps, c.progress = 0, 0
		return now
	}
	when := &def.options.When
	t := timing{
		down:      now.isDown(),
		wentDown:  now == signalAgain || now.isDown() && !before.isDown(),
		wentUp:    before.isDown() && now != signalDown,
		pressed:   s.flags[i]&pressed != 0,
		taps:      int(c.taps),
		sinceLast: s.tick - c.downAt,
		count:     when.count,
		first:     when.first.Ticks(s.TPS()),
		then:      when.then.Ticks(s.TPS()),
	}
	if whens[when.kind].scaled && !def.options.Exempt {
		t.first = max(int(float64(float64(t.first)*timeScale)+0.5), 1) // rounded twice on every platform
	}
	if t.wentDown {
		c.downAt = s.tick
	}
	t.sinceDown = s.tick - c.downAt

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
