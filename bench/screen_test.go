package main_test

import (
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/bench/internal/timing"
	"github.com/ohashi-go/ohashi/bindings/screen"
	"github.com/ohashi-go/ohashi/internal/rig/vm"
)

func TestMain(m *testing.M) { vm.Main(m) }

// BenchmarkDrawScreen reports the time of Draw alone: the rendering that it
// orders belongs to the graphics card. It keeps its own clock, since with a
// stopped timer it would render thousands of frames in software.
func BenchmarkDrawScreen(b *testing.B) {
	blank := vm.Start(b, "./bench/testdata/blank", &vm.Options{Width: 16, Height: 16})
	blank.Tick(1)
	game := restingGame(b, 1)
	controls := screen.New(game.System, nil)
	controls.Open(game.Players[0])
	dst := ebiten.NewImage(1280, 720)
	defer dst.Deallocate()
	draw := func() { controls.Draw(dst) }
	nextFrame := func() {
		blank.Frame()
		game.Tick()
		controls.Update()
	}
	for range 5 { // fills the caches of glyphs
		nextFrame()
		draw()
	}
	if _, _, _, alpha := dst.At(0, 0).RGBA(); alpha == 0 {
		b.Fatal("the screen drew nothing")
	}

	var times timing.Samples
	for b.Loop() {
		nextFrame()
		times = append(times, timing.Time(draw))
	}
	nextFrame()
	b.ReportMetric(times.Median(), "ns/op")
	b.ReportMetric(float64(timing.Allocations(draw)), "allocs/draw")
}
