package bindings_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/yohamta/donburi"
	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

// Few controls, so that bindings meet often.
var (
	chaosKeys     = strings.Fields("A S D Escape ShiftLeft ShiftRight ControlLeft Mouse.Left Mouse.WheelUp Mouse.Motion.X")
	chaosPad      = strings.Fields("Pad.South Pad.East Pad.LeftTrigger Pad.LeftStick.Up Pad.DPad.Left Joy.Button0 Joy.Axis0 Joy.Axis1.Neg Joy.Hat0.Up")
	chaosGestures = strings.Fields("Pointer.Press Pointer.Tap Pointer.DoubleTap Pointer.LongPress Pointer.Swipe.Left Pointer.Pinch Pointer.Twist.Pos")
	chaosVectors  = strings.Fields("Pointer.Drag Pointer.Pan Pointer.Position|toward Pad.Gyro Mouse.Left+Mouse.Motion Pad.East+Pad.LeftStick Pad.South+Pad.DPad Mouse.Motion Pad.LeftStick Pad.DPad Joy.Hat0 Joy.Ball0 stick(Joy.Axis0,Joy.Axis1)")
	chaosSteps    = strings.Fields("invert scale(3) curve(0.5) deadzone(0.3) axial(0,1) range(0,-1) socd(last) socd(first) speed(90) flick cursor(600)")
	chaosWhens    = strings.Fields("none none resume required hold(3t) tap(3t) multitap(2,4t) repeat(3t,1t) toggle")
	chaosValues   = []float64{0, 0, 0, 1, 1, 1, -1, 0.4, 0.6, 40, math.NaN(), math.Inf(1)}
)

// chaosKinds has an action of each kind, to check bindings against.
var chaosKinds = func() map[actions.Kind]actions.Action {
	set := actions.NewSet("kinds")
	return map[actions.Kind]actions.Action{actions.KindButton: set.Button("b"), actions.KindAxis: set.Axis("a"), actions.KindVector: set.Vector("v")}
}()

// chaos is a game in which anything may happen, by a seed.
type chaos struct {
	*bindings.System
	*rand.Rand
	virtual    *input.Virtual
	devices    []*input.VirtualDevice
	players    []*donburi.Entry
	defaults   bindings.Table
	all        []actions.Action
	capture    *bindings.Capture
	fingers    []input.Touch
	suppressed func(player int, action actions.Action)
	twins      bool // all pads are set alike
}

func pick[T any](r *rand.Rand, from []T) T { return from[r.IntN(len(from))] }

func newChaos(seed uint64) *chaos {
	c := &chaos{Rand: rand.New(rand.NewPCG(seed, 0)), virtual: &input.Virtual{}, twins: seed%4 == 3}
	var text strings.Builder
	for i := range 3 + c.IntN(10) {
		kind, trait := actions.KindButton, pick(c.Rand, chaosWhens)
		if c.IntN(3) == 0 {
			kind = pick(c.Rand, []actions.Kind{actions.KindAxis, actions.KindVector})
			trait = kind.String()
		}
		set := pick(c.Rand, []string{"play", "play", "play", "peer", "hud", "menu", "dialog"})
		fmt.Fprintf(&text, "%s.a%d, %s = %v; %v\n", set, i, trait, c.binding(kind), c.binding(kind))
	}
	c.defaults = tableOf(text.String())
	for _, set := range c.defaults.Sets() {
		c.all = append(c.all, set.Actions()...)
	}
	c.start(bindings.Seating(c.IntN(2)), c.virtual)
	c.devices = []*input.VirtualDevice{c.virtual.AttachKeyboard()}
	return c
}

func (c *chaos) start(seating bindings.Seating, backend input.Backend) {
	world := donburi.NewWorld()
	c.System = bindings.NewSystem(world, &bindings.Options{Seating: seating, Input: input.Options{Backends: []input.Backend{backend}}})
	c.players = []*donburi.Entry{bindings.AddPlayer(world, c.defaults), bindings.AddPlayer(world, c.defaults)}
}

func (c *chaos) binding(kind actions.Kind) bindings.Binding {
	for {
		pool := pick(c.Rand, [][]string{slices.Concat(chaosKeys, chaosKeys, chaosGestures, []string{"Shift", "Ctrl"}), chaosPad})
		one := func() string { return pick(c.Rand, pool) }
		sources := []string{one(), one(), one() + "+" + one(), one() + "+" + one() + "+" + one(), "axis(" + one() + "," + one() + ")"}
		if kind == actions.KindVector {
			sources = []string{pick(c.Rand, chaosVectors), "dpad(" + one() + "," + one() + ",none," + one() + ")"}
		}
		text := pick(c.Rand, sources)
		for c.IntN(4) == 0 {
			text += "|" + pick(c.Rand, chaosSteps)
		}
		if b, err := bindings.Parse(text); err == nil && bindings.Check(chaosKinds[kind], b) == nil {
			return b
		}
	}
}

var chaosControls = func() (controls []input.Control) {
	for _, name := range slices.Concat(chaosKeys, chaosPad, []string{"Joy.Ball0.X", "Pad.LeftStick.X", "Joy.Axis1", "Joy.Gyro.Y", "Mouse.Position.X"}) {
		controls = append(controls, must(input.ParseControl(name)))
	}
	return controls
}()

// stirDevices does what players and cables do.
func (c *chaos) stirDevices() {
	for range c.IntN(4) {
		one, control, value := pick(c.Rand, c.devices), pick(c.Rand, chaosControls), pick(c.Rand, chaosValues)
		for _, d := range c.devices {
			if d == one || c.twins && c.IntN(50) > 0 {
				d.Set(control, value)
			}
		}
	}
	c.stirFingers()
	switch roll := c.IntN(100); {
	case roll < 3 && len(c.devices) < 4:
		info := input.Info{Standard: c.IntN(2) == 0, Axes: 2, Buttons: 2, Hats: 1, Balls: 1, Features: input.FeatureMotion}
		info.Vendor, info.Product = pick(c.Rand, []uint16{1, 0x28de}), 0x11ff
		c.devices = append(c.devices, must(c.virtual.Attach(info)))
	case roll == 3 && len(c.devices) > 1:
		at := 1 + c.IntN(len(c.devices)-1)
		c.devices[at].Disconnect()
		c.devices = slices.Delete(c.devices, at, at+1)
	case roll < 9:
		c.virtual.SetFocus(roll > 4)
	}
}

func (c *chaos) stirFingers() {
	spot := dmath.NewVec2(float64(c.IntN(200)), float64(c.IntN(200)))
	switch roll, n := c.IntN(20), len(c.fingers); {
	case roll < 2 && n < 3:
		c.fingers = append(c.fingers, input.Touch{ID: c.Hub().Tick() + 1, Position: spot})
	case roll < 6 && n > 0:
		at := c.IntN(n)
		c.fingers = slices.Delete(c.fingers, at, at+1)
	case roll < 12 && n > 0:
		c.fingers[c.IntN(n)].Position = spot
	}
	c.virtual.SetTouches(c.fingers...)
}

// stirGame does what a game and its controls screen do. Refusals are part of that.
func (c *chaos) stirGame() {
	at := c.IntN(len(c.players))
	player, action := c.players[at], pick(c.Rand, c.all)
	table := bindings.TableComponent.Get(player)
	slot := bindings.Slot{Action: action, Class: input.Class(c.IntN(2)), Index: c.IntN(3)}
	switch roll := c.IntN(400); {
	case roll < 12:
		actions.StateComponent.Get(player).SetEnabled(action.Set(), roll > 3)
	case roll < 15:
		_, _ = table.Rebind(slot, c.binding(action.Kind()), bindings.Policy(c.IntN(4)))
	case roll == 15:
		_ = pick(c.Rand, []func() error{
			func() error { return table.Clear(slot) },
			func() error { return table.Reset(action) },
			func() error { table.Undo(); return nil },
			func() error { return table.SetSetting(pick(c.Rand, bindings.Settings()), c.Float64()) },
			func() error { return table.SetAssist(action, bindings.Assist(c.IntN(4))) },
		})()
	case roll == 16:
		c.capture.Cancel()
		c.capture, _ = c.Capture(player, slot, &bindings.CaptureOptions{Timeout: 30 * actions.Tick})
	case roll == 17 && c.IntN(4) == 0:
		player.Remove()
		c.players[at] = bindings.AddPlayer(c.World(), c.defaults)
	case roll == 18:
		c.Explain(player, action)
	case roll < 25:
		c.Player(player).Seat().Yield(bindings.Share(max(c.IntN(8)-4, 0)))
	case roll < 30:
		c.Player(player).Suppress(action)
		c.suppressed(at, action)
	}
}

// rest lets go of everything, for as long as the slowest action needs.
func (c *chaos) rest(tick func()) {
	for _, d := range c.devices {
		for _, control := range chaosControls {
			d.Set(control, 0)
		}
	}
	c.capture.Cancel()
	c.fingers = nil
	c.virtual.SetTouches()
	for range 8 {
		tick()
	}
}

// mayStayDown reports whether an action can rightly be down with everything at rest.
func mayStayDown(table bindings.Table, action actions.Action) bool {
	isPedal := func(b bindings.Binding) bool {
		return b.HasStep("cursor") || b.HasStep("toward") || strings.Contains(b.String(), "range(1") || strings.Contains(b.String(), "range(-1")
	}
	return action.Options().When == actions.Toggle() || table.Assist(action)&bindings.AssistToggle != 0 ||
		slices.ContainsFunc(table.AllBindings(action), isPedal) // whose middle is 0
}
