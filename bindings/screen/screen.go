package screen

import (
	"image"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
)

// Screen is the controls screen. One serves all of a game's players, one at a
// time. It belongs to the goroutine that updates its system.
type Screen struct {
	system  *bindings.System
	options Options
	canvas  *ui.Canvas
	records map[string]*record // by profile name
	visit   *visit             // nil while it is closed
}

// New returns a closed screen. options may be nil.
func New(system *bindings.System, options *Options) *Screen {
	if options == nil {
		options = &Options{}
	}
	s := &Screen{system: system, options: options.withDefaults(), records: map[string]*record{}}
	s.canvas = s.options.Theme.newCanvas()
	return s
}

// Open shows a player's controls, to be worked by that player's devices, by a
// mouse that nobody else holds, and by touch. It closes the screen for any other
// player first. An entry that is gone, or has no table and seat, is ignored.
//
// Until it closes, the screen mutes the player and every other seat that hears
// the same devices, and keeps an entity of its own in the world, whose
// [bindings.Seat] has a Shadow.
func (s *Screen) Open(player *donburi.Entry) {
	if !isPlayer(player) || s.IsOpen() && s.visit.owner == player.Entity() {
		return
	}
	s.Close()
	s.visit = newVisit(s, player)
}

// IsOpen reports whether the screen is showing.
func (s *Screen) IsOpen() bool { return s.visit != nil }

// Close saves any changes and closes the screen, if it is open. The player can do
// so too. Should this save fail, it is tried again and shown at the next opening.
func (s *Screen) Close() {
	if s.IsOpen() {
		s.visit.end()
		s.visit = nil
	}
}

// Update runs one tick. Call it after [bindings.System.Update], open or not. The
// screen closes if its player's entity is removed.
func (s *Screen) Update() {
	if s.IsOpen() && s.visit.valid() {
		s.visit.update()
	}
	if s.IsOpen() && (s.visit.over || !s.visit.valid()) {
		s.Close()
	}
}

// SetScreenSize lays the screen out for the game's, in the game's pixels. The
// default is 640 by 360, and a size of 0 or less is ignored. [Screen.Draw] does so
// by itself; call this for clicks and taps to land where nothing is drawn, as in a
// replay with no display.
func (s *Screen) SetScreenSize(width, height int) {
	s.canvas.Resize(image.Rectangle{Max: image.Pt(width, height)})
}

// Draw covers dst with the screen, if it is open, at a scale that suits the size
// of dst. For the mouse and touch to meet what is drawn, dst must be the game's
// screen or a sub-image of it.
func (s *Screen) Draw(dst *ebiten.Image) {
	if s.IsOpen() && s.visit.valid() {
		s.canvas.Paint(dst, s.visit.draw)
	}
}

func isPlayer(entry *donburi.Entry) bool {
	return donburi.Valid(entry) && entry.HasComponent(bindings.TableComponent) && entry.HasComponent(bindings.SeatComponent)
}
