package bindings_test

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/mapping"
	"github.com/ohashi-go/ohashi/input/script"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// setOptions are the sets that a test's table can name.
var setOptions = map[string]actions.SetOptions{
	"play":   {},
	"peer":   {},
	"hud":    {Priority: 1, Blocks: actions.BlocksNone},
	"menu":   {Priority: 2, Inactive: true},
	"dialog": {Priority: 3, Inactive: true, Blocks: actions.BlocksAll},
}

// tableOf builds a table from lines such as "menu.accept, required, toggle = Enter; Pad.South".
// A name with no set is in "play".
func tableOf(text string) bindings.Table {
	sets := map[string]*actions.Set{}
	var entries []bindings.Entry
	for line := range strings.Lines(strings.TrimSpace(text)) {
		head, list, _ := strings.Cut(strings.TrimSpace(line), " =")
		name, traits, _ := strings.Cut(head, ", ")
		setName, name, _ := strings.Cut(fullName(name), ".")
		if sets[setName] == nil {
			sets[setName] = actions.NewSet(setName, setOptions[setName])
		}
		kind, options := traitsOf(traits)
		entries = append(entries, bindings.Bind(must(sets[setName].Declare(name, kind, options)), sourcesOf(list)...))
	}
	return bindings.MustTable(entries...)
}

func fullName(name string) string {
	if strings.Contains(name, ".") {
		return name
	}
	return "play." + name
}

func traitsOf(text string) (kind actions.Kind, o actions.Options) {
	flags := map[string]*bool{"resume": &o.Resume, "required": &o.Required, "exempt": &o.Exempt, "locked": &o.Locked}
	for trait := range strings.SplitSeq(text, ", ") {
		switch {
		case trait == "axis":
			kind = actions.KindAxis
		case trait == "vector":
			kind = actions.KindVector
		case flags[trait] != nil:
			*flags[trait] = true
		case trait != "":
			o.When = must(actions.ParseWhen(trait))
		}
	}
	return kind, o
}

func sourcesOf(list string) (sources []bindings.Source) {
	for text := range strings.SplitSeq(list, ";") {
		if strings.TrimSpace(text) != "" {
			sources = append(sources, must(bindings.Parse(text)))
		}
	}
	return sources
}

// listsOf writes the bindings in force as "jump = Space; Pad.South", an action a line.
func listsOf(table bindings.Table) map[string]string {
	lists := map[string]string{}
	for _, set := range table.Sets() {
		for _, action := range set.Actions() {
			var texts []string
			for _, b := range table.AllBindings(action) {
				texts = append(texts, b.String())
			}
			lists[action.String()] = strings.Join(texts, "; ")
		}
	}
	return lists
}

// scene is a script, and what it must give. Each line of want is one of
//
//	jump .PHR      a letter a tick: see letter
//	move@3 0.7 0   the value on a tick
//	jump = K; E    the bindings at the end
//
// and may start with a player's number, as in "1:jump".
type scene struct {
	name, table, script, want string

	players  int // more than one join
	mappings string
	options  bindings.Options
	capture  bindings.CaptureOptions
	prepare  func(*bindings.Table) error
	at       map[int]func(*game) // before a tick
}

// game is a scene being played.
type game struct {
	*bindings.System
	t       *testing.T
	scene   scene
	players []*donburi.Entry
	capture *bindings.Capture
	history map[string][]actions.Status

	suppressed []actions.Action // after this tick
}

// letter spells a status: Pressed, Held, Released, Canceled, or Both edges at once.
func letter(s actions.Status) string {
	edges := [4]bool{s.Pressed, s.JustPressed, s.JustReleased, s.Canceled}
	letters := map[[4]bool]string{
		{}: ".", {true, true}: "P", {true}: "H", {2: true}: "R", {2: true, 3: true}: "C", {true, true, true}: "B",
	}
	if letters[edges] == "" {
		return "?"
	}
	return letters[edges]
}

func playAll(t *testing.T, table string, scenes []scene) {
	t.Helper()
	for _, s := range scenes {
		if s.table == "" {
			s.table = table
		}
		t.Run(s.name, func(t *testing.T) { s.play(t) })
	}
}

func (s scene) play(t *testing.T) *game {
	t.Helper()
	g := &game{t: t, scene: s, history: map[string][]actions.Status{}}
	backend := script.NewPlayer("script", strings.NewReader(strings.ReplaceAll(s.script, ";", "\n")), &script.Options{Call: g.call})
	s.options.Input.Backends = []input.Backend{backend}
	s.options.Input.Mappings = &mapping.DB{}
	if s.mappings != "" {
		s.options.Input.Mappings.Add(must(mapping.Parse(s.mappings)))
	}
	if s.players > 1 && s.options.Seating == bindings.Solo {
		s.options.Seating = bindings.Join
	}
	world, table := donburi.NewWorld(), tableOf(s.table)
	if s.prepare != nil {
		check(t, s.prepare(&table))
	}
	g.System = bindings.NewSystem(world, &s.options)
	for range max(s.players, 1) {
		g.players = append(g.players, bindings.AddPlayer(world, table))
	}
	for !backend.Done() {
		g.step()
	}
	check(t, backend.Err())
	for line := range strings.Lines(strings.TrimSpace(s.want)) {
		g.expect(strings.TrimSpace(line))
	}
	return g
}

func (g *game) table(player int) *bindings.Table {
	return bindings.TableComponent.Get(g.players[player])
}
func (g *game) seat(player int) *bindings.Seat  { return bindings.SeatComponent.Get(g.players[player]) }
func (g *game) state(player int) *actions.State { return actions.StateComponent.Get(g.players[player]) }

func (g *game) action(name string) actions.Action { return must(g.table(0).FindAction(fullName(name))) }

func (g *game) step() {
	if before := g.scene.at[g.Hub().Tick()+1]; before != nil {
		before(g)
	}
	g.Update()
	for _, action := range g.suppressed {
		g.Player(g.players[0]).Suppress(action)
	}
	g.suppressed = nil
	for i := range g.players {
		for _, set := range g.state(i).Sets() {
			for _, action := range set.Actions() {
				key := fmt.Sprint(i, ":", action)
				g.history[key] = append(g.history[key], g.state(i).Status(action))
			}
		}
	}
}

func (g *game) call(c script.Call) (err error) {
	switch c.Verb {
	case "enable", "disable":
		g.state(c.Player).SetEnabled(must(g.table(0).FindSet(c.Args[0])), c.Verb == "enable")
		return nil
	case "yield":
		g.seat(c.Player).Yield(map[string]bindings.Share{"pointer": bindings.Pointer, "keys": bindings.Keys}[c.Args[0]])
		return nil
	case "suppress":
		g.suppressed = append(g.suppressed, g.action(c.Args[0]))
		return nil
	}
	slot := bindings.Slot{Action: g.action(c.Args[0]), Index: must(strconv.Atoi(c.Args[2]))}
	if c.Args[1] == "keyboard" {
		slot.Class = input.Keyboard
	}
	g.capture, err = g.Capture(g.players[c.Player], slot, &g.scene.capture)
	return err
}

func (g *game) expect(line string) {
	g.t.Helper()
	subject, want, _ := strings.Cut(line, " ")
	want = strings.TrimSpace(want)
	player := "0"
	if number, name, ok := strings.Cut(subject, ":"); ok {
		player, subject = number, name
	}
	name, tickText, isValue := strings.Cut(subject, "@")
	statusAt := func(tick int) actions.Status {
		for g.Hub().Tick() < tick {
			g.step()
		}
		return g.history[player+":"+fullName(name)][tick]
	}
	got := ""
	switch list, isList := strings.CutPrefix(want, "="); {
	case isList:
		got, want = listsOf(*g.table(must(strconv.Atoi(player))))[fullName(name)], strings.TrimSpace(list)
	case isValue:
		var x, y float64
		_, _ = fmt.Sscan(want, &x, &y) // y is optional
		s := statusAt(must(strconv.Atoi(tickText)))
		if got = fmt.Sprint(s.X, s.Y); math.Abs(s.X-x) < 0.001 && math.Abs(s.Y-y) < 0.001 {
			return
		}
	default:
		for tick := range len(want) {
			got += letter(statusAt(tick))
		}
	}
	if got != want {
		g.t.Errorf("%s: got %s", line, got)
	}
}

// with returns a scene's prepare that changes a setting.
func with(setting bindings.Setting, value float64) func(*bindings.Table) error {
	return func(t *bindings.Table) error { return t.SetSetting(setting, value) }
}
