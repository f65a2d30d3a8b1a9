package conformance_test

import (
	"bytes"
	"fmt"
	"testing"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/script"
)

func TestScriptConforms(t *testing.T) {
	conform(t, subject{open: func(*testing.T) bench {
		b := &scriptBench{}
		b.player = script.NewPlayer("bench", &b.text, nil)
		return b
	}})
}

// scriptBench writes a script while it is being played.
type scriptBench struct {
	text         bytes.Buffer
	player       *script.Player
	now, devices int
}

func (b *scriptBench) backend() input.Backend { return b.player }

func (b *scriptBench) write(line string) { fmt.Fprintln(&b.text, b.now, line) }

func (b *scriptBench) tick(t *testing.T, update func()) {
	b.now++
	b.write("focus on") // the player reads one line ahead
	update()
	if b.player.Done() {
		t.Fatalf("the script ended: %v", b.player.Err())
	}
}

func (b *scriptBench) plug(_ *testing.T, info input.Info) hardware {
	b.devices++
	h := scriptHardware{b, fmt.Sprint("d", b.devices)}
	kind := fmt.Sprintf("joystick axes=%d buttons=%d hats=%d", info.Axes, info.Buttons, info.Hats)
	if info.Standard {
		kind = "pad"
	}
	b.write(fmt.Sprintf("connect %s %s id=%v name=%q", h.name, kind, info.Model(), info.Name))
	return h
}

type scriptHardware struct {
	*scriptBench
	name string
}

func (h scriptHardware) setHat(mask uint8) { h.set(input.JoyHat(0), float64(mask)) }
func (h scriptHardware) unplug()           { h.write("disconnect " + h.name) }

func (h scriptHardware) set(c input.Control, value float64) {
	h.write(fmt.Sprintf("%s:%v=%g", h.name, c, value))
}
