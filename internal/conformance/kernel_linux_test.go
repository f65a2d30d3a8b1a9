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
	t.Run("Ebitengine conforms", func(t *testing.T) {
		conform(t, subject{losesShortTaps: true, open: func(*testing.T) bench { return kernelBench{&input.Ebitengine{}} }})
	})
	t.Run("SDL conforms", func(t *testing.T) {
		conform(t, subject{open: func(t *testing.T) bench { return kernelBench{sdlrig.Open(t).Backend} }})
	})
	for _, s := range slices.Concat(commonScenes, ebitengineScenes) {
		t.Run("through Ebitengine "+s.name, func(t *testing.T) { s.run(newGame(t)) })
	}
	for _, s := range slices.Concat(commonScenes, sdlScenes) {
		t.Run("through SDL "+s.name, func(t *testing.T) { s.run(newGame(t, bothBackends(t)...)) })
	}
	t.Run("with both backends no pad appears twice", noPadTwice)
}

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
