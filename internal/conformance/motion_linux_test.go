package conformance_test

import (
	"math"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/conformance/sdlrig"
	"github.com/ohashi-go/ohashi/internal/rig"
	"github.com/ohashi-go/ohashi/internal/rig/uhid"
)

var motionScenes = []scene{
	{"a DualSense's quarter turn reads 90°, and only on that pad", quarterTurn},
	{"a sensor is open only while it is read", sensorOpensOnDemand},
	{"more samples than the kernel queues arrive in one tick", longBurst},
	{"a stall does not throw the view", stallIsDropped},
}

// turn sends n samples at 250 a second, as the pad does on a cable.
func turn(pad *uhid.DualSense, n int) {
	for range n {
		pad.Report(4 * time.Millisecond)
	}
}

// turnSlowly leaves the backend time to take the samples as they come.
func turnSlowly(pad *uhid.DualSense, n int) {
	for range n {
		turn(pad, 1)
		time.Sleep(time.Millisecond)
	}
}

// tickReading is a tick of a game that reads the gyros of some pads.
func (g *game) tickReading(pads ...*input.Device) {
	for _, d := range pads {
		d.Vector(input.PadGyro)
	}
	g.tick()
}

func quarterTurn(g *game) {
	idle, pad := uhid.PlugDualSense(g.T, address1), uhid.PlugDualSense(g.T, address2)
	g.tick()
	other, d := g.bySerial(address1), g.bySerial(address2)
	pad.Accel = [3]float64{0, math.Cos(math.Pi / 6), -math.Sin(math.Pi / 6)}
	pad.Cross = true                                              // which shows Ebitengine's two pads apart
	pad.Clock = (1<<32)/3*time.Microsecond - 500*time.Millisecond // it wraps on the way
	pad.Report(0)
	g.tickReading(d, other)
	other, d = g.bySerial(address1), g.bySerial(address2)
	g.tickReading(d, other)
	pad.Report(0)

	pad.Gyro = [3]float64{0, -90 * pad.Accel[1], -90 * pad.Accel[2]}
	var right, down, otherRight float64
	for range 25 {
		turn(pad, 10)
		turn(idle, 10)
		g.tickReading(d, other)
		right, down = right+d.Vector(input.PadGyro).X, down+d.Vector(input.PadGyro).Y
		otherRight += other.Vector(input.PadGyro).X
	}
	if math.Abs(right-90) > 0.5 || math.Abs(down) > 0.5 || otherRight != 0 || !d.Pressed(input.PadSouth) {
		g.Errorf("it turned %.2f° right and %.2f° down, and the other pad %.2f°", right, down, otherRight)
	}
}

func sdlQuarterTurn(t *testing.T) {
	pad, sdl := uhid.PlugDualSense(t, address1), sdlrig.Open(t)
	if !sdl.OverThree {
		t.Skip("SDL 2.26 reads no sensor's node")
	}
	hub := input.NewHub(nil, &input.Options{Backends: []input.Backend{sdl.Backend}})
	hub.Update()
	d, err := hub.Find("*DualSense*")
	if err != nil {
		t.Fatal(err)
	}
	right := 0.0
	for tick := range 53 {
		if tick == 3 { // the sensors are on, and SDL has seen the pad at rest
			pad.Gyro[1] = -90
		}
		turn(pad, 5)
		hub.Update()
		right += d.Vector(input.PadGyro).X
	}
	if math.Abs(right-90) > 0.5 {
		t.Errorf("it turned %.2f°, and is %+v", right, d.Info())
	}
}

// openNodes counts this process's open input devices.
func openNodes() (count int) {
	files, _ := filepath.Glob("/proc/self/fd/*") // the pattern is well formed
	for _, file := range files {
		if target, _ := os.Readlink(file); filepath.Dir(target) == "/dev/input" {
			count++
		}
	}
	return count
}

func sensorOpensOnDemand(g *game) {
	pad := uhid.PlugDualSense(g.T, address1)
	g.tick()
	d := g.bySerial(address1)
	g.tickReading(d)
	for range g.system.Hub().TPS() / 2 { // until it has stopped looking for late parts
		g.tickReading(d)
	}
	read := func() {
		d.Vector(input.PadGyro)
		g.system.Hub().Update()
	}
	turn(pad, 10)
	if n := testing.AllocsPerRun(20, read); n != 0 {
		g.Errorf("%g allocations a tick", n)
	}
	open := openNodes()
	if !rig.Eventually(func() bool { g.tick(); return openNodes() == open-1 }) {
		g.Errorf("%d nodes are open, and %d were while the sensor was read", openNodes(), open)
	}
}

func longBurst(g *game) {
	pad := uhid.PlugDualSense(g.T, address1)
	g.tick()
	d := g.bySerial(address1)
	if !rig.Eventually(func() bool { // on a busy machine the timer may be late
		turnSlowly(pad, 40)
		g.tickReading(d)
		return len(d.AppendMotion(nil)) == 40
	}) {
		g.Errorf("%d of 40 samples arrived", len(d.AppendMotion(nil)))
	}
}

func stallIsDropped(g *game) {
	pad := uhid.PlugDualSense(g.T, address1)
	g.tick()
	d := g.bySerial(address1)
	g.tickReading(d)
	pad.Gyro[1] = -90
	turnSlowly(pad, 600)
	if g.tickReading(d); d.Vector(input.PadGyro).X > 10 {
		g.Errorf("after 2.4 s with no tick it turned %v", d.Vector(input.PadGyro))
	}
	turn(pad, 10)
	if g.tickReading(d); !near(d.Vector(input.PadGyro).X, 3.6) {
		g.Errorf("on the tick after, it turned %v", d.Vector(input.PadGyro))
	}
}
