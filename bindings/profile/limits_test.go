package profile_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/profile"
)

// numbered repeats a format that takes a number.
func numbered(format string, n int) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format, i)
	}
	return text.String()
}

func TestAFilePastALimitIsRefusedByItsName(t *testing.T) {
	for _, c := range []struct{ text, limit string }{
		{strings.Repeat("\n", 4<<20+1), "4 MiB"},
		{"#" + strings.Repeat("x", 64<<10), "64 KiB"},
		{numbered("[a.b%d]\n", 4097), ":4097: past the limit of 4,096 actions"},
		{"[options]\n" + numbered("k%d=1\n", 250_000), "250,000 keys"},
		{"a = " + strings.Repeat("[\n", 1<<20), "16 levels"},
		{"a = " + strings.Repeat("[", 20) + strings.Repeat("]", 20), "16 levels"},
		{"a = " + strings.Repeat("{a=", 20) + "1" + strings.Repeat("}", 20), "16 levels"},
		{"[" + strings.Repeat("a.", 30_000) + "a]", "16 levels"},
	} {
		_, err := profile.ReadTable("t", strings.NewReader(c.text))
		mentions(t, err, c.limit)
		_, _, err = profile.Read("p", strings.NewReader(c.text), bindings.Table{})
		mentions(t, err, c.limit)
	}
	same(t, len(readTable(t, numbered("[a.b%d]\n", 4096)).Sets()[0].Actions()), 4096)
}

func TestAListPastALimitIsRefusedByItsName(t *testing.T) {
	buttons := func(n int) string { return "[play.jump]\ngamepad = [" + numbered("'Joy.Button%d',", n) + "]\n" }
	for text, limit := range map[string]string{
		buttons(65): "64 bindings", buttons(64) + "keyboard = 'J'": "64 bindings",
		"[play.jump]\nkeyboard = 'A+B+C+D+E+F+G+H+I'": "limit of 8",
	} {
		_, err := profile.ReadTable("t", strings.NewReader(text))
		mentions(t, err, limit)
		_, warnings := read(t, text, defaults(t))
		mentions(t, warnings, "p:2: play.jump", limit)
	}
	_, warnings := read(t, buttons(64)+"keyboard = []", defaults(t))
	same(t, warnings, nil)
}

func TestWarningsAreBounded(t *testing.T) {
	table, warnings := read(t, numbered("[play.jump%d]\n", 4000)+"[play.jump]\nkeyboard = 'J'", defaults(t))
	same(t, len(warnings), 101)
	mentions(t, warnings[100], "3900 more")
	same(t, bound(t, table, "play.jump"), "[J Pad.South]")
}

func TestWhatCouldNotBeReadBackIsNotWritten(t *testing.T) {
	long := actions.NewSet("a").Button("b", actions.Options{Label: strings.Repeat("x", 64<<10)})
	var text strings.Builder
	mentions(t, profile.WriteTable(&text, bindings.MustTable(bindings.Bind(long))), "64 KiB")
	same(t, text.String(), "")
}

// badFiles are lines to fill a profile with, each hard in its own way.
var badFiles = map[string]string{
	"prose": "what is this\n", "shortest": "?\n", "misspelt": "keyboard = [Spcae]\n", "unclosed list": "keyboard = [\n",
	"unclosed table": "a = {\n", "unclosed text": "a = \"\"\"\\\n", "unclosed comment": "/* a\n", "headers": "[play.jump\n",
	"endless list": "'J',\n", "list in a list": "<play.jump> keyboard J, K\n", "long": "keyboard = " + strings.Repeat("Ctrl-+,", 500) + "\n",
}

// BenchmarkReadBadLines has the same speed in bytes at both sizes if the time is linear.
func BenchmarkReadBadLines(b *testing.B) {
	game := defaults(b)
	for _, name := range slices.Sorted(maps.Keys(badFiles)) {
		for _, size := range []int{256 << 10, 4 << 20} {
			const start = "[play.jump]\nkeyboard = [J,\n"
			text := start + strings.Repeat(badFiles[name], (size-len(start))/len(badFiles[name]))
			b.Run(fmt.Sprint(name, "/", size>>10, "KiB"), func(b *testing.B) {
				b.SetBytes(int64(len(text)))
				for b.Loop() {
					read(b, text, game)
				}
			})
		}
	}
}

func BenchmarkRead(b *testing.B) {
	for _, n := range []int{400, 4000} {
		file := func(control string) string {
			return numbered("[a.b%d]\ngamepad = [\n"+numbered("'"+control+"%d',\n", 32)+"]\n", n)
		}
		tableFile, profileFile := file("Joy.Axis"), file("Joy.Button")
		b.Run(fmt.Sprint("table/", n), func(b *testing.B) {
			for b.Loop() {
				readTable(b, tableFile)
			}
		})
		b.Run(fmt.Sprint("profile/", n), func(b *testing.B) {
			game := readTable(b, tableFile)
			for b.Loop() {
				read(b, profileFile, game)
			}
		})
	}
}
