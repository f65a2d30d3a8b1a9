package touch_test

import (
	"image"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/internal/rig/vm"
)

const game = "./input/touch/testdata/game"

func TestMain(m *testing.M) { vm.Main(m) }

func TestAGameShowsAndReadsTheControls(t *testing.T) {
	g := vm.Start(t, game, nil)
	brightness := func() uint32 {
		at := image.Pt(int(south.X)-15, int(south.Y))
		r, _, _, _ := g.Frame().At(at.X, at.Y).RGBA()
		return r
	}
	g.Tick(1)
	background := brightness()

	g.Touch(3, south.X, south.Y)
	g.Tick(2)
	held := brightness()
	g.ReleaseTouch(3)
	g.Tick(1)
	resting := brightness()
	if resting == background || held <= resting {
		t.Errorf("brightness: background %d, resting %d, held %d", background, resting, held)
	}
	if got, want := g.Stdout(), "Pad.South=1\nPad.South=0\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}

	g.Press(ebiten.KeyH)
	g.Tick(1)
	if hidden := brightness(); hidden != background {
		t.Errorf("hidden controls are drawn: %d, not %d", hidden, background)
	}
}
