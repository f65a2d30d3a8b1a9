package conformance_test

import (
	"testing"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/conformance/sdlrig"
	"github.com/ohashi-go/ohashi/internal/rig/kernel"
)

func TestOnARealKernel(t *testing.T) {
	if !kernel.Inside() {
		sdlrig.Need(t)
		kernel.Run(t)
		return
	}
	t.Run("Ebitengine conforms", func(t *testing.T) {
		conform(t, subject{losesShortTaps: true, open: func(*testing.T) bench { return kernelBench{&input.Ebitengine{}} }})
	})
	t.Run("SDL conforms", func(t *testing.T) {
		conform(t, subject{open: func(t *testing.T) bench { return kernelBench{sdlrig.Open(t, sdlrig.Library).Backend} }})
	})
}
