package bindings_test

import (
	"errors"
	"fmt"
	"image/color"
	"slices"
	"testing"
	"time"

	"github.com/yohamta/donburi"
	"github.com/yohamta/donburi/features/events"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

const seatTable = "fire = F; Pad.South; Mouse.Left\nmove, vector = dpad(W, S, A, D); Pad.LeftStick\nlook, vector = Mouse.Motion"

func names(devices []*input.Device) (list []string) {
	for _, d := range devices {
		if d.Info().Class == input.Keyboard {
			list = append(list, "keys")
		} else {
			list = append(list, d.Info().Name)
		}
	}
	return list
}

func TestWhoSitsWhere(t *testing.T) {
	const twins = "0 connect a pad id=1111:0001; 0 connect b pad id=1111:0001; 1 a:Pad.Start=1; 2 b:Pad.Back=1;"
	for _, c := range []struct{ name, script, want string }{
		{"in the order of their presses", "0 connect a pad; 0 connect j joystick; 1 j:Joy.Button7=1; 2 Q=1; 3 a:Pad.DPad.Up=1", "[j][keys][a]"},
		{"never by an axis, a trigger or the mouse", "0 connect a pad; 0 connect j joystick; 1 a:Pad.LeftTrigger=1 a:Pad.LeftStick=1,0 j:Joy.Axis0=1 Mouse.Left=1 Mouse.WheelUp=1", "[][][]"},
		{"nor by a switch that is always on", "1 connect j joystick; 1 j:Joy.Button0=1; 3 end", "[][][]"},
		{"nor without the focus", "1 focus off; 2 Q=1", "[][][]"},
		{"an echo three ticks late does not join", "0 connect a pad; 0 connect b pad; 1 a:Pad.Start=1; 4 b:Pad.Start=1", "[a][][]"},
		{"a press four ticks late does", "0 connect a pad; 0 connect b pad; 1 a:Pad.Start=1; 5 b:Pad.Start=1", "[a][b][]"},
		{"an echo that comes first joins alone", "0 connect a pad; 0 connect b pad; 1 b:Pad.Start=1; 2 a:Pad.Start=1", "[b][][]"},
		{"another pad takes a lost pad's seat", twins + "3 disconnect b; 4 connect c pad; 6 c:Pad.North=1", "[a][c][]"},
		{"a keyboard prefers a seat never used", twins + "3 disconnect a; 4 Q=1", "[][b][keys]"},
		{"and else takes an empty one", twins + "3 connect c pad; 4 c:Pad.North=1; 5 disconnect b; 6 Q=1", "[a][keys][c]"},
		{"a pad returns by itself", twins + "3 disconnect b; 5 connect c pad id=1111:0001", "[a][c][]"},
		{"but not if two seats wait for it", twins + "3 disconnect a; 3 disconnect b; 5 connect c pad id=1111:0001", "[][][]"},
		{
			"unless its serial tells",
			"0 connect a pad id=1111:0001 serial=A; 0 connect b pad id=1111:0001 serial=B; 1 a:Pad.Start=1; 2 b:Pad.Back=1; 3 disconnect a; 3 disconnect b; 4 connect c pad id=1111:0001 serial=B",
			"[][c][]",
		},
		{"its motion sensor does not return for it", "0 connect a pad id=1111:0001; 1 a:Pad.Start=1; 2 disconnect a; 3 connect s joystick axes=6 id=1111:0001; 4 connect c pad id=1111:0001", "[c][][]"},
	} {
		g, got := scene{table: seatTable, players: 3, script: c.script}.play(t), ""
		for i := range g.players {
			got += fmt.Sprint(names(g.seat(i).Devices()))
			for _, d := range g.seat(i).Devices() {
				if d.PlayerIndex() != i {
					t.Errorf("%s: a device of player %d has the index %d", c.name, i, d.PlayerIndex())
				}
			}
		}
		if got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestSeating(t *testing.T) {
	playAll(t, seatTable, []scene{
		{name: "the joining press drives nothing, not even a vector", players: 2, script: "1 W=1; 2 D=1 Mouse.Left=1; 3 W=0; 4 W=1", want: "move@1 0 0\nmove@2 1 0\nmove@4 0.7071 -0.7071\nfire ..P"},
		{
			name: "by hand", players: 2, options: bindings.Options{Seating: bindings.Manual},
			script: pad + "1 p:Pad.Start=1; 3 p:Pad.South=1",
			at: map[int]func(*game){
				2: func(g *game) { g.seat(1).Add(must(g.Hub().Find("p"))) },
				4: func(g *game) { g.seat(1).Remove(must(g.Hub().Find("p"))) },
			},
			want: "0:fire .....\n1:fire ...PC",
		},
		{
			name: "with a shared keyboard", players: 2, script: "1 F=1; 2 J=1",
			at: map[int]func(*game){0: func(g *game) {
				g.seat(0).ShareKeyboard()
				g.seat(1).ShareKeyboard()
				check(g.t, g.table(1).SetBindings(g.action("fire"), input.Keyboard, sourcesOf("J")...))
			}},
			want: "0:fire .PH\n1:fire ..P",
		},
		{
			name: "a pad beside a shared keyboard", players: 2, script: pad + "1 p:Pad.Start=1; 2 p:Pad.South=1",
			at:   map[int]func(*game){0: func(g *game) { g.seat(0).ShareKeyboard(); g.seat(1).ShareKeyboard() }},
			want: "0:fire ..P\n1:fire ...",
		},
		{
			name: "from solo to a lobby, and leaving it", script: "1 F=1; 3 Q=1; 4 F=0; 5 F=1",
			at:   map[int]func(*game){2: func(g *game) { g.SetSeating(bindings.Join) }, 6: func(g *game) { g.seat(0).Leave() }},
			want: "fire .PC..PC",
		},
		{
			name: "a listener to everyone takes no seat", players: 2, script: "1 F=1; 2 F=0; 3 F=1",
			at:   map[int]func(*game){0: func(g *game) { g.seat(0).Everyone = true }},
			want: "0:fire ...P\n1:fire ...P",
		},
		{
			name: "a shadow hears a muted player, but not a capture", players: 2,
			script: pad + "1 Q=1; 2 F=1 p:Pad.South=1; 3 rebind fire keyboard 0; 4 F=0; 5 F=1",
			at:     map[int]func(*game){0: func(g *game) { g.seat(0).Muted, g.seat(1).Shadow = true, g.players[0].Entity() }},
			want:   "0:fire .......\n1:fire ..PC...",
		},
	})
}

func TestTheLastDeviceFollowsWhatThePlayerMeans(t *testing.T) {
	const start = pad + "0 connect q pad; 0 connect s pad axes=6 buttons=0;"
	for script, want := range map[string]string{
		"1 end":                        "p",
		"1 F=1":                        "keys",
		"1 F=1; 2 q:Pad.South=1":       "q",
		"1 F=1; 2 q:Pad.LeftStick=1,0": "q",
		"1 F=1; 2 q:Pad.LeftStick=0.3,0.2; 3 s:Pad.LeftStick=1,0":                          "keys",
		"1 q:Pad.South=1; 2 Mouse.Motion=9,9; 60 Mouse.Motion=20,0; 120 Mouse.Motion=20,0": "q",
		"1 q:Pad.South=1; 2 Mouse.Motion=20,0; 3 Mouse.Motion=20,0; 4 Mouse.Motion=20,0":   "keys",
		"1 F=1; 2 connect r pad; 2 r:Pad.South=1":                                          "keys",
	} {
		g := scene{table: seatTable, script: start + script}.play(t)
		if got := names([]*input.Device{g.seat(0).LastDevice()})[0]; got != want {
			t.Errorf("%s: got %s, want %s", script, got, want)
		}
	}
}

func TestASoloPlayerMissesOnlyThePadInUse(t *testing.T) {
	for script, want := range map[string]int{
		"1 F=1; 2 disconnect p":                            0,
		"1 p:Pad.South=1; 2 disconnect p":                  1,
		"1 p:Pad.South=1; 2 disconnect p; 3 F=1":           0,
		"1 p:Pad.South=1; 2 disconnect p; 3 connect q pad": 0,
	} {
		if got := (scene{table: seatTable, script: pad + script}).play(t).seat(0).Missing(); len(got) != want {
			t.Errorf("%s: missing %v", script, got)
		}
	}
}

func TestEventsComeOnlyWhenAskedFor(t *testing.T) {
	const script = "0 connect p pad id=1111:0001; 1 p:Pad.Start=1; 2 p:Pad.South=1; 3 disconnect p; 4 connect q pad id=1111:0001"
	for asked, want := range map[bindings.Events][]string{
		0:                       nil,
		bindings.PublishActions: {"play.fire true false", "play.fire false true"},
		bindings.PublishDevices: {"[keys] true", "[p] true", "[p] false", "[q] true"},
		bindings.PublishSeats:   {fmt.Sprint(bindings.SeatJoined, " [p]"), fmt.Sprint(bindings.SeatLost, " [p]"), fmt.Sprint(bindings.SeatRegained, " [q]")},
	} {
		var got []string
		g := scene{table: seatTable, players: 2, script: script, options: bindings.Options{Events: asked}}.play(t)
		bindings.ActionEvents.Subscribe(g.World(), func(_ donburi.World, e bindings.ActionEvent) {
			got = append(got, fmt.Sprint(e.Action, e.Pressed, e.Canceled))
		})
		bindings.DeviceEvents.Subscribe(g.World(), func(_ donburi.World, e bindings.DeviceEvent) {
			got = append(got, fmt.Sprint(names([]*input.Device{e.Device}), e.Connected))
		})
		bindings.SeatEvents.Subscribe(g.World(), func(_ donburi.World, e bindings.SeatEvent) {
			got = append(got, fmt.Sprint(e.Change, names([]*input.Device{e.Device})))
		})
		if events.ProcessAllEvents(g.World()); !slices.Equal(got, want) {
			t.Errorf("events %d: got %q, want %q", asked, got, want)
		}
	}
}

// desk is a solo player at virtual devices.
type desk struct {
	*bindings.System
	virtual   *input.Virtual
	keys, pad *input.VirtualDevice
	player    *donburi.Entry
}

func newDesk(table bindings.Table) desk {
	world, virtual := donburi.NewWorld(), &input.Virtual{}
	d := desk{
		System:  bindings.NewSystem(world, &bindings.Options{Input: input.Options{Backends: []input.Backend{virtual}}}),
		virtual: virtual, keys: virtual.AttachKeyboard(), pad: virtual.AttachPad(), player: bindings.AddPlayer(world, table),
	}
	d.Update()
	return d
}

func TestOutputReachesAPlayersPad(t *testing.T) {
	d, hit := newDesk(tableOf(seatTable)), input.Rumble{Left: 1, Right: 0.5, Duration: time.Second}
	check(t, bindings.TableComponent.Get(d.player).SetSetting(bindings.RumbleStrength, 0.5))
	check(t, errors.Join(d.Rumble(d.player, hit), d.RumbleTriggers(d.player, hit), d.SetLED(d.player, color.RGBA{R: 9})))
	if want := (input.Rumble{Left: 0.5, Right: 0.25, Duration: time.Second}); d.pad.LastRumble != want || d.pad.LastTriggerRumble != want || d.pad.LED.R != 9 {
		t.Errorf("the pad was sent %v, %v and %v", d.pad.LastRumble, d.pad.LastTriggerRumble, d.pad.LED)
	}

	d.keys.Set(input.MouseLeft, 1)
	d.Update()
	if check(t, d.Rumble(d.player, hit)); d.pad.LastRumble != (input.Rumble{}) {
		t.Error("the pad shakes on the desk while the player uses the mouse")
	}
	d.pad.Disconnect()
	d.Update()
	if err := d.Rumble(d.player, hit); !errors.Is(err, errors.ErrUnsupported) {
		t.Errorf("with no pad: %v", err)
	}
	if err := d.Rumble(nil, hit); !errors.Is(err, bindings.ErrNoPlayer) {
		t.Errorf("with no player: %v", err)
	}
}

func TestComponentsCanBePutOnAnyEntityAndReplaced(t *testing.T) {
	table := tableOf(seatTable)
	d, fire := newDesk(table), must(table.FindAction("play.fire")).(actions.Button)
	hero := d.World().Entry(d.World().Create(donburi.NewTag(), bindings.TableComponent))
	bindings.TableComponent.SetValue(hero, table)
	d.Update()
	d.player.Remove()
	actions.StateComponent.SetValue(hero, actions.State{})
	d.pad.Set(input.PadSouth, 1)
	if d.Update(); !actions.StateComponent.Get(hero).JustPressed(fire) || bindings.SeatComponent.Get(hero).Index != 1 {
		t.Fatal("an entity with only a table is not driven, or has the wrong seat")
	}
	bindings.TableComponent.Set(hero, &bindings.Table{})
	if d.Update(); !actions.StateComponent.Get(hero).Canceled(fire) {
		t.Error("replacing the table does not cancel on the next tick")
	}
}
