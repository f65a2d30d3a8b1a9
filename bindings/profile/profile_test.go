package profile_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/pelletier/go-toml/v2"
	"pgregory.net/rapid"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/profile"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/seeded"
)

const keptHeading = "# These entries had mistakes, and are kept here for you to mend or delete.\n"

func read(t failer, text string, defaults bindings.Table) (bindings.Table, []error) {
	t.Helper()
	table, warnings, err := profile.Read("p", strings.NewReader(text), defaults)
	check(t, err)
	return table, warnings
}

func profileText(t failer, table bindings.Table) string {
	t.Helper()
	var text strings.Builder
	check(t, profile.Write(&text, table))
	return text.String()
}

func TestAVersion1ProfileOpensWhole(t *testing.T) {
	table, warnings := read(t, fixture(t, "profile-v1.toml"), defaults(t))
	same(t, warnings, nil)
	same(t, bound(t, table, "play.move"), "[dpad(I, K, J, L) Pad.LeftStick Pad.DPad]")
	same(t, bound(t, table, "play.jump"), "[Ctrl+Z Mouse.Right]")
	same(t, table.Changes().Settings, map[bindings.Setting]float64{
		bindings.LeftDeadZone: 0.25, bindings.RightInvertY: 0, bindings.SwapSticks: 1, bindings.TimeScale: 2,
	})
	same(t, table.Assist(action(t, table, "play.jump")), bindings.AssistToggle|bindings.AssistRepeat)
	same(t, table.Assist(action(t, table, "play.sprint")), bindings.AssistToggle)
	same(t, table.Setup(input.NewModel(0x046d, 0xc24f)), input.Setup{
		Hats: 1, Mapping: "030000006d0400004fc2000011010000,Wheel,a:b0,leftx:a0,dpup:h0.1,",
		Calibration: map[input.Control]input.Calibration{
			input.JoyAxis(0):  {Min: -0.9, Center: 0.02, Max: 0.8, DeadBand: 0.05, Saturation: 0.95, Invert: true},
			input.LeftTrigger: {DeadBand: 0.1},
		},
	})
	same(t, profileText(t, table), fixture(t, "profile-v1.toml"))
}

func TestWhatWasNotChangedFollowsTheDefaultsAndClearedStaysCleared(t *testing.T) {
	table, _ := read(t, "[a.b]\nkeyboard = []\n[a.c]\nkeyboard = 'C'", readTable(t, "a.b.keyboard = 'B'\na.c.keyboard = 'C'"))
	saved := profileText(t, table)
	same(t, saved, "version = 1\n\n[a.b]\nkeyboard = []\n")
	table, _ = read(t, saved, readTable(t, "a.b.keyboard = 'X'\na.c.keyboard = 'Y'"))
	same(t, bound(t, table, "a.b")+bound(t, table, "a.c"), "[][Y]")
}

func TestACopyOfTheTableChangesNothing(t *testing.T) {
	table, warnings := read(t, fixture(t, "table-v1.toml"), defaults(t))
	same(t, warnings, nil)
	same(t, profileText(t, table), "version = 1\n")
}

func TestADefaultGivesWayWithTheLineThatTookIt(t *testing.T) {
	table, warnings := read(t, "[play.jump]\nkeyboard = [\n'J',\n'W',\n]", defaults(t))
	same(t, bound(t, table, "play.move"), "[dpad(none, S, A, D) | socd(last) Pad.LeftStick Pad.DPad]")
	mentions(t, warnings, "p:4: play.move", "play.jump")
	if problem := new(bindings.Problem); !errors.As(warnings[0], &problem) || problem.Cause != bindings.CauseGaveWay {
		t.Errorf("the warning wraps %+v", problem)
	}
}

func TestABadEntryCostsOnlyItselfAndIsKept(t *testing.T) {
	const good = "\n[play.reload]\nkeyboard = 'G'"
	const device = "[devices.'0001:0002']\n"
	for _, c := range []struct{ text, warning, kept string }{
		{"[play.jump]\nkeyboard = ['Spcae']", "p:2: play.jump.keyboard: \"Spcae\"", "#~ play.jump.keyboard = ['Spcae']"},
		{"[play.jump]\nkeyboard = [\n'Space',\n7.5]", "p:4: play.jump.keyboard", "#~ 7.5]"},
		{"[play.jump]\nkeyboard = true", "p:2: play.jump.keyboard", "#~ play.jump.keyboard = true"},
		{"[play.jump]\nkeyboard = 'Space'\nKeyboard = 'K'", "p:3: play.jump.Keyboard: given twice", "#~ play.jump.Keyboard = 'K'"},
		{"[play.jump]\nkyeboard = 'K'", "mean keyboard", "[play.jump]\nkyeboard = 'K'"},
		{"[play.jmup]\nkeyboard = 'K'", `p:1: unknown action "play.jmup"; did you mean play.jump?`, "[play.jmup]\nkeyboard = 'K'"},
		{"[car.horn]\nkind = 'x'\nlater = {a = [1]}", "car.horn", "[car.horn]\nkind = 'x'\n\n[car.horn.later]\na = [1]"},
		{"[play]\njump = 'K'", "p:2: play.jump: want a table", "#~ play.jump = 'K'"},
		{"[[play.jump]]\nkeyboard = 'K'", "single brackets", "#~ play.jump.keyboard = 'K'"},
		{"[menu.accept]\nkeyboard = []", "p:2: menu.accept is required", "#~ menu.accept.keyboard = []"},
		{"[menu.quit]\nkeyboard = 'K'", "p:2: menu.quit is locked", "#~ menu.quit.keyboard = 'K'"},
		{"version = 'one'", "p:1: version", "#~ version = 'one'"},
		{"colour = 3", "p:1: colour", "version = 1\ncolour = 3"},
		{"[options]\ntime_scale = nan", "p:2: options.time_scale", "#~ options.time_scale = nan"},
		{"[options]\ngyro = 1", `unknown option "gyro"`, "[options]\ngyro = 1"},
		{"[options.assists.play]\nmove = 'toggle'", "play.move is no button", "#~ options.assists.play.move"},
		{"[options.assists.play]\njump = 'togle'", "mean toggle", "#~ options.assists.play.jump"},
		{"[options.assists.car]\nhorn = 'toggle'", "car.horn", "[options.assists.car]\nhorn"},
		{"[devices.wheel]\nhats = 1", "p:1: devices.wheel", "#~ devices.wheel.hats = 1"},
		{device + "hats = 9", "p:2:", "hats = 9"},
		{device + "mapping = 'x'", "p:2:", "mapping = 'x'"},
		{device + "calibration.'Joy.Axis0' = {min = 0.5, gain = 2}", "min <= center", "min = 0.5"},
		{device + "calibration.Space.center = 0", "cannot be calibrated", "Space.center = 0"},
	} {
		t.Run(c.text, func(t *testing.T) {
			game := defaults(t)
			table, warnings := read(t, c.text+good, game)
			mentions(t, warnings, c.warning)
			onlyGood, _ := read(t, good, game)
			same(t, tableText(t, table), tableText(t, onlyGood))

			saved := profileText(t, table)
			mentions(t, saved, c.kept)
			check(t, toml.Unmarshal([]byte(saved), new(map[string]any)))
			table, _ = read(t, saved, game)
			same(t, profileText(t, table), saved)
		})
	}
}

func TestAKeptEntryWorksInTheBuildThatKnowsIt(t *testing.T) {
	table, _ := read(t, "[play.grapple]\nkeyboard = 'G'", defaults(t))
	table.ResetAll()
	table, warnings := read(t, profileText(t, table), readTable(t, "[play.grapple]"))
	same(t, warnings, nil)
	same(t, bound(t, table, "play.grapple"), "[G]")
}

func TestAPlayersCommentsOutlastEverySave(t *testing.T) {
	for _, c := range []struct{ name, typed, saved string }{
		{
			"at the top", "# for one hand\n\n[play.jump]\nkeyboard = 'J'",
			"# for one hand\nversion = 1\n\n[play.jump]\nkeyboard = [\"J\"]\n",
		},
		{
			"above, beside and within", "# a\n# b\n[play.jump] # c\nkeyboard = [ # d\n# e\n'J', # f\n] # g\n#keyboard = 'K'",
			"version = 1\n\n[play.jump]\n# a\n# b\n# c\n# d\n# e\n# f\n# g\n#keyboard = 'K'\nkeyboard = [\"J\"]\n",
		},
		{
			"of unchanged actions", "[play.jump]\n# a\n\n# b\n[play.reload]",
			"version = 1\n\n[play.jump]\n# a\n\n[play.reload]\n# b\n",
		},
		{"of an unknown action", "[car.horn]\nx = 1 # a", "version = 1\n\n[car.horn]\n# a\nx = 1\n"},
		{"within an unknown list", "x = [1,# a\n2]", "# a\nversion = 1\nx = [1,\n2]\n"},
		{"in a section", "[devices.'0001:0002'.calibration.'Joy.Axis0']\n# a", "version = 1\n\n[devices]\n# a\n"},
		{"under a bad header", "[version]\n# a\n\n[[x]]\n# b", "# a\n# b\nversion = 1\n\n" + keptHeading + "#~ [x]\n#~ [version]\n"},
	} {
		t.Run(c.name, func(t *testing.T) {
			table, _ := read(t, c.typed, defaults(t))
			same(t, profileText(t, table), c.saved)
			table, _ = read(t, c.saved, defaults(t))
			same(t, profileText(t, table), c.saved)
		})
	}
}

func TestADeviceSpeltAnotherWayIsSavedOnceWithItsUnknownEntries(t *testing.T) {
	const device = "[devices.'46d:C24F'.calibration."
	table, warnings := read(t, device+"'Joy . Axis0']\ninvert = true\ngain = 2\n"+device+"'Joy.Axis0']\ncenter = 0.1", defaults(t))
	mentions(t, warnings, `unknown key "gain"`, "Joy.Axis0 is given twice")
	mentions(t, profileText(t, table), `[devices."046d:c24f".calibration."Joy.Axis0"]`+"\ncenter = 0\ninvert = true\ngain = 2\n")
}

func TestMain(m *testing.M) { seeded.Main(m) }

func TestSaveThenLoadGivesTheSameTable(t *testing.T) {
	game := defaults(t)
	rapid.Check(t, func(t *rapid.T) {
		table := game
		for range rapid.IntRange(0, 25).Draw(t, "edits") {
			edit(t, &table)
		}
		store := profile.NewStore(profile.Memory())
		check(t, store.Save("p", table))
		loaded, _ := store.Load("p", game)
		same(t, tableText(t, loaded), tableText(t, table))
		same(t, profileText(t, loaded), profileText(t, table))
		same(t, loaded.Setup(input.NewModel(1, 2)), table.Setup(input.NewModel(1, 2)))
	})
}

// edit tries one random edit. Many are refused, and then change nothing.
func edit(t *rapid.T, table *bindings.Table) {
	var all []actions.Action
	for _, set := range table.Sets() {
		all = append(all, set.Actions()...)
	}
	b, err := bindings.Parse(rapid.SampledFrom([]string{
		"Space", "W", "R", "T", "Enter", "ShiftLeft", "Ctrl+Q", "dpad(R, S, Space, none)", "axis(A, R) | scale(0.1)",
		"Pad.South", "Pad.DPad", "Pad.DPad.Up", "Pad.RightStick | curve(2)", "Joy.Button3@0001:0002",
	}).Draw(t, "binding"))
	check(t, err)
	slot := bindings.Slot{Action: rapid.SampledFrom(all).Draw(t, "action"), Class: b.Class(), Index: rapid.IntRange(0, 2).Draw(t, "slot")}
	share := rapid.Float64Range(0, 1).Draw(t, "share")
	switch n := rapid.IntRange(0, 3).Draw(t, "n"); rapid.IntRange(0, 7).Draw(t, "edit") {
	case 0:
		_ = table.Clear(slot)
	case 1:
		_ = table.Reset(slot.Action)
	case 2:
		_ = table.SetAssist(slot.Action, bindings.Assist(n))
	case 3:
		_ = table.SetSetting(rapid.SampledFrom(bindings.Settings()).Draw(t, "setting"), share)
	case 4:
		_ = table.SetSetup(input.NewModel(1, 2), input.Setup{Hats: n, Calibration: map[input.Control]input.Calibration{
			input.JoyAxis(n): {Min: -share, Max: float64(n % 2), DeadBand: share / 3},
		}})
	default:
		_, _ = table.Rebind(slot, b, bindings.Policy(n))
	}
}
