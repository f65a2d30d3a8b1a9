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
	surface
	voice   voice
	records map[string]*record // by profile name
	visit   *visit             // nil while it is closed
}

// New returns a closed screen. options may be nil.
func New(system *bindings.System, options *Options) *Screen {
	if options == nil {
		options = &Options{}
	}
	s := &Screen{system: system, options: options.withDefaults(), records: map[string]*record{}}
	s.canvas = ui.NewCanvas(s.options.Theme.forCanvas(nil))
	s.voice = voice{s.options.Narrate, newLiveRegion()}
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
		s.voice.say(s.options.Strings.SayClosed)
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
	if s.IsOpen() {
		s.visit.narrate()
	}
}

// SetScreenSize lays the screen out for the game's, in the game's pixels. The
// default is 640 by 360, and a size of 0 or less is ignored. [Screen.Draw] does so
// by itself; call this for clicks and taps to land where nothing is drawn, as in a
// replay with no display.
func (s *Screen) SetScreenSize(width, height int) {
	s.canvas.Resize(image.Rectangle{Max: image.Pt(width, height)}, ebiten.GeoM{})
}

// Draw covers dst with the screen, if it is open, at a scale that suits the size
// of dst. For the mouse and touch to meet what is drawn, dst must be the game's
// screen or a sub-image of it.
func (s *Screen) Draw(dst *ebiten.Image) { s.draw(dst, s.view()) }

// DrawFinal is [Screen.Draw] at the window's own resolution, whatever the game's
// Layout. Call it last in the game's DrawFinalScreen, with what that was given:
//
//	func (g *Game) DrawFinalScreen(dst ebiten.FinalScreen, offscreen *ebiten.Image, geoM ebiten.GeoM) {
//		ebiten.DefaultDrawFinalScreen(dst, offscreen, geoM)
//		g.controls.DrawFinal(dst, geoM)
//	}
//
// Draw is then not needed, and shows nothing. A game that neither clears its screen
// on every frame nor draws while it is paused must still call it, or Ebitengine
// stops calling DrawFinalScreen.
func (s *Screen) DrawFinal(dst ebiten.FinalScreen, geoM ebiten.GeoM) {
	s.drawFinal(dst, geoM, s.view())
}

// view returns nil if there is nothing to draw.
func (s *Screen) view() func() {
	if s.IsOpen() && s.visit.valid() {
		return s.visit.draw
	}
	return nil
}

func isPlayer(entry *donburi.Entry) bool {
	return donburi.Valid(entry) && entry.HasComponent(bindings.TableComponent) && entry.HasComponent(bindings.SeatComponent)
}
