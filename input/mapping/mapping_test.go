package mapping_test

import (
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/input/mapping"
)

const (
	tinyGUID = "03000000341200000100000001000000"
	tiny     = tinyGUID + ",Tiny,"
)

func mustParse(t *testing.T, line string) mapping.Mapping {
	t.Helper()
	m, err := mapping.Parse(line)
	if err != nil {
		t.Fatalf("Parse(%q): %v", line, err)
	}
	return m
}

func checkRoundTrip(t *testing.T, m mapping.Mapping) {
	t.Helper()
	if again := mustParse(t, m.String()); !reflect.DeepEqual(again, m) {
		t.Errorf("%#v\ncame back as\n%#v", m, again)
	}
}

func TestUntidyLinesAreWrittenTidily(t *testing.T) {
	for line, want := range map[string]string{
		tiny:                                   tiny,
		tiny + "a:b0":                          tiny + "a:b0,",
		tiny + "a:,,b:b1,":                     tiny + "b:b1,",
		tiny + "a:+b0~,a:b1,":                  tiny + "a:b0,a:b1,",
		tiny + " LeftX : -A1~ ,\r\n":           tiny + "leftx:-a1~,",
		tiny + "misc9:b3,+lefty:h0.4,sdk>=:29": tiny + "+lefty:h0.4,misc9:b3,sdk>=:29,",
		"XInput, Pad ,a:b0,":                   "xinput,Pad,a:b0,",
	} {
		m := mustParse(t, line)
		if m.String() != want {
			t.Errorf("%q is written as %q, want %q", line, m, want)
		}
		checkRoundTrip(t, m)
	}
}

func TestABadLineNamesItsMistake(t *testing.T) {
	for line, want := range map[string]string{
		"":                  "want a GUID, a name and fields",
		"0300,Pad,a:b0,":    `"0300" is not 32 hexadecimal digits`,
		tiny + "a:q7,":      `"a:q7": want a button`,
		tiny + "b0,":        "a colon",
		tiny + "a:b-1,":     "0 to 511",
		tiny + "a:b512,":    "0 to 511",
		tiny + "leftx:a64,": "0 to 63",
		tiny + "dpup:h8.1,": "0 to 7",
		tiny + "dpup:h0,":   "direction",
		tiny + "+a:b0,":     "no halves",
		tiny + "crc:xyz,":   "checksum",
		tiny + "\n" + tiny:  "single line",
		tiny + "a:\x1b[2J,": "\uFFFD[2J",
	} {
		if _, err := mapping.Parse(line); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Parse(%q): error %v, want one with %q", line, err, want)
		}
	}
}

func TestANameCannotBreakTheLine(t *testing.T) {
	m := mustParse(t, tiny+"a:b0,")
	m.Name = "Pad,b:b1\n\x1b[2J"
	again := mustParse(t, m.String())
	if again.Name != "Pad b:b1 \uFFFD[2J" || !reflect.DeepEqual(again.Binds, m.Binds) {
		t.Errorf("came back as %#v", again)
	}
}

func TestHatsCountsUpToTheHighestNamed(t *testing.T) {
	for fields, want := range map[string]int{"a:b3": 0, "dpup:h0.1": 1, "a:h2.1,b:h0.1": 3} {
		if got := mustParse(t, tiny+fields).Hats(); got != want {
			t.Errorf("%s implies %d hats, want %d", fields, got, want)
		}
	}
}

func TestAGUIDGivesIDsOnlyIfItHoldsThem(t *testing.T) {
	for text, want := range map[string][3]uint16{
		"0500A1B25E0400008E02000014010000": {0x045e, 0x028e, 0x0114},
		"05000000576972656c65737320436f00": {}, // a bus, then a name
		"58626f78205769000000000000000000": {}, // a name alone
	} {
		g := mustGUID(t, text)
		if got := [3]uint16{g.Vendor(), g.Product(), g.Version()}; got != want || g.String() != strings.ToLower(text) {
			t.Errorf("%s reads as %s with ids %04x, want %04x", text, g, got, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(tiny+"a:b0,+leftx:h0.2,lefttrigger:-a1~,righty:a0,misc6:a0,b:,crc:a1b2,hint:!X:=1,", 0.3)
	f.Add("xinput, Caf\xe9\x1b ,-righttrigger:+a0,:,", math.NaN())
	f.Fuzz(func(t *testing.T, line string, axis float64) {
		if named := mustParse(t, mapping.Mapping{Name: line}.String()); len(named.Binds) != 0 {
			t.Errorf("the name %q made binds", line)
		}
		m, err := mapping.Parse(line)
		if err != nil {
			return
		}
		checkRoundTrip(t, m)

		var pad mapping.Pad
		m.Apply(&mapping.Raw{Axes: []float64{axis, -axis}, Buttons: []bool{true}, Hats: []uint8{3}}, &pad)
		for i, value := range outputsOf(&pad) {
			o := mapping.Output(i)
			valid := value == 0 || value == 1 ||
				o >= mapping.LeftX && 0 < value && value < 1 ||
				o >= mapping.LeftX && o <= mapping.RightY && -1 <= value && value < 0
			if !valid {
				t.Errorf("%s = %v", o, value)
			}
		}
	})
}
