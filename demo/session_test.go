package main_test

import (
	"flag"
	"fmt"
	"image"
	"image/color"
	"path/filepath"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/demo/arena"
	"github.com/ohashi-go/ohashi/internal/rig/vm"
)

var shots = flag.String("shots", "", "save a picture of each scene in `folder`")

func TestMain(m *testing.M) { vm.Main(m) }

const (
	south = ebiten.StandardGamepadButtonRightBottom
	east  = ebiten.StandardGamepadButtonRightRight
	west  = ebiten.StandardGamepadButtonRightLeft
	north = ebiten.StandardGamepadButtonRightTop
	start = ebiten.StandardGamepadButtonCenterRight
	down  = ebiten.StandardGamepadButtonLeftBottom
)

// trace follows what the game prints under -trace.
type trace struct {
	t       *testing.T
	output  func() string
	advance func() // lets the game run a little
	limit   int    // on the advances in one wait
	seen    int    // the bytes of output that have been dealt with
}

// await runs the game until it prints a line that starts with prefix, after the
// last line that was awaited. It returns the rest of that line.
func (tr *trace) await(prefix string) string {
	tr.t.Helper()
	for range tr.limit {
		if rest, ok := tr.find(prefix); ok {
			return rest
		}
		tr.advance()
	}
	tr.t.Fatalf("the game never printed %q. It printed:\n%s", prefix, tr.output())
	return ""
}

func (tr *trace) find(prefix string) (rest string, ok bool) {
	at := tr.seen
	for line := range strings.Lines(tr.output()[at:]) {
		at += len(line)
		if rest, ok := strings.CutPrefix(line, prefix); ok {
			tr.seen = at
			return strings.TrimSpace(rest), true
		}
	}
	return "", false
}

// refute fails if such a line has come since the last one that was awaited.
func (tr *trace) refute(prefix string) {
	tr.t.Helper()
	if rest, ok := tr.find(prefix); ok {
		tr.t.Fatalf("the game printed %q, and should not have. It printed:\n%s", prefix+" "+rest, tr.output())
	}
}

// deed awaits something that a ship does, such as "P1 dashes".
func (tr *trace) deed(prefix string) (at, toward arena.Vec) {
	tr.t.Helper()
	rest := tr.await(prefix)
	if _, err := fmt.Sscanf(rest, "at %f,%f toward %f,%f", &at.X, &at.Y, &toward.X, &toward.Y); err != nil {
		tr.t.Fatalf("%s %s: %v", prefix, rest, err)
	}
	return at, toward
}

// deedToward is deed, and checks the direction.
func (tr *trace) deedToward(prefix string, x, y float64) (at arena.Vec) {
	tr.t.Helper()
	at, toward := tr.deed(prefix)
	if want := (arena.Vec{X: x, Y: y}); toward.Sub(want).Len() > 0.11 {
		tr.t.Fatalf("%s toward %v, want %v", prefix, toward, want)
	}
	return at
}

// session is the unmodified demo as a guest, at its title screen to begin with.
type session struct {
	*vm.Guest
	*trace
}

func guest(t *testing.T, configDir string, args ...string) *vm.Guest {
	t.Helper()
	return vm.Start(t, "./demo", &vm.Options{Args: args, ConfigDir: configDir, Width: arena.Width, Height: arena.Height})
}

func launch(t *testing.T, configDir string, args ...string) session {
	t.Helper()
	g := guest(t, configDir, append(args, "-trace", "-seed=1")...)
	s := session{g, &trace{t: t, output: g.Stdout, advance: func() { g.Tick(5) }, limit: 12}}
	s.await("scene title")
	g.Tick(2)
	return s
}

// begin goes from the title to a round for one, by one button.
func (s session) begin(tap func()) {
	s.t.Helper()
	for _, line := range []string{"scene lobby", "P1 joins", "scene play"} {
		s.Tick(2)
		tap()
		s.await(line)
	}
	s.Tick(2)
}

// awaitLong is await for what takes up to two minutes of play.
func (s session) awaitLong(prefix string) {
	s.t.Helper()
	patient := *s.trace
	patient.advance, patient.limit = func() { s.Tick(30) }, 240
	patient.await(prefix)
	s.seen = patient.seen
}

// look draws the scene, and fails if it is blank.
func (s session) look(name string) {
	s.t.Helper()
	if n := countColors(s.Frame()); n < fewestColors {
		s.t.Errorf("the scene %q has only %d colours", name, n)
	}
	if *shots != "" {
		s.Save(filepath.Join(*shots, name+".png"))
	}
}

// fewestColors tells a scene from a blank frame.
const fewestColors = 50

func countColors(frame image.Image) int {
	colors := map[color.Color]bool{}
	for y := 0; y < frame.Bounds().Dy(); y += 3 {
		for x := 0; x < frame.Bounds().Dx(); x += 3 {
			colors[frame.At(x, y)] = true
		}
	}
	return len(colors)
}
