package profile_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/pelletier/go-toml/v2"
	"pgregory.net/rapid"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/profile"
	"github.com/ohashi-go/ohashi/internal/textfile"
)

// No name that a profile knows has "zq" in it. A word that starts so can be
// neither used nor dropped, so a save must hold it, wherever it was typed.
var ownWord = regexp.MustCompile(`zq[a-z0-9]*`)

func FuzzProfile(f *testing.F) {
	game := defaults(f)
	f.Add(fixture(f, "profile-v1.toml"))
	f.Add(fixture(f, "profile-later-resaved.toml"))
	f.Add("#~ zq1\nzq2 = 1\nplay = {jump = {keyboard = ['A', [1], 'zq3'], zq4 = 2}}\n[[zq5]]\n[options.assists.zq6.b]\n[menu.quit]\nkeyboard = []")
	f.Add("# zq1\n[play.jump] # zq2\nkeyboard = [ # zq3\n'J']\nlabel = 'zq4'\n\n[options.assists] #~ zq5\n[sets.zq6]\n[devices.zq7]")
	f.Add("; zq1\n[play.jump // zq2\nkeyboard: [J, ; zq3\n“zq4”,\n] // zq5\nzq6 zq7\n[zq8!\ngamepad = zq9\n/* zq10\nzq11 */ zq12")
	f.Add("[options] time_scale = 2,5 ; zq1\nswap_sticks: zq2\n[zq3.zq4\nkeyboard = J, zq5\nlabel = zq6\n[devices.1:2]\nmapping = default,zq7,a:b0")
	f.Add("[zq1.a]\nb = [1979-05-27, {c = 1, d.e = 2}, 07:32:00, 0x1f, 1e9]\nf = 9223372036854775807\n")
	for _, ways := range slips {
		f.Add(strings.Join(ways, " ; zq1\nzq2\n"))
		f.Add(ways[0] + "\n" + ways[len(ways)-1])
	}
	f.Fuzz(func(t *testing.T, text string) { checkSave(t, text, game) })
}

// A jumble of a profile's own words gets deeper into the reader than changed bytes do.
func TestAJumbleOfAProfilesWordsIsSavedWhole(t *testing.T) {
	game := defaults(t)
	starts := rapid.SampledFrom([]string{
		"", "", "[play.jump]", "[play.move", "[options]", "[options.assists.play]", "[devices.1:2]", "[devices.1:2.serials.zq]", "[sets.menu]", "[zq.", "play.jump.",
		"keyboard = ", "keyboard = [", "keyboard: [J,", "gamepad ", "jump = ", "label = ", "time_scale = ", "version = ", "mapping: default,",
	})
	words := rapid.SampledFrom(strings.Split(`zq~zq~zq~J~"K"~1~none~toggle~dpad(~Ctrl~ ~ ~,~,~[~]~]~{~}~(~)~"~'~“~"""~=~:~.~+~-~|~#~;~//~/*~*/~\~%`, "~"))
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.SampledFrom([]string{jump, "version = 1\n"}).Draw(t, "first")
		for range rapid.IntRange(1, 6).Draw(t, "lines") {
			text += starts.Draw(t, "start") + strings.Join(rapid.SliceOfN(words, 0, 6).Draw(t, "words"), "") + "\n"
		}
		for i := 0; strings.Contains(text, "zq"); i++ { // each its own, so that none stands in for another
			text = strings.Replace(text, "zq", fmt.Sprintf("ZQ%dx", i), 1)
		}
		checkSave(t, strings.ReplaceAll(text, "ZQ", "zq"), game)
	})
}

// checkSave checks that a save loses nothing that was typed, and is valid TOML that reads back the same.
func checkSave(t failer, text string, game bindings.Table) {
	table, _, err := profile.Read("p", strings.NewReader(text), game)
	if err != nil {
		same(t, table == game, true)
		return
	}
	saved := profileText(t, table)
	decoded, err := textfile.ReadAll(strings.NewReader(text), len(text))
	check(t, err)
	unwrapped := strings.ToLower(strings.ReplaceAll(saved, "\n#~ ", ""))
	mentions(t, unwrapped, ownWord.FindAllString(decoded, -1)...)

	check(t, toml.Unmarshal([]byte(saved), new(map[string]any)))
	again, _ := read(t, saved, game)
	same(t, tableText(t, again), tableText(t, table))
	same(t, strings.ToLower(profileText(t, again)), strings.ToLower(saved)) // a set may be spelt two ways
}
