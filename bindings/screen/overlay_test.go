package screen_test

import (
	"testing"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/screen"
	"github.com/ohashi-go/ohashi/input"
)

func TestTheOverlayShowsDevicesSetsStatesAndExplanations(t *testing.T) {
	r := newRig(t, nil)
	overlay := screen.NewOverlay(r.system, nil)
	want := func(parts ...string) {
		t.Helper()
		for _, part := range parts {
			if !says(overlay.Texts(), part) {
				t.Errorf("nothing says %q in %v", part, overlay.Texts())
			}
		}
	}
	r.keyboard.Set(keyF, 1)
	r.tick(3)
	want("#1 ", "Seat 0", "play", "down 3t")

	for _, text := range overlay.Texts() {
		if text.Says == "jump" {
			r.keyboard.SetVector(input.MousePosition, text.At.X, text.At.Y)
		}
	}
	r.tick(1)
	want(r.system.Explain(r.player, jump))

	actions.StateComponent.Get(r.player).Disable(play)
	r.tick(1)
	overlay.Explain(fire)
	want("off", r.system.Explain(r.player, fire))
}
