package main_test

import (
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"
)

// rowsToDash is how far Dash is below the first row of the controls screen.
const rowsToDash = 4

// dashCell is the first keyboard slot of Dash on the controls screen.
const dashCellX, dashCellY = 352, 269

func profilePath(configDir string) string {
	return filepath.Join(configDir, "bento-blitz", "controls", "player1.toml")
}

func TestOneOfFourRebindsWhileTheOthersWait(t *testing.T) {
	p := gather(t)
	p.sony.Tap(start)
	p.await("scene pause")
	p.sony.Tap(down)
	p.sony.Tap(south)
	p.await("scene controls of P3")
	p.Tick(2)
	for range rowsToDash {
		p.sony.Tap(down)
	}
	p.look("controls")
	p.sony.Tap(south)

	p.xbox.Tap(north)
	p.xbox.Tap(east)
	p.stick.TapButton(1)
	p.Tap(ebiten.KeyEnter)
	p.look("capture")
	p.sony.Tap(west)
	p.Tick(2)
	p.refute("scene")

	p.sony.Tap(east)
	p.await("scene pause")
	p.refute("scene play") // by the press that closed the screen
	p.sony.Tap(east)
	p.await("scene play")
	p.Tick(2)
	p.sony.Tap(south)
	p.xbox.Tap(west)
	p.refute("P2 dashes")
	p.refute("P3 dashes")
	p.sony.Tap(west)
	p.xbox.Tap(south)
	p.await("P3 dashes")
	p.await("P2 dashes")
}

func TestAPadLostOnTheControlsScreenGivesTheOthersTheMenu(t *testing.T) {
	p := gather(t)
	p.xbox.Tap(start)
	p.xbox.Tap(down)
	p.xbox.Tap(south)
	p.await("scene controls of P2")
	p.xbox.Unplug()
	p.await("scene pause")
}

// rebindDashByMouse works an open controls screen, and closes it.
func (s session) rebindDashByMouse(key ebiten.Key) {
	s.t.Helper()
	s.Tick(2)
	s.Click(dashCellX, dashCellY)
	s.Tick(2)
	s.Tap(key)
	s.Tick(2)
	s.Tap(ebiten.KeyEscape)
}

func TestAChangeFromTheTitleOutlastsARestart(t *testing.T) {
	first := launch(t, "")
	first.Click(controlsItem.X, controlsItem.Y)
	first.await("scene controls of P1")
	first.rebindDashByMouse(ebiten.KeyJ)
	first.await("scene title")
	first.Tick(2)
	first.Tap(ebiten.KeyArrowUp)

	for _, s := range []session{first, launch(t, first.ConfigDir())} {
		s.begin(func() { s.Tap(ebiten.KeyEnter) })
		s.Tap(ebiten.KeySpace)
		s.refute("P1 dashes")
		s.Tap(ebiten.KeyJ)
		s.await("P1 dashes")
	}
}

// record plays a round under a profile that has a mistake in it, which the
// controls screen stops to show, and rebinds in the middle. It returns the trace.
func record(t *testing.T, path string) string {
	configDir := t.TempDir()
	writeFile(t, profilePath(configDir), "[play.fire]\nkeyboard = [\"K\", \"Nonsense\"]\n")
	s := launch(t, configDir, "-record", path)
	s.begin(func() { s.Tap(ebiten.KeyEnter) })
	s.Press(ebiten.KeyK)
	s.awaitLong("wave 1 is cleared")

	s.Tap(ebiten.KeyEscape)
	s.Tap(ebiten.KeyArrowDown)
	s.Tap(ebiten.KeyEnter)
	s.await("scene controls of P1")
	s.look("warning")
	s.Tap(ebiten.KeyEnter)
	s.rebindDashByMouse(ebiten.KeyJ)
	s.await("scene pause")
	s.Tap(ebiten.KeyEscape)
	s.await("scene play")
	s.Tick(2)
	s.Tap(ebiten.KeyJ)
	s.await("P1 dashes")
	s.Tick(400)
	if err := s.Close(); err != nil {
		t.Fatal(err)
	}
	return s.Stdout()
}

func TestAReplayIsTheSameGameUnderAnotherProfileAndLeavesThatAlone(t *testing.T) {
	demo, path := build(t), filepath.Join(t.TempDir(), "game.script")
	want := record(t, path)
	if score := lastLine(want); !strings.HasPrefix(score, "Score: ") || score == "Score: 0" {
		t.Fatalf("the game ended with %q", score)
	}
	writeFile(t, profilePath(demo.configDir), "[play.fire]\nkeyboard = \"J\"\n[play.bomb]\nkeyboard = \"K\"\n")
	before := filesIn(t, demo.configDir)

	if _, got, _ := strings.Cut(demo.run(0, "-trace", "-replay", path), "without one.\n"); got != want {
		t.Errorf("with no display the replay went:\n%s\nThe game went:\n%s", got, want)
	}
	seen := guest(t, demo.configDir, "-trace", "-replay", path)
	for !seen.Exited() && seen.Ticks() < 10_000 {
		seen.Tick(200)
	}
	if err := seen.Close(); err != nil || seen.Stdout() != want {
		t.Errorf("in a window the replay went (%v):\n%s\nThe game went:\n%s", err, seen.Stdout(), want)
	}
	if after := filesIn(t, demo.configDir); !maps.Equal(before, after) {
		t.Errorf("the profiles were %q, and are now %q", before, after)
	}
}

// filesIn returns the contents of the game's files by name.
func filesIn(t *testing.T, configDir string) map[string]string {
	t.Helper()
	files, dir := map[string]string{}, filepath.Dir(profilePath(configDir))
	names, err := fs.Glob(os.DirFS(dir), "*")
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range names {
		files[name] = readFile(t, filepath.Join(dir, name))
	}
	return files
}

func TestAPresetChosenOnTheScreenPlaysAfterARestart(t *testing.T) {
	s := launch(t, "")
	s.Click(controlsItem.X, controlsItem.Y)
	s.await("scene controls of P1")
	s.Tick(2)
	for _, key := range []ebiten.Key{ebiten.KeyQ, ebiten.KeyDown, ebiten.KeyDown, ebiten.KeyEnter} { // to Classic
		s.Tap(key)
	}
	s.look("preset")
	s.Tap(ebiten.KeyEnter)
	s.Tap(ebiten.KeyEscape)
	s.await("scene title")

	s = launch(t, s.ConfigDir())
	s.begin(func() { s.Tap(ebiten.KeyEnter) })
	s.Tap(ebiten.KeyX)
	s.await("P1 dashes")
}
