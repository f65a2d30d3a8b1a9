package profile_test

import (
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

func TestWhatCameAfterTheFirstReleaseOpensWhole(t *testing.T) {
	table, warnings := read(t, fixture(t, "profile-later.toml"), defaults(t))
	same(t, warnings, nil)
	stick := input.NewModel(0x044f, 0xb10a)
	same(t, table.Setup(stick), input.Setup{
		Hats: 1, GyroBias: input.Vec3{X: 0.5, Z: -4}, Places: map[input.Control]input.Place{input.PadSouth: {Y: 0.75, Scale: 2}},
	})
	same(t, table.Setup(stick.WithSerial("L1")).Hats, 2)
	same(t, table.Setting(bindings.GyroSpace), float64(input.WorldSpace))
	same(t, bound(t, table, "play.throttle"), "[Joy.Button3+Joy.Axis1 | range(1, -1) Mouse.Look.Y]")
	same(t, profileText(t, table), fixture(t, "profile-later.toml"))
}

// The first release made profile-later-resaved.toml of profile-later.toml, with "ohashi play -save".
func TestASaveByTheFirstReleaseLosesNothing(t *testing.T) {
	table, warnings := read(t, fixture(t, "profile-later-resaved.toml"), defaults(t))
	same(t, warnings, nil)
	same(t, profileText(t, table), fixture(t, "profile-later.toml"))
}

func TestALongListIsRestoredToo(t *testing.T) {
	list := "[\n" + numbered("#~   \"Joy.Button%d@044f:b10a/L1\",\n", 4) + "#~ ]"
	table, _ := read(t, "#~ play.jump.gamepad = "+list, defaults(t))
	same(t, strings.Count(bound(t, table, "play.jump"), "/L1"), 4)
}

func TestNoOtherCommentIsRestored(t *testing.T) {
	for text, want := range map[string]string{
		jump + "keyboard = 'K'\n#~ play.jump.keyboard = [\"J\", \"Pointer.Tap\"]": "[K Pad.South]",
		jump + "keyboard = 'Space'\nkeyboard = [\"Pointer.Tap\"]":                 "[Space Pad.South]",
		`#~ play.jump.keyboard = ["K"]`:                                           "[Space Pad.South]",
	} {
		table, _ := read(t, text, defaults(t))
		same(t, bound(t, table, "play.jump"), want)
		table.ResetAll()
		saved := profileText(t, table)
		mentions(t, saved, "#~ play.jump.keyboard")
		table, _ = read(t, saved, defaults(t))
		same(t, bound(t, table, "play.jump"), "[Space Pad.South]")
	}
}

func TestADevicesNewerTablesTakeSlipsAndMistakes(t *testing.T) {
	table, warnings := read(t, "[devices.'1:2/A']\nhats: 1\ngain = 2\n[devices.1:2.serials.B.places.Pad.A]\nx = 50%\ny = 0,5\n"+
		"[devices.'1:2'.places.'Pad.East']\nx = 0.5\n[devices.'1:2'.gyro_bias]\nx = 1e9", defaults(t))
	mentions(t, warnings, `p:3: `, `p:7: `, "want x and y", `p:9: `)
	mentions(t, profileText(t, table), "serials.A]\nhats = 1\ngain = 2\n", "serials.B.places.\"Pad.South\"]\nx = 0.5\ny = 0.5\n", "#~ devices.\"0001:0002\".gyro_bias.x = 1e9")
}
