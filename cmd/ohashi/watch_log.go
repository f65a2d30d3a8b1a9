package main

import (
	"fmt"
	"slices"

	"github.com/ohashi-go/ohashi/input"
)

// changeLog is what watch prints into a pipe: a line for each change.
type changeLog struct {
	*watch
	shown []*input.Device
}

func startLog(w *watch) *changeLog {
	l := &changeLog{watch: w}
	w.hub.OnEvent(input.EventAxis|input.EventButton|input.EventHat|input.EventBall, l.printEvent)
	return l
}

// printDevices tells of the devices that came or left on this tick.
func (l *changeLog) printDevices() {
	now := l.watched()
	for _, d := range l.shown {
		if !slices.Contains(now, d) {
			fmt.Fprintf(l.out, "%5d  %s: disconnected\n", l.hub.Tick(), deviceTitle(d))
		}
	}
	for _, d := range now {
		if !slices.Contains(l.shown, d) {
			fmt.Fprintf(l.out, "%5d  %s: connected, with axes at %s\n", l.hub.Tick(), deviceTitle(d), describeAxes(d))
		}
	}
	if l.shown = now; len(now) == 0 && l.hub.Tick() == settleTicks {
		advise(l.advice())
	}
}

func (l *changeLog) printEvent(e input.Event) {
	d := l.hub.Device(e.Device)
	if !slices.Contains(l.shown, d) {
		return
	}
	value := formatValue(e.Value, 3)
	if e.Kind == input.EventHat {
		value = describeHat(e.Hat)
	}
	fmt.Fprintf(l.out, "%5d  #%d %v = %s\n", e.Tick, e.Device, e.Control, value)
}
