package main

import (
	"fmt"
	"slices"

	"github.com/ohashi-go/ohashi/input"
)

// changeLog is what watch prints into a pipe: a line for each change.
type changeLog struct {
	*watch
	shown  []*input.Device
	motion map[input.DeviceID]string // as last printed
}

func startLog(w *watch) *changeLog {
	l := &changeLog{watch: w, motion: map[input.DeviceID]string{}}
	w.hub.OnEvent(input.EventAxis|input.EventButton|input.EventHat|input.EventBall, l.printEvent)
	return l
}

// printDevices tells of the devices that came or left on this tick, and of their motion.
func (l *changeLog) printDevices() {
	now := l.watched()
	for _, d := range l.shown {
		if !slices.Contains(now, d) {
			fmt.Fprintf(l.out, "%5d  %s: disconnected\n", l.hub.Tick(), deviceTitle(d))
			delete(l.motion, d.ID())
		}
	}
	for _, d := range now {
		if !slices.Contains(l.shown, d) {
			fmt.Fprintf(l.out, "%5d  %s: connected, with axes at %s\n", l.hub.Tick(), deviceTitle(d), describeAxes(d))
		}
		l.printMotion(d)
	}
	if l.shown = now; len(now) == 0 && l.hub.Tick() == settleTicks {
		advise(l.advice())
	}
}

// printMotion rounds, and prints at most ten lines a second, since sensors are never still.
func (l *changeLog) printMotion(d *input.Device) {
	m, err := d.Motion()
	if err != nil || m == (input.Motion{}) || l.hub.Tick()%6 != 0 {
		return
	}
	vector := func(v input.Vec3, decimals int) string {
		return formatValue(v.X, decimals) + "," + formatValue(v.Y, decimals) + "," + formatValue(v.Z, decimals)
	}
	if text := fmt.Sprintf("%v = %s  %v = %s", input.JoyGyro, vector(m.Gyro, 0), input.JoyAccel, vector(m.Accel, 1)); text != l.motion[d.ID()] {
		fmt.Fprintf(l.out, "%5d  #%d %s\n", l.hub.Tick(), d.ID(), text)
		l.motion[d.ID()] = text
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
