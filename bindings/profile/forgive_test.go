package profile_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/pelletier/go-toml/v2"

	"github.com/ohashi-go/ohashi/bindings/profile"
)

const jump, options = "[play.jump]\n", "[options]\n"

// slips gives, for a valid profile, other ways to type it.
var slips = map[string][]string{
	jump + `keyboard = ["J"]`: {
		jump + `keyboard = [J]`, jump + `keyboard = J`, jump + `keyboard=j`, jump + `keyboard: J`, jump + `keyboard : ["J"]`,
		jump + `keyboard = [“J”]`, jump + `keyboard = [‘J’]`, jump + `keyboard = [„J“]`, jump + `keyboard = [«J»]`, jump + `keyboard = [”J"]`,
		jump + "keyboard = [`J`]", jump + `keyboard = ["J']`, jump + `keyboard = ["J]`, jump + `keyboard = [J"]`, jump + `keyboard = "J`,
		jump + `keyboard = ["J"`, jump + `keyboard = "J"]`, jump + `keyboard = J]`, jump + `keyboard = [J`, jump + `keyboard = ["J"]]`,
		jump + `keyboard = ("J")`, jump + `keyboard = {J}`, jump + `keyboard = ["J"},`, jump + `keyboard = ["J"];`, jump + `keyboard = J;`,
		jump + `keyboard == "J"`, jump + `keyboard := J`, jump + `keyboard => J`, jump + `keyboard J`, jump + `keyboard ["J"]`,
		jump + `"keyboard": ["J"],`, jump + `“keyboard” = [J]`, jump + "keyboard\u00a0=\u00a0[J]", jump + "\u200bkeyboard\u3000＝\u2009［Ｊ］",
		jump + "keyboard =\n  [\"J\"]", jump + "keyboard = [\n  J\n]", jump + "keyboard = [\n  J,\n", jump + "keyboard = [J]\n\x1a", jump + "keyboard = [J]\r\n",
		"[play.jump\nkeyboard = 'J'", "play.jump]\nkeyboard = 'J'", "play.jump\nkeyboard = 'J'", "play.jump:\n\tkeyboard: J", "(play.jump)\nkeyboard = J",
		"[[play.jump]\nkeyboard = 'J'", "[play.jump]]\nkeyboard = 'J'", "[play jump]\nkeyboard = 'J'", "[play,jump]\nkeyboard = 'J'", "[Play:Jump]\nkeyboard = J",
		"[play..jump]\nkeyboard = 'J'", "[“play”.“jump”]\nkeyboard = J", `[play.jump] keyboard = ["J"]`, "play.jump.keyboard = J", "[play]\njump.keyboard: J",
		"version: 1\n" + jump + "keyboard = J", "[play.reload]\nkeyboard = ['R'\n" + jump + "keyboard = J", "[play.reload]\nkeyboard = [R,\nplay.jump\nkeyboard = J",
	},
	jump + `keyboard = ["J", "K"]`: {
		jump + `keyboard = [J, K]`, jump + `keyboard = J, K`, jump + `keyboard = "J", "K"`, jump + `keyboard = ["J" "K"]`, jump + `keyboard = ["J"; "K"]`,
		jump + `keyboard = ["J",, "K",]`, jump + `keyboard = ["J, "K"]`, jump + `keyboard = [J,K,]`, jump + `keyboard = J; K`, "play.jump = {keyboard = [“J”, ‘K’]}", jump + `keyboard = [“J”，“K”]`,
		jump + "keyboard = [\n\"J\"\n\"K\"\n]", jump + "keyboard = [J,\n\n K]", jump + "keyboard = \"J\",\n \"K\"]", jump + "keyboard = [\n'J',\n'K',\n[play.reload]",
	},
	jump + `keyboard = ["Digit1", "Digit2"]`:                      {jump + `keyboard = [1, 2]`, jump + `keyboard = 1,2`},
	jump + `keyboard = ["Ctrl+J", "AltRight"]`:                    {jump + `keyboard = Ctrl-J, Right Alt`, jump + `keyboard = ["Ctrl" + "J", RAlt]`},
	jump + `keyboard = ["Semicolon"]`:                             {jump + `keyboard = ;`, jump + `keyboard = [;]`, jump + `keyboard = [“;”]`},
	jump + `keyboard = ["Comma"]`:                                 {jump + `keyboard = ,`, jump + `keyboard = [,]`, jump + `keyboard: ","`},
	jump + `keyboard = ["Equal"]`:                                 {jump + `keyboard = =`, jump + `keyboard==`, jump + `keyboard = [+]`},
	jump + `keyboard = ["Backslash", "Quote"]`:                    {jump + `keyboard = ["\", """]`, jump + `keyboard = [\, ']`, jump + `keyboard: ["\\", "\""]`},
	jump + `keyboard = ["Ctrl+Comma", "Alt+]"]`:                   {jump + `keyboard = [Ctrl+,, Alt+]]`, jump + `keyboard = Ctrl-,, Alt-]`},
	jump + `keyboard = ["NumpadAdd", "Slash"]`:                    {jump + `keyboard = Numpad +, /`, jump + `keyboard = [Num+, /]`},
	jump + `keyboard = ["Minus", "NumpadSubtract"]`:               {jump + `keyboard = [-, Numpad -]`},
	jump + `keyboard = []`:                                        {jump + `keyboard = none`, jump + `keyboard: [ ]`, jump + `keyboard = [None]`, jump + `keyboard = ()`},
	jump + `gamepad = ["Pad.North", "Pad.LeftShoulder+Pad.East"]`: {jump + `gamepad = [Pad.Y, Pad.L1+Pad.Circle]`, jump + `gamepad = ["Y", "LB + B"]`},
	jump + `gamepad = ["Joy.Button1@046d:c24f"]`:                  {jump + `gamepad: Joy.Button1@046d:c24f`, jump + "gamepad = [\nJoy.Button1@046d:c24f\n]"},
	"[play.move]\nkeyboard = 'dpad(I, K, J, L) | scale(0.5)'": {
		"[play.move]\nkeyboard = dpad(I, K, J, L) | scale(0.5)", "[play.move]\nkeyboard = [dpad(\"I\", \"K\", \"J\", \"L\") | scale(.5]",
	},
	options + "left_dead_zone = 0.25": {
		options + "left_dead_zone = 0,25", options + "left_dead_zone = .25", options + "left_dead_zone = 25%", options + "left_dead_zone = 25 %",
		options + "left_dead_zone = ,25", options + `left_dead_zone = "0,25"`, options + `left_dead_zone = "25%"`, options + "left_dead_zone = “0.25”",
		options + "Left Dead Zone: 0.25,", options + "left_dead_zone 0.25", options + "left_dead_zone = 00.250;", "[options\nleft_dead_zone = 0.25",
		"Options:\n  left-dead-zone: 0.25",
	},
	options + "swap_sticks = true\nright_invert_y = false": {
		options + "swap_sticks = True\nright_invert_y = FALSE", options + "swap_sticks = yes\nright_invert_y = No",
		options + "swap_sticks = on\nright_invert_y = off", options + "swap_sticks = 1\nright_invert_y = 0", options + "swap_sticks = 'Yes'\nright_invert_y = 'off'",
	},
	"[options.assists.play]\njump = ['toggle', 'repeat']": {"[options.assists.play\njump = Toggle, repeat"},
	"[devices.'046d:c24f']\nhats = 1\nmapping = 'default,Wheel,a:b0'\ncalibration.'Joy.Axis0'.min = -0.5": {
		"[devices.046d:c24f]\nhats: 1\nmapping = default,Wheel,a:b0\n[devices.046d:c24f.calibration.Joy.Axis0]\nmin = −0,5",
	},
	"# mine\n" + jump + "keyboard = 'J' # “why”": {
		"; mine\n" + jump + "keyboard = 'J' ; “why”", "// mine\n" + jump + "keyboard = J // “why”", "-- mine\n" + jump + "keyboard = [J] # “why”",
		"[play.jump] ; mine\nkeyboard = [ // “why”\nJ]", "\u00a0# mine\n" + jump + "keyboard = [J # “why”",
	},
	"# /* off:\n# keyboard = K\n# */\n" + jump + "keyboard = 'J'": {"/* off:\nkeyboard = K\n*/\n" + jump + "keyboard = 'J'"},
	jump + "keyboard = 'J' # K":                                   {jump + "keyboard = J ; K", jump + "keyboard = J// K"},
	"# only this":                                                 {"; only this"},
}

func TestASlipWithOneMeaningIsReadAsMeant(t *testing.T) {
	game := defaults(t)
	for meant, ways := range slips {
		want, _ := read(t, meant, game)
		for _, way := range ways {
			got, warnings, err := profile.Read("p", strings.NewReader(way), game)
			if err != nil || len(warnings) > 0 || profileText(t, got) != profileText(t, want) {
				t.Errorf("%q: error %v, warnings %v, saved as:\n%s", way, err, warnings, profileText(t, got))
			}
		}
	}
}

func TestALineThatCannotBeUnderstoodCostsOnlyItself(t *testing.T) {
	for line, why := range map[string]string{
		"keyboard = = what": `"= what": unknown control`, "keyboard =": "value is missing", "keyboard = [": "value is missing",
		"keyboard = [Spcae]": "did you mean Space?", "keyboard = Num1": "Digit1 in some games", "keyboard = Pad.A": "gamepad list",
		"gamepad = Statr": "did you mean Pad.Start?", "kyeboard = K": "did you mean keyboard?", "keyboard = K L": "unknown control",
		`keyboard = ["K"] or so`: "want a list", "keyboard is broken": "unknown control", "keyboard = []]": "want a list",
		`keyboard = """ what`: "", "remember the milk": "want a header", "note: ask Ann": `unknown key "note"`, "= 3": "", "]": "", "[[[": "",
		"<<<<<<< HEAD": "", "```": "", "Pad.South": "", "\x00\x01": "", "resume = maybe": "true or false", strings.Repeat("x", 4000): "",
	} {
		t.Run(fmt.Sprintf("%.30s", line), func(t *testing.T) {
			table, warnings := read(t, jump+line+"\nkeyboard = ['J']\n[play.reload]\nkeyboard = [G]", defaults(t))
			same(t, bound(t, table, "play.jump")+bound(t, table, "play.reload"), "[J Pad.South][G]")
			same(t, len(warnings), 1)
			mentions(t, warnings, "p:2: play.jump: cannot read", why)
			saved := profileText(t, table)
			mentions(t, saved, "#~ "+strings.ReplaceAll(line, "\x00\x01", "  ")+"  # under [play.jump]\n")
			check(t, toml.Unmarshal([]byte(saved), new(map[string]any)))
			table, warnings = read(t, saved, defaults(t))
			same(t, warnings, nil)
			same(t, profileText(t, table), saved)
		})
	}
}

func TestAMendedListKeepsItsLinesAndIsSetAsideAsTyped(t *testing.T) {
	table, warnings := read(t, jump+"keyboard: [J,\n; then\nSpcae,\nK]", defaults(t))
	same(t, bound(t, table, "play.jump"), "[J K Pad.South]")
	mentions(t, warnings, `p:4: play.jump.keyboard: "Spcae"`)
	mentions(t, profileText(t, table), "#~ keyboard: [J,\n#~ ; then\n#~ Spcae,\n#~ K]  # under [play.jump]")
}

func TestEntriesUnderABadHeaderDoNotGoToTheActionAbove(t *testing.T) {
	for _, header := range []string{"[play/reload]", "[reload", "car.horn", "[play.reload = 1"} {
		table, warnings := read(t, jump+header+"\nkeyboard = ['G']\ngamepad = Y\n[play.sprint]\nkeyboard = C", defaults(t))
		same(t, bound(t, table, "play.jump")+bound(t, table, "play.sprint"), "[Space Pad.South][C]")
		mentions(t, warnings, "p:2: cannot read", "p:3: ", "p:4: ", "on line 2")
		mentions(t, profileText(t, table), "#~ "+header+"\n#~ keyboard = ['G']\n#~ gamepad = Y\n")
	}
}

func TestValidTOMLMeansTheSameBesideABadLine(t *testing.T) {
	for _, valid := range []string{
		fixture(t, "profile-v1.toml"), "[car.horn]\nnote = '''\n[play.jump]\nkeyboard = J ; “x”\n'''",
		"play = {jump = {keyboard = [\n'J', # a\n\"\\u004b\"]}}",
	} {
		want, _ := read(t, valid, defaults(t))
		got, _ := read(t, "version = 1\n???\n"+strings.TrimPrefix(valid, "version = 1\n"), defaults(t))
		same(t, profileText(t, got), profileText(t, want)+"\n"+keptHeading+"#~ ???\n")
	}
}

func TestAMendedEntryOfAnotherVersionOfTheGameIsKept(t *testing.T) {
	table, _ := read(t, "[play.grapple\nkeyboard: G", defaults(t))
	mentions(t, profileText(t, table), "[play.grapple]\nkeyboard = [\"G\"]")
}

func TestWhatOnlyATableMaySayIsKeptIfItIsNotTheGames(t *testing.T) {
	table, warnings := read(t, "[sets.menu]\npriority = 3\nactive = false\n"+jump+"label = 'Hop'\nkind = 'button'", defaults(t))
	same(t, warnings, nil)
	same(t, profileText(t, table), "version = 1\n\n[sets.menu]\npriority = 3\n\n[play.jump]\nlabel = 'Hop'\n")
}

func TestAnotherKindOfFileIsRefused(t *testing.T) {
	for _, text := range []string{
		"Dear Ann,\nsee you at 5: bring the pad.", "\x00\x00\x00\x00", "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "<html>\n<body>Not found</body>\n</html>",
		"{\n  \"version\": 1,\n  \"keyboard\": [\"J\"]\n}", "[Display]\nwidth: 800\nfullscreen = yes\n[Input]\nkeyboard = us", "[options]\nvolume = 50%",
		"version: 1\nplay:\n  jump:\n    keyboard: [J]", "[",
	} {
		if _, _, err := profile.Read("p", strings.NewReader(text), defaults(t)); !errors.Is(err, profile.ErrSyntax) {
			t.Errorf("%q: error %v", text, err)
		}
	}
}

func TestANewerFileIsRefusedWhateverItsSyntax(t *testing.T) {
	for _, start := range []string{"version = 2\n???", "version: 2", "Version = “2”", "version = 2.0.1", "version = v2", "version = = 2", "[oops!\nversion = 2"} {
		if _, _, err := profile.Read("p", strings.NewReader(start+"\n"+jump+"keyboard = J"), defaults(t)); !errors.Is(err, profile.ErrNewer) {
			t.Errorf("%q: error %v", start, err)
		}
	}
}

func TestATableTakesTheNamesAndNoSlips(t *testing.T) {
	same(t, bound(t, readTable(t, jump+"keyboard = ['LMB', 'Ctrl-S']\ngamepad = 'Pad.L3'"), "play.jump"), "[Mouse.Left Ctrl+S Pad.LeftStickPress]")
	for text, want := range map[string]string{
		jump + "keyboard = [“J”]": "unexpected U+201C '“' in place of a straight quote", jump + "keyboard = [J]": "not valid TOML",
		jump + "; note": "not valid TOML", options + "left_dead_zone = '25%'": "want a number",
	} {
		_, err := profile.ReadTable("t", strings.NewReader(text))
		mentions(t, err, "t:2: ", want)
	}
}

func TestAnUnknownValueThatIsNoValidTOMLIsSavedAsAComment(t *testing.T) {
	for value, valid := range map[string]bool{
		"2024-02-29": true, "2023-02-29": false, "1979-05-27 07:32:00Z": true, "25:00:00": false, "[{a.b = 1, a.c = -nan}]": true,
		"[{a = 1, a.b = 2}]": false, "0xff": true, "9223372036854775808": false, "[1e999]": false,
	} {
		table, _ := read(t, "[car.horn]\nx = "+value, defaults(t))
		saved := profileText(t, table)
		mentions(t, saved, "x = "+value)
		same(t, strings.Contains(saved, "#~"), !valid)
		check(t, toml.Unmarshal([]byte(saved), new(map[string]any)))
	}
}
