// Command game is the least game that has a controls screen. It prints each
// action that is pressed, and each opening and closing of the screen.
package main

import (
	"flag"
	"fmt"
	"image"
	"image/color"
	"log"
	"runtime"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/text/v2"
	"github.com/yohamta/donburi"
	"golang.org/x/image/font/basicfont"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/profile"
	"github.com/ohashi-go/ohashi/bindings/prompt"
	"github.com/ohashi-go/ohashi/bindings/screen"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/noto"
	"github.com/ohashi-go/ohashi/bindings/screen/translations"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/touch"
)

var (
	long   = flag.Bool("long", false, "have long labels and strings, and 100 actions")
	glyphs = flag.Bool("glyphs", false, "show every glyph")
	shared = flag.Bool("shared", false, "have a second player on the keyboard")
	debug  = flag.Bool("overlay", false, "show the overlay")
	layout = flag.String("layout", "", "keep Layout at a `size` such as 320x180, and draw the screen on the window")
	pixel  = flag.Bool("pixel", false, "use a bitmap font")
	aims   = flag.Bool("aiming", false, "bind the pointer and the gyro, and have on-screen controls")
	tag    = flag.String("language", "", "a BCP 47 `tag`")
)

type game struct {
	system   *bindings.System
	player   *donburi.Entry
	controls *screen.Screen
	overlay  *screen.Overlay
	prompts  *prompt.Prompter
	touch    *touch.Controls // or nil
	play     *actions.Set
	wasOpen  bool
	size     image.Point // of Layout, if that is fixed
}

func main() {
	flag.Parse()
	world, store := donburi.NewWorld(), profile.Open("screen-test")
	table, _ := store.Load("player1", defaults())
	g := &game{system: bindings.NewSystem(world, nil), player: bindings.AddPlayer(world, table), play: onFoot(table)}
	if *aims {
		g.touch = addAimingDevices(g.system.Hub())
	}
	if *shared {
		bindings.AddPlayer(world, bindings.MustTable(bindings.Bind(g.play.Action("fire"), input.Key(ebiten.KeyJ))))
	}
	if _, err := fmt.Sscanf(*layout, "%dx%d", &g.size.X, &g.size.Y); *layout != "" && err != nil {
		log.Fatal(err)
	}
	var face text.Face
	if *pixel {
		face = text.NewGoXFace(basicfont.Face7x13)
	}
	g.controls = screen.New(g.system, &screen.Options{Store: store, Strings: strings(), Theme: screen.Theme{Face: face}, Presets: presets(table.Defaults())})
	if *tag != "" {
		language := translations.For(*tag)
		var err error
		if language.Font, err = noto.For(language.Tag); err != nil {
			log.Fatal(err)
		}
		g.controls.SetLanguage(language)
	}
	g.overlay, g.prompts = screen.NewOverlay(g.system, nil), prompt.New(&prompt.Options{Face: face})
	if err := ebiten.RunGame(g); err != nil {
		log.Fatal(err)
	}
}

func (g *game) Update() error {
	if runtime.GOOS == "js" && g.system.Hub().Tick() == 2 {
		fmt.Println("running")
	}
	g.system.Update()
	g.controls.Update()
	state := actions.StateComponent.Get(g.player)
	for _, action := range g.play.Actions() {
		if state.Status(action).JustPressed {
			fmt.Println(action.Name())
		}
	}
	if state.Status(g.play.Action("pause")).JustPressed || g.cornerIsPressed() {
		g.controls.Open(g.player)
	}
	if open := g.controls.IsOpen(); open != g.wasOpen {
		g.wasOpen = open
		fmt.Println(map[bool]string{true: "opened", false: "closed"}[open])
	}
	return nil
}

// cornerIsPressed is how a mouse or a finger opens the screen.
func (g *game) cornerIsPressed() bool {
	mouse, touches := g.system.Hub().Keyboard(), g.system.Hub().AppendTouches(nil)
	return mouse.Pressed(input.MouseLeft) && mouse.Vector(input.MousePosition).Magnitude() < 20 ||
		len(touches) > 0 && touches[0].Position.Magnitude() < 20
}

func (g *game) Draw(dst *ebiten.Image) {
	dst.Fill(color.RGBA{0x2e, 0x4a, 0x3c, 0xff})
	if *glyphs {
		drawGlyphs(dst, g.prompts)
	}
	y := float64(dst.Bounds().Dy() - 30)
	g.prompts.Draw(dst, 8, y, nil, g.player, "Press {} to jump, and move with {}", g.play.Action("jump"), g.play.Action("move"))
	if g.touch != nil {
		g.touch.SetHidden(g.controls.IsOpen())
		g.touch.Draw(dst)
	}
	g.controls.Draw(dst)
	if *debug {
		g.overlay.Draw(dst)
	}
}

func (g *game) DrawFinalScreen(dst ebiten.FinalScreen, offscreen *ebiten.Image, geoM ebiten.GeoM) {
	if ebiten.DefaultDrawFinalScreen(dst, offscreen, geoM); *layout != "" {
		g.controls.DrawFinal(dst, geoM)
	}
}

func (g *game) Layout(width, height int) (int, int) {
	if *layout != "" {
		return g.size.X, g.size.Y
	}
	return width, height
}
