package game

import (
	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/profile"
	"github.com/ohashi-go/ohashi/bindings/screen"
	"github.com/ohashi-go/ohashi/demo/arena"
	"github.com/ohashi-go/ohashi/demo/art"
	"github.com/ohashi-go/ohashi/demo/internal/presets"
)

// loadProfiles gives each seat its table. The controls screen shows the warnings.
func (g *Game) loadProfiles() {
	for index := range g.tables {
		g.tables[index] = loadProfile(g.options.Store, profile.NameFor(index))
	}
}

func (g *Game) newScreens() {
	theme := screen.Theme{
		Background: art.Night, Panel: art.Indigo, Control: art.Slate, Text: art.Rice, Muted: art.Mist, Accent: art.Gold,
	}
	g.overlay = screen.NewOverlay(g.system, &theme)
	g.screen = screen.New(g.system, &screen.Options{
		Store:        g.options.Store,
		GamepadSlots: 3,
		Theme:        theme,
		Prompts:      g.prompts,
		Presets: []screen.Preset{
			{Name: "Left-handed", Description: "Move with the right hand, and aim with the left.", Table: presets.LeftHanded},
			{Name: "One hand", Description: "All on the left of the keyboard or the pad. Fire aims itself, and stays on.", Table: presets.OneHand},
			{Name: "Classic", Description: "Arrows with Z, X and C, or the d-pad with the face buttons.", Table: presets.Classic},
		},
	})
	g.screen.SetScreenSize(arena.Width, arena.Height) // a replay may never draw
}

// rebind is Ohashi's controls screen, which saves by itself. The others wait meanwhile.
type rebind struct {
	player *bindings.Player
	back   scene
}

func (g *Game) showControls(player *bindings.Player) {
	g.screen.Open(player.Entry())
	g.show(rebind{player, g.scene})
}

func (r rebind) String() string { return "controls of " + name(r.player) }

func (r rebind) update(g *Game) {
	g.screen.Update()
	if g.replay != nil {
		return // the recording says when the screen closed, and with what: see replayProfile
	}
	stranded := g.system.Seating() == bindings.Join && hasLostDevice(r.player)
	if !g.screen.IsOpen() || stranded {
		r.end(g)
		g.recordProfile(r.player.Seat().Index)
	}
}

func (r rebind) end(g *Game) {
	g.screen.Close()
	g.tables[r.player.Seat().Index] = *r.player.Table()
	g.show(r.back)
}

func (rebind) draw(g *Game, v *view) {
	v.Screen.Fill(art.Night)
	g.screen.Draw(v.Screen)
}

// DrawFinalScreen draws the controls screen at the window's own resolution. A
// recording keeps to the game's, so that a click means the same in any window.
func (g *Game) DrawFinalScreen(dst ebiten.FinalScreen, offscreen *ebiten.Image, geoM ebiten.GeoM) {
	ebiten.DefaultDrawFinalScreen(dst, offscreen, geoM)
	if g.recorder == nil && g.replay == nil {
		g.screen.DrawFinal(dst, geoM)
	}
	if g.debugging {
		g.overlay.DrawFinal(dst, geoM)
	}
}
