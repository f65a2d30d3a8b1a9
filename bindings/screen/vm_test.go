package screen_test

import (
	"image"
	"image/color"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/internal/rig/vm"
)

func TestMain(m *testing.M) { vm.Main(m) }

const (
	south, east = ebiten.StandardGamepadButtonRightBottom, ebiten.StandardGamepadButtonRightRight
	west, start = ebiten.StandardGamepadButtonRightLeft, ebiten.StandardGamepadButtonCenterRight
)

// game is testdata/game in a 640 by 360 window, with a pad and a joystick plugged in.
type game struct {
	*vm.Guest
	t          *testing.T
	pad, stick *vm.Pad
	read       int // bytes of its output
}

func startGame(t *testing.T, config string) *game {
	g := &game{Guest: vm.Start(t, "./bindings/screen/testdata/game", &vm.Options{ConfigDir: config}), t: t}
	g.pad, g.stick = g.PlugPad(nil), g.PlugJoystick(&vm.PadOptions{Axes: 6, Buttons: 17})
	g.Tick(3)
	return g
}

func (g *game) restart() *game {
	_ = g.Close() // a failure ends the test
	return startGame(g.t, g.ConfigDir())
}

// want checks all that the game has printed since the last check, so a leaked press fails it.
func (g *game) want(lines string) {
	g.t.Helper()
	g.Tick(3)
	out := g.Stdout()
	if got := strings.Join(strings.Fields(out[g.read:]), " "); got != lines {
		g.t.Fatalf("the game printed %q, want %q", got, lines)
	}
	g.read = len(out)
}

// each does something for each value, with a moment after each.
func each[T any](g *game, do func(T), values ...T) {
	for _, value := range values {
		do(value)
		g.Tick(5)
	}
}

func (g *game) keys(keys ...ebiten.Key) { each(g, func(k ebiten.Key) { g.Tap(k) }, keys...) }

// push moves one of the joystick's axes through some values.
func (g *game) push(axis int, values ...float64) {
	each(g, func(v float64) { g.stick.SetAxis(axis, v) }, values...)
}

type point struct{ x, y float64 }

// Places on the screen.
var (
	corner, cross = point{5, 5}, point{614, 20}
	jumpSlot      = point{245, 88}
	pickFromList  = point{165, 258}
	pickLeftClick = point{65, 94}
	firstAnswer   = point{170, 165}
)

func TestEachKindOfDeviceRebindsSettlesAConflictAndFindsItAfterARestart(t *testing.T) {
	for name, player := range map[string]struct {
		rebind  func(*game) // swaps a control of fire with one of jump
		opening string
		try     func(*game) // presses the two
	}{
		"keyboard": {
			func(g *game) {
				g.keys(ebiten.KeyEscape, ebiten.KeyEnter, ebiten.KeyF, ebiten.KeyEnter, ebiten.KeyEscape)
			},
			"pause opened",
			func(g *game) { g.keys(ebiten.KeyF, ebiten.KeySpace) },
		},
		"mouse": {
			func(g *game) {
				each(g, func(p point) { g.Click(p.x, p.y) }, corner, jumpSlot, firstAnswer, firstAnswer, cross)
			},
			"fire opened",
			func(g *game) { g.Click(300, 200); g.keys(ebiten.KeySpace) },
		},
		"touch": {
			func(g *game) {
				each(g, func(p point) { g.TapAt(p.x, p.y) }, corner, jumpSlot, pickFromList, pickLeftClick, firstAnswer, cross)
			},
			"opened",
			func(g *game) { g.Click(300, 200); g.keys(ebiten.KeySpace) },
		},
		"standard pad": {
			func(g *game) { each(g, g.pad.Tap, start, south, west, south, east) },
			"pause opened",
			func(g *game) { each(g, g.pad.Tap, west, south) },
		},
		"unmapped pad": {
			func(g *game) { each(g, g.stick.TapButton, 7, 0, 2, 0, 1) },
			"pause opened",
			func(g *game) { each(g, g.stick.TapButton, 2, 0) },
		},
	} {
		t.Run(name, func(t *testing.T) {
			g := startGame(t, "")
			player.rebind(g)
			g.want(player.opening + " closed")
			g = g.restart()
			player.try(g)
			g.want("jump fire")
		})
	}
}

func TestAPadUnpluggedInMidCaptureChangesNothing(t *testing.T) {
	g := startGame(t, "")
	g.stick.Unplug()
	each(g, g.pad.Tap, start, south)
	g.pad.Unplug()
	g.Tick(3)
	g.pad.Plug()
	g.Tick(3)
	each(g, g.pad.Tap, east, south, east) // the first would be bound if the capture went on
	g.want("pause opened closed jump dodge")
}

// openTool goes to a button of the devices page, by the joystick alone.
func (g *game) openTool(index int) {
	g.pad.Unplug()
	each(g, g.stick.TapButton, 7, 4, 4)
	g.push(1, 1, 0)
	for range index {
		g.push(0, 1, 0)
	}
	each(g, g.stick.TapButton, 0)
}

func TestTheCalibrationWizardCuresDrift(t *testing.T) {
	g := startGame(t, "")
	g.openTool(2)
	g.push(0, 0.58)
	g.Tick(130)
	g.push(0, 1, -1, 0.58)
	each(g, g.stick.TapButton, 0, 1)
	g.want("pause opened closed")

	g = g.restart()
	g.push(0, 0.58)
	g.want("")
	g.push(0, 1)
	g.want("move")
}

func TestTheMappingWizardMakesAStandardPad(t *testing.T) {
	const skip, back = 3, 2 // once they are south and east
	g := startGame(t, "")
	g.push(4, -1)
	g.push(5, -1)
	g.openTool(3)
	each(g, g.stick.TapButton, skip, back, 0, back, 1, 0, 13, 14, 15, 16)
	g.push(0, 1, 0)
	g.push(1, -1, 0)
	each(g, g.stick.TapButton, skip, skip, 4, 5)
	for axis := 4; axis <= 5; axis++ { // each trigger is a button too
		g.stick.SetButton(axis+2, true)
		g.push(axis, 0, 1)
		g.stick.SetButton(axis+2, false)
		g.push(axis, 0, -1)
	}
	each(g, g.stick.TapButton, 8, 9, 10, 11, 12, skip, back) // the last two dismiss the result and close
	g.want("pause opened closed")

	const want = "a:b3,b:b2,x:b1,y:b0,dpup:h0.1,dpright:h0.2,dpdown:h0.4,dpleft:h0.8,leftx:a0,lefty:a1~," +
		"leftshoulder:b4,rightshoulder:b5,lefttrigger:a4,righttrigger:a5,leftstick:b8,rightstick:b9,back:b10,start:b11,guide:b12,"
	saved, err := os.ReadFile(filepath.Join(g.ConfigDir(), "screen-test", "controls", "player1.toml"))
	if !strings.Contains(string(saved), want) {
		t.Fatalf("the profile lacks %s: %v\n%s", want, err, saved)
	}
	g = g.restart()
	each(g, g.stick.TapButton, 3, 1, 14)
	g.want("jump fire move")
}

func TestAPromptIsRedrawnForTheDeviceLastUsed(t *testing.T) {
	g := startGame(t, "")
	g.keys(ebiten.KeySpace)
	forKeys := g.Frame()
	each(g, g.pad.Tap, south)
	forPad := g.Frame()
	g.keys(ebiten.KeySpace)
	if reflect.DeepEqual(forKeys, forPad) || !reflect.DeepEqual(forKeys, g.Frame()) {
		t.Error("the prompt must change for the pad, and change back for the keyboard")
	}
}

func TestTheScreenCoversTheGameAndFollowsTheWindowsSize(t *testing.T) {
	g := startGame(t, "")
	g.Resize(1920, 1080)
	g.keys(ebiten.KeyEscape)
	if got, want := g.Frame().At(3, 3), (color.RGBA{0x0d, 0x11, 0x1a, 0xff}); got != want {
		t.Errorf("the corner is %v, want the background, %v", got, want)
	}
	g.Click(1858, 48)
	g.want("pause opened closed")
}

func TestASmallLayoutGetsASharpScreenThatTakesClicks(t *testing.T) {
	open := func(args ...string) *game {
		g := &game{Guest: vm.Start(t, "./bindings/screen/testdata/game", &vm.Options{Width: 1280, Height: 720, Args: args}), t: t}
		g.Tick(2)
		g.Frame()
		g.keys(ebiten.KeyEscape)
		return g
	}
	full := open().Frame()
	for _, layout := range []string{"320x180", "256x224"} {
		g := open("-layout", layout)
		if off := differingPixels(g.Frame(), full); off > 0 {
			t.Errorf("with a Layout of %s, %d pixels differ from those of a game that has the window's", layout, off)
		}
		g.Click(1236, 34) // the cross, which for 256x224 is beside the game's picture
		g.want("pause opened closed")
	}
}

// differingPixels allows for rounding.
func differingPixels(a, b image.Image) (n int) {
	left, right := a.(*image.RGBA).Pix, b.(*image.RGBA).Pix
	for i := 0; i < len(left); i += 4 {
		if max(left[i], right[i])-min(left[i], right[i]) > 2 {
			n++
		}
	}
	return n
}

func TestAPixelFontHasNoBlurredPixelAtAnySize(t *testing.T) {
	g := &game{Guest: vm.Start(t, "./bindings/screen/testdata/game", &vm.Options{Args: []string{"-pixel"}}), t: t}
	g.Tick(2)
	g.keys(ebiten.KeyEscape)
	for _, height := range []int{360, 611, 1080} {
		g.Resize(height*16/9, height)
		g.Tick(2)
		frame, colours := g.Frame(), map[color.Color]bool{}
		for y := range height / 11 { // the title
			for x := range height / 6 {
				colours[frame.At(x, y)] = true
			}
		}
		if len(colours) != 2 {
			t.Errorf("at a height of %d the title has %d colours, want the text's and the background's", height, len(colours))
		}
	}
}
