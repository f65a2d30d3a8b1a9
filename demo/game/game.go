// Package game joins the demo's scenes to Ohashi: who holds which device, which
// set is on, and what is saved. Only [Game.Draw] needs a display.
package game

import (
	"cmp"
	"errors"
	"fmt"
	"io"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/profile"
	"github.com/ohashi-go/ohashi/bindings/prompt"
	"github.com/ohashi-go/ohashi/bindings/screen"
	"github.com/ohashi-go/ohashi/demo/arena"
	"github.com/ohashi-go/ohashi/demo/art"
	"github.com/ohashi-go/ohashi/demo/controls"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/mapping"
	"github.com/ohashi-go/ohashi/input/script"
	"github.com/ohashi-go/ohashi/input/touch"
)

// Options configures a [Game].
type Options struct {
	// Backends give the devices. The default is Ebitengine.
	Backends []input.Backend
	// Mappings give the standard layout to pads that the backends do not know.
	Mappings *mapping.DB
	// Store keeps the players' profiles. The default keeps them in memory.
	Store *profile.Store
	// Seed decides the waves.
	Seed uint64
	// Log gets a line for each player who joins and each wave that is cleared.
	Log io.Writer
	// Trace adds a line to the log for each scene and all that a ship does.
	Trace bool
}

// Game is the whole demo, to be given to Ebitengine or updated in a loop.
type Game struct {
	options Options
	system  *bindings.System
	players []*bindings.Player         // in the order of their seats
	tables  [maxPlayers]bindings.Table // each seat's profile
	window  *bindings.Player           // hears every device, for what is no player's
	touch   *touch.Controls
	fingers fingers

	scene scene
	age   int          // the ticks since the scene was shown
	round *arena.Round // the latest, or nil
	best  int

	canvas    *art.Canvas // nil until the first frame
	prompts   *prompt.Prompter
	screen    *screen.Screen
	overlay   *screen.Overlay
	debugging bool

	recorder *script.Recorder // nil unless it records
	replay   *script.Player   // nil in live play
	recorded bindings.Table   // the defaults that a replay's profiles change
}

// scene is one screen of the game.
type scene interface {
	fmt.Stringer
	update(g *Game)
	draw(g *Game, v *view)
}

// New returns a game for live play.
func New(options Options) *Game {
	g := newGame(options)
	g.system.Hub().AddBackend(g.touch)
	return g
}

func newGame(options Options) *Game {
	options.Log = cmp.Or(options.Log, io.Discard)
	options.Store = cmp.Or(options.Store, profile.NewStore(profile.Memory()))
	system := bindings.NewSystem(nil, &bindings.Options{
		Input:  input.Options{Backends: options.Backends, Mappings: options.Mappings},
		Events: bindings.PublishSeats,
	})
	g := &Game{
		options: options,
		system:  system,
		window:  system.AddPlayer(controls.Shared),
		touch:   newTouchControls(),
		prompts: prompt.New(&prompt.Options{Ink: art.Rice, Fill: art.Night}),
	}
	g.window.Seat().Everyone = true
	bindings.SeatEvents.Subscribe(g.World(), g.seatChanged)
	g.loadProfiles()
	g.newScreens()
	return g
}

// Update runs one tick.
func (g *Game) Update() error {
	g.system.Update()
	bindings.SeatEvents.ProcessEvents(g.World())
	g.fingers.update(g.system.Hub())
	if g.scene == nil { // not before the first tick, on which a replay gets its profiles
		g.showTitle()
	}
	if g.window.JustPressed(controls.Debug) {
		g.debugging = !g.debugging
	}
	g.age++
	g.scene.update(g)
	return g.replayEnd()
}

// show changes the scene. The menu set is on in all but play, and while it is on
// it hides every control from the play set.
func (g *Game) show(s scene) {
	g.scene, g.age = s, 0
	_, playing := s.(play)
	for _, player := range g.players {
		player.SetEnabled(controls.Menu, !playing)
	}
	g.touch.SetHidden(!playing)
	g.trace("scene ", s)
}

// Layout keeps the screen at one size, so a recorded click lands where it did.
func (g *Game) Layout(int, int) (width, height int) { return arena.Width, arena.Height }

// World returns the world that holds the devices, the players and the field.
func (g *Game) World() donburi.World { return g.system.World() }

// Round returns the latest round, or nil before the first.
func (g *Game) Round() *arena.Round { return g.round }

// Score returns the score of the latest round.
func (g *Game) Score() int {
	if g.round == nil {
		return 0
	}
	return g.round.Score
}

// Close saves what is unsaved, ends any recording and lets go of the devices.
func (g *Game) Close() (err error) {
	g.screen.Close()
	if g.recorder != nil {
		err = g.recorder.Close()
	}
	return errors.Join(err, g.system.Close())
}

func (g *Game) log(words ...any) { fmt.Fprintln(g.options.Log, fmt.Sprint(words...)) }

func (g *Game) trace(words ...any) {
	if g.options.Trace {
		g.log(words...)
	}
}
