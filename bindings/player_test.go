package bindings_test

import (
	"errors"
	"image/color"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

// stage is a system with a world of its own, a keyboard and one player.
type stage struct {
	*bindings.System
	virtual *input.Virtual
	keys    *input.VirtualDevice
	player  *bindings.Player
	table   bindings.Table
	jump    actions.Button
}

func newStage(world donburi.World) *stage {
	d := &stage{virtual: &input.Virtual{}, table: tableOf("jump = Space; Pad.South")}
	d.jump, d.keys = must(d.table.FindAction("play.jump")).(actions.Button), d.virtual.AttachKeyboard()
	d.System = bindings.NewSystem(world, &bindings.Options{Input: input.Options{Backends: []input.Backend{d.virtual}}})
	d.player = d.AddPlayer(d.table)
	return d
}

var space = must(input.ParseControl("Space"))

func TestAPlayerOutlivesScenes(t *testing.T) {
	d, presses := newStage(nil), 0
	d.keys.Set(space, 1)
	for range 10 {
		scene := donburi.NewWorld()
		ship := scene.Entry(scene.Create(bindings.PlayerComponent))
		bindings.PlayerComponent.SetValue(ship, d.player)
		if d.Update(); bindings.PlayerComponent.GetValue(ship).JustPressed(d.jump) {
			presses++
		}
	}
	if presses != 1 || d.player.TicksHeld(d.jump) != 10 || d.Player(d.player.Entry()) != d.player {
		t.Errorf("%d presses, held for %d ticks", presses, d.player.TicksHeld(d.jump))
	}
}

func TestAHeldKeyIsNoPressForANewSystemOrPlayer(t *testing.T) {
	d := newStage(nil)
	d.keys.Set(space, 1)
	d.Update()
	late := d.AddPlayer(d.table)
	d.Update()
	next := bindings.NewSystem(nil, &bindings.Options{Input: input.Options{Backends: []input.Backend{d.virtual}}})
	player := next.AddPlayer(d.table)
	for range 2 {
		if next.Update(); player.Pressed(d.jump) || late.Pressed(d.jump) {
			t.Fatal("the held key is a press")
		}
	}
	for _, value := range []float64{0, 1} {
		d.keys.Set(space, value)
		next.Update()
	}
	if !player.JustPressed(d.jump) {
		t.Errorf("a new press is none: %s", player.Explain(d.jump))
	}
}

func TestAPlayerWhoIsNotThereReadsAsRest(t *testing.T) {
	d := newStage(nil)
	d.keys.Set(space, 1)
	d.Update()
	d.player.Entry().Remove()
	heir := d.AddPlayer(d.table) // donburi reuses the entry
	for name, p := range map[string]*bindings.Player{"gone": d.player, "nil": nil, "zero": {}} {
		p.Suppress(d.jump)
		p.Seat().Yield(bindings.Keys)
		p.Disable(d.jump.Set())
		if p.Pressed(d.jump) || p.Consume(d.jump, actions.Second) || p.Entry() != nil || len(p.Table().Sets()) > 0 ||
			!errors.Is(p.Rumble(input.Rumble{}), bindings.ErrNoPlayer) || p.Explain(d.jump) != bindings.ErrNoPlayer.Error() {
			t.Errorf("a %s player answers", name)
		}
	}
	if heir.Seat().Yielded() != 0 || !heir.Enabled(d.jump.Set()) {
		t.Error("the one who has gone reaches the next player")
	}
}

func TestAPlayerHasEveryQueryOfAState(t *testing.T) {
	noQuery := strings.Fields("Apply CopyFrom Fingerprint Frame Include Includes NewFrame SetTPS Sets TPS")
	state := reflect.TypeFor[*actions.State]()
	for i := range state.NumMethod() {
		method := state.Method(i)
		if _, has := reflect.TypeFor[*bindings.Player]().MethodByName(method.Name); has == slices.Contains(noQuery, method.Name) {
			t.Errorf("Player has %s: %v", method.Name, has)
		}
	}
}

func TestAnEntryOfAnotherWorldIsNoPlayer(t *testing.T) {
	d, stranger := newStage(nil), newStage(nil).player.Entry()
	_, err := d.Capture(stranger, bindings.Slot{Action: d.jump}, nil)
	for _, err := range []error{err, d.Rumble(stranger, input.Rumble{}), d.SetLED(stranger, color.RGBA{})} {
		if !errors.Is(err, bindings.ErrNoPlayer) || d.Player(stranger) != nil {
			t.Errorf("got %v", err)
		}
	}
}

func TestAGamesOwnEntityHasAStateBeforeTheFirstTick(t *testing.T) {
	world, ship := donburi.NewWorld(), donburi.NewTag()
	entities := []donburi.Entity{world.Create(bindings.TableComponent)}
	d := newStage(world)
	for range 2 {
		entities = append(entities, world.Create(bindings.TableComponent, ship), world.Create(bindings.TableComponent, actions.StateComponent))
	}
	var seats []int
	for _, entity := range entities {
		entry := world.Entry(entity)
		bindings.TableComponent.SetValue(entry, d.table)
		if seats = append(seats, bindings.SeatComponent.Get(entry).Index); actions.StateComponent.Get(entry).Pressed(d.jump) {
			t.Error("it starts pressed")
		}
	}
	d.keys.Set(space, 1)
	d.Update()
	for _, entity := range entities {
		if !d.Player(world.Entry(entity)).JustPressed(d.jump) || !slices.Equal(seats, []int{0, 2, 3, 4, 5}) {
			t.Errorf("an entity is not driven, or the seats are %v", seats)
		}
	}
}

func TestOnlyThePadInUseShakesUntilTheSeatIsMuted(t *testing.T) {
	d := newStage(nil)
	idle, used := d.virtual.AttachPad(), d.virtual.AttachPad()
	d.Update()
	used.Set(input.PadSouth, 1)
	d.Update()
	check(t, d.player.Rumble(input.Rumble{Left: 0.5, Duration: time.Second}))
	check(t, d.player.Shake(input.Effect{Left: 0.25, Duration: time.Second}))
	if idle.LastRumble.Left != 0 || used.LastRumble.Left != 0.75 {
		t.Errorf("the idle pad has %v, and the used one %v", idle.LastRumble, used.LastRumble)
	}
	check(t, d.player.Rumble(input.Rumble{Duration: time.Second}))
	if used.LastRumble.Left != 0.25 {
		t.Errorf("an idle engine leaves %v of the effect", used.LastRumble)
	}
	d.player.Seat().Muted = true
	if d.Update(); used.LastRumble != (input.Rumble{}) {
		t.Errorf("muted, it has %v", used.LastRumble)
	}
}
