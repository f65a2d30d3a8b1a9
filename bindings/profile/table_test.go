package profile_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/profile"
)

// failer is a test, a fuzz target or a property.
type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

func check(t failer, err error) {
	t.Helper()
	if err != nil {
		t.Fatalf("%v", err)
	}
}

func same[T any](t failer, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Fatalf("-want +got:\n%s", diff)
	}
}

func mentions[T any](t failer, got T, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(fmt.Sprint(got), part) {
			t.Fatalf("no %q in: %.2000v", part, got)
		}
	}
}

func fixture(t failer, name string) string {
	text, err := os.ReadFile("testdata/" + name)
	check(t, err)
	return strings.ReplaceAll(string(text), "\r\n", "\n")
}

func readTable(t failer, text string, declared ...*actions.Set) bindings.Table {
	t.Helper()
	table, err := profile.ReadTable("t", strings.NewReader(text), declared...)
	check(t, err)
	return table
}

func defaults(t failer) bindings.Table { return readTable(t, fixture(t, "table-v1.toml")) }

func tableText(t failer, table bindings.Table) string {
	t.Helper()
	var text strings.Builder
	check(t, profile.WriteTable(&text, table))
	return text.String()
}

func action(t failer, table bindings.Table, name string) actions.Action {
	t.Helper()
	a, err := table.FindAction(name)
	check(t, err)
	return a
}

func bound(t failer, table bindings.Table, name string) string {
	t.Helper()
	return fmt.Sprint(table.AllBindings(action(t, table, name)))
}

func TestAVersion1TableOpensWhole(t *testing.T) {
	table, err := profile.LoadTable(os.DirFS("testdata"), "table-v1.toml")
	check(t, err)
	for name, want := range map[string]struct {
		kind     actions.Kind
		options  actions.Options
		bindings string
	}{
		"play.move":     {actions.KindVector, actions.Options{Label: "Walk"}, "[dpad(W, S, A, D) | socd(last) Pad.LeftStick Pad.DPad]"},
		"play.throttle": {actions.KindAxis, actions.Options{Exempt: true}, "[Joy.Axis2@046d:c24f | range(1, -1) axis(none, T)]"},
		"play.jump":     {bindings: "[Space Pad.South]"},
		"play.reload":   {options: actions.Options{When: actions.Hold(400 * actions.Millisecond)}, bindings: "[R]"},
		"play.sprint":   {options: actions.Options{Resume: true}, bindings: "[Shift]"},
		"play.taunt":    {bindings: "[]"},
		"menu.accept":   {options: actions.Options{Required: true}, bindings: "[Enter]"},
		"menu.quit":     {options: actions.Options{Locked: true}, bindings: "[Ctrl+Q]"},
		"menu.console":  {options: actions.Options{Hidden: true}, bindings: "[F1]"},
	} {
		if a := action(t, table, name); a.Kind() != want.kind || a.Options() != want.options {
			t.Errorf("%s is a %v with %+v", name, a.Kind(), a.Options())
		}
		same(t, bound(t, table, name), want.bindings)
	}
	same(t, table.Sets()[1].Options(), actions.SetOptions{Label: "Menus", Priority: 10, Inactive: true, Blocks: actions.BlocksAll})
	same(t, table.Setting(bindings.LeftDeadZone), 0.2)
	same(t, table.Setting(bindings.RightInvertY), 1)
	same(t, tableText(t, table), fixture(t, "table-v1.toml"))
}

func TestAnyFormOfTOMLAndAnyLetterCaseGiveTheSameTable(t *testing.T) {
	for _, text := range []string{
		"[PLAY.Jump]\r\nKeyBoard = ' ctrl + j '", "\uFEFFplay.jump.keyboard = 'Ctrl+J'",
		"version = '1'\n[play.jump]\n\u00a0keyboard\u00a0= 'Ctrl+J'\nresume = 'False'",
		"play = {jump = {keyboard = [ # why\n'Ctrl+J',\n]}}", "[Play.jump]\nkind = 'Button'\n[play.JUMP]\nkeyboard = 'Ctrl+J'",
	} {
		same(t, tableText(t, readTable(t, text)), "version = 1\n\n[play.jump]\nkeyboard = [\"Ctrl+J\"]\n")
	}
}

func TestATableMayHaveNoActions(t *testing.T) {
	for _, text := range []string{"", "version = 1", "[play]", "[sets.menu]\npriority = 1"} {
		for _, set := range readTable(t, text).Sets() {
			same(t, len(set.Actions()), 0)
		}
	}
}

func TestAMistakeInATableGivesItsLineAndTheNearestName(t *testing.T) {
	for text, want := range map[string][]string{
		"[a.b]\ngamepad = [\n'Pad.East',\n'Pad.Suoth',\n]": {"t:4: a.b.gamepad", "Pad.Suoth", "Pad.South"},
		"[a.b]\nkyeboard = 'A'":                            {"t:2:", "kyeboard", "mean keyboard"},
		"[a.b]\nkind = 'vectro'":                           {"t:2:", "mean vector"},
		"[a.b]\nkind = 'vector'\nkeyboard = 'W'":           {"t:3:", "dpad"},
		"[a.b]\nkind = 'axis'\nwhen = 'toggle'":            {"t:1:", "only a button"},
		"[a.b]\nwhen = 'hlod(1s)'":                         {"t:2:", "hold"},
		"[a.b]\nkeyboard = 'Pad.South'":                    {"t:2:", "gamepad list"},
		"[a.b]\nkeyboard = [1]":                            {"t:2:", "text in quotes, not 1"},
		"[a.b]\nrequired = 'yes'":                          {"t:2:", `true or false, not "yes"`},
		"[a.b]\nkeyboard = 'A'\nKEYBOARD = 'B'":            {"t:3:", "twice, first on line 2"},
		"[[a.b]]":                                          {"t:1:", "single brackets"},
		"[a]\nb = 'A'":                                     {"t:2:", "want an action"},
		"['a.b'.c]":                                        {"t:1:", "dot"},
		"[sets.mneu]\n[menu.ok]":                           {"t:1:", "mean menu"},
		"[sets.a]\nblocks = 'al'\n[a.b]":                   {"t:2:", "mean all"},
		"[options]\nleft_deadzone = 0.1":                   {"t:2:", "mean left_dead_zone"},
		"[options]\ntime_scale = 50":                       {"t:2:", "from 0.1 to 5"},
		"vesrion = 1":                                      {"t:1:", "mean version"},
		"version = 0":                                      {"t:1:", "want 1, not 0"},
		"\nversion = 2":                                    {"t:2:", "newer"},
		"[a.b]\n\nkeyboard = Space\n[a.c]":                 {"t:3:", "keyboard = Space"},
		"[a.b]\nkeyboard = ['A'\n":                         {"t:2:", "not valid TOML"},
	} {
		_, err := profile.ReadTable("t", strings.NewReader(text))
		mentions(t, err, want...)
	}
}

func TestSetsDeclaredInGoAreFoundByName(t *testing.T) {
	play, menu := actions.NewSet("Play"), actions.NewSet("menu")
	jump := play.Button("Jump", actions.Options{When: actions.Toggle()})
	menu.Button("accept")
	table := readTable(t, "[play.jump]\nlabel = 'Jump'\nkeyboard = 'J'\n[Debug.Fly]", play, menu)
	same(t, fmt.Sprint(table.AllBindings(jump)), "[J]")
	same(t, action(t, table, "debug.fly").String(), "debug.fly")
	same(t, bound(t, table, "menu.accept"), "[]")
	same(t, tableText(t, readTable(t, tableText(t, table), play, menu)), tableText(t, table))

	for text, want := range map[string]string{
		"[play.jmup]":                            "mean Play.Jump",
		"[paly.jump]":                            "mean Play",
		"[play.jump]\nkind = 'axis'":             `t:2: play.jump.kind: it is "axis" here, but the game declares "button"`,
		"[play.jump]\nwhen = 'hold(1s)'":         `declares "toggle"`,
		"[sets.play]\npriority = 3\n[play.jump]": "declares 0",
	} {
		_, err := profile.ReadTable("t", strings.NewReader(text), play)
		mentions(t, err, want)
	}
}

func TestHostileNamesAndLabelsStayText(t *testing.T) {
	const label = "\"]\n[a.b]\r\x1b[2J\x00\x7f\\ \u202e'''\U000e0001 # é"
	set := actions.NewSet(`a "b] #`, actions.SetOptions{Label: label})
	text := tableText(t, bindings.MustTable(bindings.Bind(set.Button(`c\ = 'é'`, actions.Options{Label: label}))))
	if strings.ContainsAny(text, "\x1b\r\x00\u202e") {
		t.Errorf("unescaped: %q", text)
	}
	a := action(t, readTable(t, text), `a "b] #.c\ = 'é'`)
	same(t, []string{a.Label(), a.Set().Label()}, []string{label, label})

	_, err := profile.ReadTable("t", strings.NewReader(`["\u001b".b]`+"\n"+`[a."\u001b"]`+"\n[a.b]\nkeyboard = \"\\u001b\\n\""))
	if text := err.Error(); strings.Contains(text, "\x1b") || strings.Count(text, "\n") != 2 {
		t.Errorf("want three plain lines: %q", text)
	}
}

func FuzzTable(f *testing.F) {
	f.Add(fixture(f, "table-v1.toml"))
	f.Add("a = {b = {keyboard = ['A', [1], {c = 2}]}}\n[[d]]\n[sets]\ne = 1")
	f.Fuzz(func(t *testing.T, text string) {
		table, err := profile.ReadTable("t", strings.NewReader(text))
		if err != nil {
			mentions(t, err, "t:")
			return
		}
		written := tableText(t, table)
		same(t, tableText(t, readTable(t, written)), written)
	})
}

func TestASetWithNoActionsCanStillBlock(t *testing.T) {
	table, err := profile.ReadTable("table", strings.NewReader("[sets.cutscene]\nblocks = 'all'\n[play.jump]\nkeyboard = 'Space'\n"))
	if err != nil {
		t.Fatal(err)
	}
	if set, err := table.FindSet("cutscene"); err != nil || set.Options().Blocks != actions.BlocksAll {
		t.Errorf("got %v, %v", set, err)
	}
}
