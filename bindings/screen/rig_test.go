package screen_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/yohamta/donburi"
	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/screen"
	"github.com/ohashi-go/ohashi/input"
)

var (
	play  = actions.NewSet("play")
	jump  = play.Button("jump")
	fire  = play.Button("fire", actions.Options{Required: true})
	move  = play.Vector("move")
	pause = play.Button("pause", actions.Options{Locked: true})
	cheat = play.Button("cheat", actions.Options{Hidden: true})

	enter, escape = input.Key(ebiten.KeyEnter), input.Key(ebiten.KeyEscape)
	up, down      = input.Key(ebiten.KeyArrowUp), input.Key(ebiten.KeyArrowDown)
	left, right   = input.Key(ebiten.KeyArrowLeft), input.Key(ebiten.KeyArrowRight)
	keyF, keyJ    = input.Key(ebiten.KeyF), input.Key(ebiten.KeyJ)
	del, nextPage = input.Key(ebiten.KeyDelete), input.Key(ebiten.KeyE)

	padUp, padDown = input.DPad.Part(input.Up), input.DPad.Part(input.Down)
)

func defaults(more ...bindings.Entry) bindings.Table {
	return bindings.MustTable(append([]bindings.Entry{
		bindings.Bind(jump, input.Key(ebiten.KeySpace), input.PadSouth),
		bindings.Bind(fire, keyF, input.PadWest),
		bindings.Bind(move, bindings.WASD, input.LeftStick),
		bindings.Bind(pause, escape, input.PadEast),
		bindings.Bind(cheat, input.Key(ebiten.KeyF9)),
	}, more...)...)
}

func manyActions() (entries []bindings.Entry) {
	radio := actions.NewSet("radio")
	for i := range 96 {
		entries = append(entries, bindings.Bind(radio.Button(fmt.Sprint("s", i), actions.Options{Label: fmt.Sprint("Station ", i)})))
	}
	return entries
}

// rig is a game on virtual devices, with no display.
type rig struct {
	testing.TB
	*screen.Screen
	devices  *input.Virtual
	keyboard *input.VirtualDevice
	system   *bindings.System
	player   *donburi.Entry
}

func newRig(tb testing.TB, options *screen.Options, more ...bindings.Entry) *rig {
	r := &rig{TB: tb, devices: &input.Virtual{}}
	r.keyboard = r.devices.AttachKeyboard()
	r.system = bindings.NewSystem(donburi.NewWorld(), &bindings.Options{Input: input.Options{Backends: []input.Backend{r.devices}}})
	r.player = bindings.AddPlayer(r.system.World(), defaults(more...))
	r.Screen = screen.New(r.system, options)
	r.tick(1)
	return r
}

func (r *rig) tick(n int) {
	for range n {
		r.system.Update()
		r.Update()
	}
}

func (r *rig) open() {
	r.tick(1)
	r.Open(r.player)
	r.tick(3)
}

func (r *rig) attach(info input.Info) *input.VirtualDevice {
	d, err := r.devices.Attach(info)
	if err != nil {
		r.Fatal(err)
	}
	r.tick(2)
	return d
}

func (r *rig) tap(d *input.VirtualDevice, controls ...input.Control) {
	for _, c := range controls {
		d.Set(c, 1)
		r.tick(1)
		d.Set(c, 0)
		r.tick(5)
	}
}

func (r *rig) keys(keys ...input.Control) { r.tap(r.keyboard, keys...) }

func (r *rig) clickAt(at dmath.Vec2) {
	r.keyboard.SetVector(input.MousePosition, at.X, at.Y)
	r.keys(input.MouseLeft)
}

func (r *rig) click(text string) {
	r.Helper()
	r.clickAt(r.find(text))
}

// swipe puts a finger down, moves it through some points and lifts it.
func (r *rig) swipe(points ...dmath.Vec2) {
	for _, at := range points {
		r.devices.SetTouches(input.Touch{Position: at})
		r.tick(1)
	}
	r.devices.SetTouches()
	r.tick(2)
}

// slot returns the middle of one of the four slots in an action's row.
func (r *rig) slot(label string, column int) dmath.Vec2 {
	return dmath.NewVec2(245+100*float64(column), r.find(label).Y)
}

func (r *rig) find(says string) dmath.Vec2 {
	r.Helper()
	for _, text := range slices.Backward(r.Texts()) {
		if text.Says == says {
			return text.At
		}
	}
	r.Fatalf("nothing says %q in %v", says, r.Texts())
	return dmath.Vec2{}
}

func says(texts []screen.Text, part string) bool {
	return slices.ContainsFunc(texts, func(t screen.Text) bool { return strings.Contains(t.Says, part) })
}

func (r *rig) wantText(part string) {
	r.Helper()
	if !says(r.Texts(), part) {
		r.Fatalf("nothing says %q in %v", part, r.Texts())
	}
}

func (r *rig) table() *bindings.Table { return bindings.TableComponent.Get(r.player) }

func (r *rig) wantBindings(action actions.Action, class input.Class, want string) {
	r.Helper()
	if got := fmt.Sprint(r.table().Bindings(action, class)); got != "["+want+"]" {
		r.Fatalf("%v has %s, want [%s]", action, got, want)
	}
}
