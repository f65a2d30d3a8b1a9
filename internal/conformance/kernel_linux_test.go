package conformance_test

import (
	"slices"
	"testing"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/conformance/sdlrig"
	"github.com/ohashi-go/ohashi/internal/rig/kernel"
	"github.com/ohashi-go/ohashi/internal/rig/uinput"
)

func TestOnARealKernel(t *testing.T) {
	if !kernel.Inside() {
		sdlrig.Library(t)
		kernel.Run(t)
		return
	}
	t.Run("SDL alone", sdlAlone)
	if sdlrig.Chosen() != "" {
		return
	}
	sdlrig.Repeat(t, "^"+t.Name()+"$")
	t.Run("Ebitengine conforms", func(t *testing.T) {
		conform(t, subject{losesShortTaps: true, open: func(*testing.T) bench { return kernelBench{&input.Ebitengine{}} }})
	})
	for _, s := range slices.Concat(commonScenes, unplugScenes, oddScenes, ebitengineScenes, driverScenes, motionScenes) {
		t.Run("through Ebitengine "+s.name, func(t *testing.T) { s.run(newGame(t)) })
	}
	for _, s := range slices.Concat(commonScenes, unplugScenes, oddScenes, sdlScenes) {
		t.Run("through SDL "+s.name, func(t *testing.T) { s.run(newGame(t, bothBackends(t)...)) })
	}
	t.Run("with both backends no pad appears twice", noPadTwice)
}

// sdlAlone needs no window, and so can run in a process for each version.
func sdlAlone(t *testing.T) {
	open := func(t *testing.T) bench { return windowlessBench{kernelBench{sdlrig.Open(t).Backend}} }
	conform(t, subject{open: open})
	t.Run("a DualSense's quarter turn reads 90°", sdlQuarterTurn)
	t.Run("a trigger that is down from the start reads so", func(t *testing.T) {
		trial := subject{open: open}.start(t)
		uinput.Plug(t, uinput.Xbox360()).Move(uinput.AbsZ, 1)
		trial.want(trial.arrival(), input.LeftTrigger, 1)
	})
	t.Run("the family is SDL's where name and vendor say nothing", func(t *testing.T) {
		trial, hori := subject{open: open}.start(t), uinput.Xbox360()
		hori.Name, hori.Vendor, hori.Product = "Pad", 0x0f0d, 0x00c1
		uinput.Plug(t, hori)
		if got := trial.arrival().Info().Family; got != input.FamilyNintendo {
			t.Errorf("got %v", got)
		}
	})
}

type windowlessBench struct{ kernelBench }

func (windowlessBench) tick(_ *testing.T, update func()) { update() }

func bothBackends(t *testing.T) []input.Backend {
	return []input.Backend{&input.Ebitengine{}, sdlrig.Open(t).Backend}
}

// noPadTwice has one pad there from the start, which Ebitengine sees before SDL
// can claim it, and plugs another in later.
func noPadTwice(t *testing.T) {
	uinput.Plug(t, uinput.Xbox360())
	hub := input.NewHub(nil, &input.Options{Backends: bothBackends(t)})
	var added []input.Model
	queue := hub.NewQueue(&input.QueueOptions{Kinds: input.EventAdded})
	kernel.Tick(t, hub.Update)
	uinput.Plug(t, uinput.FlightStick())
	kernel.Tick(t, hub.Update)
	for e, ok := queue.Poll(); ok; e, ok = queue.Poll() {
		added = append(added, hub.Device(e.Device).Info().Model())
	}
	if want := []input.Model{{}, padInfo.Model(), stickInfo.Model()}; !slices.Equal(added, want) {
		t.Errorf("got %v, want the keyboard and each pad once: %v", added, want)
	}
}
