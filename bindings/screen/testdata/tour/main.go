// Command tour takes a screenshot of every page, dialog and glyph: at several sizes,
// in every language, with large text, a pixel font and long labels. Given a regular
// expression, it makes only the visits whose names match, such as 360x640 or -ja.
// The Asian languages need Debian's fonts-noto-cjk.
//
//	go run ./bindings/screen/testdata/tour FOLDER [PATTERN]
package main

import (
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"regexp"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/bindings/screen/translations"
	"github.com/ohashi-go/ohashi/internal/rig/vm"
)

const game = "./bindings/screen/testdata/game"

// visit is one run of the game. Its name starts those of its files.
type visit struct {
	name    string
	options vm.Options
	profile string // player 1's, if any
	route   func(tour)
}

const damagedProfile = "[play.jump]\nkeyboard = ['Spcae', 'F']\n[play.move]\ngamepad = ['Pad.South']\n"

func visits() (list []visit) {
	var width, height int
	add := func(suffix, profile string, route func(tour), args ...string) {
		list = append(list, visit{fmt.Sprintf("%dx%d%s", width, height, suffix), vm.Options{Width: width, Height: height, Args: args}, profile, route})
	}
	whole := func(t tour) { t.pages(); t.devices(); t.trouble() }
	for _, size := range [][2]int{{640, 360}, {1920, 1080}, {360, 640}} {
		width, height = size[0], size[1]
		add("", "", whole)
		add("-aiming", "", tour.aiming, "-aiming")
		add("-aiming-large", "[options]\ntext_scale = 2\n", tour.aiming, "-aiming")
		add("-long", "", tour.pages, "-long")
		add("-large", "[options]\ntext_scale = 2\n", tour.pages)
		add("-pixel", "", tour.pages, "-pixel")
		add("-load", damagedProfile, func(t tour) { t.keys(escape); t.shot("warnings") })
		add("-shared", "", func(t tour) { t.keys(escape, enter, ebiten.KeyJ); t.shot("key") }, "-shared")
		add("-all", "", func(t tour) { t.shot("glyphs") }, "-glyphs")
		add("-debug", "", tour.overlay, "-overlay")
	}
	for _, size := range [][2]int{{320, 180}, {256, 224}} {
		width, height = size[0], size[1]
		add("-unscaled", "", whole)
		add("-unscaled-aiming", "", tour.aiming, "-aiming")
		// The Layout has that size, in a window of 1280 by 720.
		add("", "", whole, "-layout", fmt.Sprintf("%dx%d", width, height))
		window := &list[len(list)-1].options
		window.Width, window.Height = 1280, 720
	}
	for _, size := range [][2]int{{640, 360}, {360, 640}} {
		width, height = size[0], size[1]
		for _, tag := range translations.Tags()[1:] {
			add("-"+tag, "", whole, "-language", tag)
			add("-"+tag+"-aiming", "", tour.aiming, "-aiming", "-language", tag)
		}
	}
	return list
}

func main() {
	if len(os.Args) < 2 || len(os.Args) > 3 {
		log.Fatal("usage: tour FOLDER [PATTERN]")
	}
	wanted, err := regexp.Compile(append(os.Args, "")[2])
	if err = errors.Join(err, os.MkdirAll(os.Args[1], 0o755)); err != nil {
		log.Fatal(err)
	}
	err = vm.Run(func(host *vm.Host) (err error) {
		for _, v := range visits() {
			if wanted.MatchString(v.name) {
				err = errors.Join(err, v.make(host, os.Args[1]))
			}
		}
		return err
	})
	if err != nil {
		log.Fatal(err)
	}
}

func (v visit) make(host *vm.Host, folder string) (err error) {
	if v.options.ConfigDir, err = os.MkdirTemp("", "tour"); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(v.options.ConfigDir)) }()
	profiles := filepath.Join(v.options.ConfigDir, "screen-test", "controls")
	if err := errors.Join(os.MkdirAll(profiles, 0o755), os.WriteFile(filepath.Join(profiles, "player1.toml"), []byte("version = 1\n"+v.profile), 0o644)); err != nil {
		return err
	}
	g, err := host.Launch(game, &v.options)
	if err != nil {
		return fmt.Errorf("%s: %w", v.name, err)
	}
	g.Tick(2)
	g.Frame() // a game draws before its player can open the screen
	v.route(tour{g, filepath.Join(folder, v.name), v.options.Width < 500})
	return g.Close()
}
